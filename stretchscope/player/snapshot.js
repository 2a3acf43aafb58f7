// What is on screen as one self-contained SVG, without foreignObject, which slide programs lack.

import { element, escape } from "./dom.js";

/** @import { Colours } from "./format.js" */

const PAD = 12;
/** @param {string} text */
const attribute = (text) => escape(text).replaceAll('"', "&quot;");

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
    if (!parent || parent.closest("svg")) continue;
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
 * A copy that no longer depends on the page's style sheet.
 * @param {SVGSVGElement} svg @param {Colours} colours
 */
function standAlone(svg, colours) {
  const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
  for (const path of copy.querySelectorAll("path")) path.style.strokeLinecap = "round";
  for (const text of copy.querySelectorAll("text")) {
    Object.assign(text.style, { paintOrder: "stroke", stroke: colours.page, strokeWidth: "3px", strokeLinejoin: "round" });
  }
  for (const node of copy.querySelectorAll("*")) {
    for (const name of node.getAttributeNames()) if (/^(data-|class$|clip-path$)/.test(name)) node.removeAttribute(name);
  }
  copy.querySelectorAll("defs").forEach((defs) => defs.remove());
  const markup = [...copy.children].map((child) => new XMLSerializer().serializeToString(child)).join("");
  return markup.replace(/var\(--ss-(\w+)\)/g, (_, /** @type {keyof Colours} */ name) => colours[name]);
}

/**
 * `parts` are stacked top to bottom, closing any gaps between them.
 * @param {Element[]} parts @param {Colours} colours
 */
export function snapshot(parts, colours) {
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
    for (const svg of part.querySelectorAll("svg")) {
      const box = svg.getBoundingClientRect();
      if (!svg.querySelector("path, text")) continue;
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
    font-family="${attribute(colours.font)}" fill="${colours.ink}"><rect width="100%" height="100%" fill="${colours.page}"/>${body}</svg>`;
  return { svg: svg.replace(/[^\P{Cc}\t\n\r]/gu, "\ufffd"), width, height }; // XML has no control characters
}
