// Plotly is 5 MB, so nothing but a picture waits for it.

import { element } from "./dom.js";

/** @import { Plotly } from "./format.js" */
/** @typedef {() => Plotly | undefined | Promise<Plotly | undefined>} GetPlotly */

const COMING = "The picture is on its way…";
const FAILED = "The picture cannot be drawn, since Plotly could not be loaded. Check the connection, and reload the page.";

/** @type {Promise<Plotly | undefined> | undefined} */
let loading;

/**
 * Only the first call loads anything. Gives undefined if the script is missing or damaged.
 * @param {string} src
 */
export function loadPlotly(src) {
  return (loading ??= new Promise((resolve) => {
    const done = () => resolve(window.Plotly);
    document.head.append(element("script", { src, fetchpriority: "low", onload: done, onerror: done }));
  }));
}

/** Stands where a picture will be. */
export function waitingSign() {
  return element("p", { class: "ss-sign", role: "status" }, COMING);
}

/**
 * `place` is busy until Plotly has come and the sign goes, or has failed and the sign says so.
 * @param {GetPlotly} getPlotly
 * @param {HTMLElement} place
 * @param {Element} sign
 * @returns {Promise<Plotly | undefined>}
 */
export async function awaitPlotly(getPlotly, place, sign) {
  place.setAttribute("aria-busy", "true");
  const plotly = await getPlotly();
  place.removeAttribute("aria-busy");
  if (plotly) sign.remove();
  else {
    sign.textContent = FAILED;
    sign.classList.add("ss-failed");
  }
  return plotly;
}
