// The current step as a picture, and all steps as a handout.

import { element, escape, textOf } from "./dom.js";
import { snapshot } from "./snapshot.js";

/** @import { Player } from "./player.js" */

const HANDOUT_STYLE = `body { margin: 1cm; font: 10pt system-ui, sans-serif; color: #000; background: #fff }
  main { display: grid; grid-template-columns: 1fr 1fr; gap: 0.4cm }
  figure { margin: 0; break-inside: avoid; border-top: 1px solid #999 } svg { display: block }
  figure > svg { width: 100%; height: auto } @media print { body { margin: 0 } }`;

/** @param {string} name @param {Blob} blob */
function download(name, blob) {
  const link = element("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {Player} player */
function current(player) {
  return snapshot([player.sentence, player.stage.board, player.legend, player.credit], player.colours);
}

/** @param {Player} player */
export function saveSvg(player) {
  download(`step-${player.cursor.address}.svg`, new Blob([current(player).svg], { type: "image/svg+xml" }));
}

/** @param {Player} player */
export async function savePng(player) {
  const { svg, width, height } = current(player);
  const name = `step-${player.cursor.address}.png`;
  const image = element("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
  await image.decode();
  const canvas = element("canvas", { width: 2 * width, height: 2 * height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, 2 * width, 2 * height);
  canvas.toBlob((blob) => blob && download(name, blob));
}

/**
 * Walks through the show on white paper, with no questions, and comes back.
 * @param {Player} player
 */
export async function saveHandout(player) {
  const { cursor, quiz, node, show } = player;
  const { link } = cursor;
  const figures = [];
  /** @param {boolean} on */
  const onPaper = (on) => {
    quiz.muted = node.inert = on;
    node.classList.toggle("ss-paper", on);
    player.retheme();
  };
  onPaper(true);
  try {
    for (const [step, scene] of cursor.scenes.entries()) {
      if (player.show !== show) return;
      player.move(() => cursor.go(step));
      const prose = [...player.blocks.querySelectorAll(".ss-prose")].map((block) => block.innerHTML).join("");
      figures.push(`<figure><figcaption>${step + 1}. ${scene.stage}</figcaption>${current(player).svg}${prose}</figure>`);
      await new Promise((resolve) => setTimeout(resolve));
    }
  } finally {
    onPaper(false);
    player.move(() => player.cursor.follow(link));
  }
  const title = escape(textOf(document.querySelector("h1")?.innerHTML ?? "StretchScope"));
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
    <style>${HANDOUT_STYLE}</style><h1>${title}</h1><main>${figures.join("")}</main></html>`;
  download("handout.html", new Blob([html], { type: "text/html" }));
}
