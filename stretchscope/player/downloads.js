// The current step as a picture, and all steps as a handout.

import { download, element, escape, textOf } from "./dom.js";
import { snapshot } from "./snapshot.js";

/** @import { Player } from "./player.js" */

const HANDOUT_STYLE = `body { margin: 1cm; font: 10pt system-ui, sans-serif; color: #000; background: #fff }
  main { display: grid; grid-template-columns: 1fr 1fr; gap: 0.4cm }
  figure { margin: 0; break-inside: avoid; border-top: 1px solid #999 } svg { display: block }
  figure > svg { width: 100%; height: auto } @media print { body { margin: 0 } }`;

/** @param {Player} player @param {boolean} captioned */
function current({ sentence, stage, budget, legend, credit, colours }, captioned) {
  return snapshot([...(captioned ? [sentence] : []), stage.board, budget.bars, legend, credit], colours);
}

/** Dark lines on white, whatever the theme. @param {Player} player @param {boolean} on */
function onPaper(player, on) {
  player.node.classList.toggle("ss-paper", on);
  player.retheme();
}

/** @param {Player} player */
function figure(player) {
  onPaper(player, true);
  try {
    return current(player, player.tools.captioned.checked);
  } finally {
    onPaper(player, false);
  }
}

/** @param {Player} player */
export function saveSvg(player) {
  download(`step-${player.cursor.address}.svg`, new Blob([figure(player).svg], { type: "image/svg+xml" }));
}

/** @param {Player} player */
export async function savePng(player) {
  const { svg, width, height } = figure(player);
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
  quiz.muted = node.inert = true;
  onPaper(player, true);
  try {
    for (const [step, scene] of cursor.scenes.entries()) {
      if (player.show !== show) return;
      player.move(() => cursor.go(step));
      const prose = [...player.blocks.querySelectorAll(".ss-prose")].map((block) => block.innerHTML).join("");
      figures.push(`<figure><figcaption>${step + 1}. ${scene.stage}</figcaption>${current(player, true).svg}${prose}</figure>`);
      await new Promise((resolve) => setTimeout(resolve));
    }
  } finally {
    quiz.muted = node.inert = false;
    onPaper(player, false);
    player.move(() => player.cursor.follow(link));
  }
  const title = escape(textOf(document.querySelector("h1")?.innerHTML ?? "StretchScope"));
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
    <style>${HANDOUT_STYLE}</style><h1>${title}</h1><main>${figures.join("")}</main></html>`;
  download("handout.html", new Blob([html], { type: "text/html" }));
}
