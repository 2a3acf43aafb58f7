// The palette for the page that the player finds itself on.

/** @import { Colour, Colours, Palette } from "./format.js" */

/**
 * Sets the CSS variables on `root`, and returns the same colours for Plotly.
 * @param {HTMLElement} root @param {Palette} palette
 */
export function applyTheme(root, palette) {
  const style = getComputedStyle(root);
  const page = style.backgroundColor;
  const [red, green, blue] = (page.match(/[\d.]+/g) ?? []).map(Number);
  const dark = 0.3 * red + 0.6 * green + 0.1 * blue < 128;
  const colours = /** @type {Colours} */ ({ page, font: style.fontFamily });
  for (const name of /** @type {Colour[]} */ (Object.keys(palette))) {
    colours[name] = palette[name][+dark];
    root.style.setProperty(`--ss-${name}`, colours[name]);
  }
  root.style.colorScheme = dark ? "dark" : "light";
  return colours;
}
