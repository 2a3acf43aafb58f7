// What is on screen as one self-contained SVG, without foreignObject, which slide programs lack.

import { element, escape } from "./dom.js";

/** @import { Colours } from "./format.js" */

const PAD = 12;
const CONTROLS = "button, .ss-motion";
let copies = 0; // a handout has many in one page, whose ids must differ

/**
 * Each line of each text node, where the browser has put it.
 * @param {Element} root
 */
function* runsOfText(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (walker.nextNode()) {
    const node = /** @type {Text} */ (walker.currentNode);
    const parent = node.parentElement;
    if (!parent || parent.closest(`svg, ${CONTROLS}`)) continue;
    /** @type {{ node: Text, parent: Element, box: DOMRect, right: number, start: number, end: number } | null} */
    let run = null;
    for (const word of node.data.matchAll(/[^\s-]+-?|-/g)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      const box = range.getClientRects()[0];
      if (!box) continue;
      if (run && Math.abs(run.box.top - box.top) > 2) yield run;
      if (!run || Math.abs(run.box.top - box.top) > 2) run = { node, parent, box, start: word.index, right: 0, end: 0 };
      run.right = box.right;
      run.end = word.index + word[0].length;
    }
    if (run) yield run;
  }
}

/**
 * SVG cannot set MathML, so each formula gives way to its plain form. Returns the way back.
 * @param {Element} root
 */
function spellOutFormulas(root) {
  const swaps = [...root.querySelectorAll("math[alttext]")].map((math) => {
    const style = math.getAttribute("display") === "block" && "display: block; text-align: center";
    return { math, plain: element("span", { style }, math.getAttribute("alttext")) };
  });
  for (const { math, plain } of swaps) math.replaceWith(plain);
  return () => swaps.forEach(({ math, plain }) => plain.replaceWith(math));
}

/**
 * Each run of a text where the browser has put it, since other programs centre and raise runs in other ways.
 * @param {SVGTextElement} text
 */
function pinned(text) {
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  let [runs, before] = ["", 0];
  while (walker.nextNode()) {
    const { data, parentElement } = /** @type {Text} */ (walker.currentNode);
    const words = data.replaceAll("\u200b", "");
    if (parentElement && words.trim() && before < text.getNumberOfChars()) {
      const { x, y } = text.getStartPositionOfChar(before + data.search(/[^\s\u200b]/));
      const { fontSize, fontWeight, fontStyle, fill } = getComputedStyle(parentElement);
      runs += `<tspan x="${x.toFixed(1)}" y="${y.toFixed(1)}" font-size="${fontSize}" font-weight="${fontWeight}" font-style="${fontStyle}" fill="${fill}">${escape(words.trim())}</tspan>`;
    }
    before += data.length;
  }
  return runs;
}

/**
 * A copy that no longer depends on the page's style sheet. A patch of paper stands in for a label's halo.
 * @param {SVGSVGElement} svg @param {Colours} colours
 */
function standAlone(svg, colours) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  const texts = [...svg.querySelectorAll("text")];
  for (const path of svg.closest(".ss-sheet") ? copy.querySelectorAll("path") : []) path.style.strokeLinecap = "round";
  copy.querySelectorAll("text").forEach((text, i) => {
    const { x, y, width, height } = texts[i].getBBox();
    const patch = svg.closest(".ss-sheet") ? `<rect x="${x}" y="${y + 0.15 * height}" width="${width}" height="${0.7 * height}" rx="3" fill="${colours.page}" opacity="0.85"/>` : "";
    text.outerHTML = `<g transform="${text.getAttribute("transform") ?? ""}">${patch}<text>${pinned(texts[i])}</text></g>`;
  });
  /** @param {string} id */
  const own = (id) => `${id}-${copies}`;
  for (const node of copy.querySelectorAll("*")) {
    for (const { name, value } of [...node.attributes]) {
      if (/^(data-|class$)/.test(name) || !value) node.removeAttribute(name);
      else if (name === "id") node.id = own(value);
      else node.setAttribute(name, value.replace(/url\(["']?[^#)]*#([\w-]+)["']?\)/g, (_, id) => `url(#${own(id)})`).replace(/var\(--ss-(\w+)\)/g, (_, /** @type {keyof Colours} */ colour) => colours[colour]));
    }
  }
  return [...copy.children].map((child) => new XMLSerializer().serializeToString(child)).join("");
}

/**
 * The parts are stacked top to bottom, closing any gaps between them.
 * @param {Element[]} all @param {Colours} colours
 */
export function snapshot(all, colours) {
  const parts = all.filter((part) => part.getBoundingClientRect().height);
  copies += 1;
  const left = Math.min(...parts.map((part) => part.getBoundingClientRect().left)) - PAD;
  let [body, width, height] = ["", 0, PAD];
  for (const part of parts) {
    const restore = spellOutFormulas(part);
    const outer = part.getBoundingClientRect();
    /** @param {DOMRect} box */
    const at = (box, down = 0) => `x="${(box.left - left).toFixed(1)}" y="${(box.top + down - outer.top + height).toFixed(1)}"`;
    for (const tint of part.querySelectorAll(".ss-tint")) {
      const fill = getComputedStyle(tint).getPropertyValue("--tint");
      for (const box of tint.getClientRects()) body += `<rect ${at(box, box.height)} width="${box.width}" height="2" fill="${fill}"/>`;
    }
    for (const bar of part.querySelectorAll(".ss-track > span")) {
      const box = bar.getBoundingClientRect();
      body += `<rect ${at(box)} width="${box.width}" height="${box.height}" fill="${getComputedStyle(bar).getPropertyValue("--tint")}"/>`;
    }
    for (const svg of part.querySelectorAll("svg")) {
      const box = svg.getBoundingClientRect();
      if (!svg.querySelector("path, text") || svg.closest(CONTROLS)) continue;
      const view = svg.getAttribute("viewBox") ?? `0 0 ${box.width} ${box.height}`;
      body += `<svg ${at(box)} width="${box.width}" height="${box.height}" viewBox="${view}">${standAlone(svg, colours)}</svg>`;
    }
    for (const { node, parent, box, right, start, end } of runsOfText(part)) {
      const { fontSize, fontWeight, fontStyle } = getComputedStyle(parent);
      // textLength keeps the layout where the reader lacks the font.
      body += `<text ${at(box, 0.77 * box.height)} font-size="${fontSize}" font-weight="${fontWeight}" font-style="${fontStyle}"
        textLength="${(right - box.left).toFixed(1)}" lengthAdjust="spacingAndGlyphs">${escape(node.data.slice(start, end))}</text>`;
    }
    width = Math.max(width, Math.ceil(outer.right - left + PAD));
    height += Math.ceil(outer.height);
    restore();
  }
  height += PAD;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
    font-family="${colours.font}" fill="${colours.ink}"><rect width="100%" height="100%" fill="${colours.page}"/>${body}</svg>`;
  return { svg: svg.replace(/[^\P{Cc}\t\n\r]/gu, "\ufffd"), width, height }; // XML has no control characters
}
