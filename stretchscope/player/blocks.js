// What stands beside the picture: pseudocode, a proof, a table, or the gauge.

/** @import { Block, Gauge, Html, Length, Table, TextBlock } from "./format.js" */

/** @param {number[]} current @param {number} i */
const mark = (current, i) => (current.includes(i) ? ' class="ss-current" aria-current="step"' : "");

/** @param {TextBlock} block @param {number[]} current */
function lines({ title, lines: all }, current) {
  const items = all.map((line, i) => {
    const [first, second] = line.trimStart().split("\n");
    const indent = `style="padding-left:${0.4 + 0.5 * line.search(/\S/)}em"`;
    return `<li ${indent}${mark(current, i)}>${first}${second ? `<small>${second}</small>` : ""}</li>`;
  });
  return `<div class="ss-heading">${title}</div><ol>${items.join("")}</ol>`;
}

/** @param {Table} block @param {number[]} current */
function table({ title, head, rows }, current) {
  /** @param {string} tag @param {Html[]} row */
  const cells = (tag, row) => row.map((cell) => (cell ? `<${tag}>${cell}</${tag}>` : "<td></td>")).join("");
  const body = rows.map((row, i) => `<tr${mark(current, i)}>${cells("td", row)}</tr>`).join("");
  const top = head.length ? `<tr>${cells("th", head)}</tr>` : "";
  return `<div class="ss-heading">${title}</div><table>${top}${body}</table>`;
}

/** @param {Gauge} block */
function gauge({ values: [distance, estimate, bound], written }) {
  const full = bound || 1.25 * (estimate ?? distance ?? 0) || 1;
  /** @param {Length} value */
  const at = (value) => `${Math.min(100, (100 * (value ?? full)) / full)}%`;
  /** @param {string} colour @param {Html} name @param {Html} text */
  const cell = (colour, name, text) =>
    `<div><span class="ss-tint ss-${colour}">${name}</span><strong>${text}</strong></div>`;
  /** @param {Length} a @param {Length} b */
  const order = (a, b) => `<div>${(a ?? Infinity) <= (b ?? Infinity) * (1 + 1e-9) ? "≤" : "≰"}</div>`;
  const stretch = distance && estimate !== null ? `stretch ${(estimate / distance).toFixed(2)}` : "";
  return `<div class="ss-readings">
      ${cell("ink", "distance <i>d</i>", written[0])}${order(distance, estimate)}
      ${cell("walk", "estimate", written[1])}${order(estimate, bound)}
      ${cell("faint", "bound", bound === null ? "none" : written[2])}
    </div>
    <div class="ss-bar${bound === null ? " ss-open" : ""}" aria-hidden="true">
      <div class="ss-estimate" style="width:${at(estimate)}"></div>
      <div class="ss-distance" style="width:${at(distance)}"></div><span>${stretch}</span>
    </div>`;
}

/** In an argument that grows, what was said before fades. @param {TextBlock} block @param {number[]} current */
function prose({ title, lines: paragraphs }, current) {
  const look = (/** @type {number} */ i) => (current.length && !current.includes(i) ? ' class="ss-earlier"' : "");
  return `<div class="ss-heading">${title}</div>${paragraphs.map((words, i) => `<p${look(i)}>${words}</p>`).join("")}`;
}

const WRITERS = { prose, code: lines, proof: lines, table, counts: table, gauge };

/** @param {Block} block @param {number[]} current */
export function blockHtml(block, current) {
  const write = /** @type {(block: Block, current: number[]) => Html} */ (WRITERS[block.kind]);
  return `<div class="ss-block ss-${block.kind}">${write(block, current)}</div>`;
}
