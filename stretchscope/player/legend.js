// A key to whatever the scene draws.

/** @import { Layer, Style } from "./format.js" */

/** @type {Record<string, string>} */
const SYMBOLS = {
  circle: "M13 2.5a5.5 5.5 0 1 0 .01 0Z",
  square: "M8 3h10v10H8Z",
  diamond: "M13 1l7 7-7 7-7-7Z",
  "triangle-up": "M13 2l7 12H6Z",
  "triangle-down": "M13 14l7-12H6Z",
  cross: "M11 2h4v4h4v4h-4v4h-4v-4H7V6h4Z",
  hourglass: "M7 2h12L7 14h12Z",
  star: "M13 1l1.8 5H20l-4.2 3.2L17.4 15 13 11.6 8.6 15l1.6-5.8L6 6h5.2Z",
  x: "M7 4l2-2 4 4 4-4 2 2-4 4 4 4-2 2-4-4-4 4-2-2 4-4Z",
};

/** @param {Style} style */
function swatch({ colour, line, marker, opacity, ground = 1, arrows }) {
  const paint = `var(--ss-${colour})`;
  if (line) {
    const dash = line.dash === "solid" ? "none" : line.dash;
    const head = arrows ? `<path d="M26 8l-8-6v12Z" fill="${paint}"/>` : "";
    return `<path d="M2 8H${arrows ? 20 : 24}" stroke="${paint}" stroke-width="${opacity ? 10 : Math.min(line.width, 4)}"
      stroke-dasharray="${dash}" stroke-linecap="round" opacity="${opacity ? 2 * opacity : ground < 1 ? 0.8 : 1}"/>${head}`;
  }
  const open = marker.symbol.endsWith("-open");
  return `<path d="${SYMBOLS[marker.symbol.replace("-open", "")]}" fill="${open ? "none" : paint}"
    stroke="${paint}" stroke-width="${open ? 2 : 0}" opacity="${opacity ? 1.6 * opacity : 1}"/>`;
}

/** @param {Layer[]} layers */
export function legendHtml(layers) {
  const entries = layers
    .filter(({ legend }) => legend)
    .map(({ legend, style }) =>
      `<li><svg viewBox="0 0 26 16" aria-hidden="true">${swatch(style)}</svg><span>${legend}</span></li>`);
  return [...new Set(entries)].join("");
}
