// A Plotly chart's numbers as a table.

import { escape, formatNumber, textOf } from "./dom.js";

/** @import { PlotlyObject } from "./format.js" */

const MOST_ROWS = 2500; // of each series

/** A chart's words may hold Plotly's markup, and never anything else. @param {unknown} html */
const words = (html) => escape(textOf(String(html ?? "").replace(/<br>/g, " ").replace(/<sup>/g, "^").replace(/<sub>/g, "_")));

/** The name that the axis gives this place, or else its number. @param {PlotlyObject} axis @param {unknown} value */
function reading({ tickvals = [], ticktext = [] }, value) {
  const name = ticktext[[...tickvals].indexOf(value)] ?? value;
  return typeof name === "number" ? (name < 0 ? "−" : "") + formatNumber(Math.abs(name), 4) : words(name);
}

/** Each point as x, y and what is written beside it. @param {PlotlyObject} trace @returns {unknown[][]} */
function pointsOf({ x = [], y = [], z, text }) {
  if (z) return [...z].flatMap((row, j) => [...row].flatMap((value, i) => (text?.[j] || value ? [[x[i] ?? i, y[j] ?? j, text?.[j]?.[i] ?? value]] : [])));
  return [...x].flatMap((each, i) => (each === null || y[i] === null ? [] : [[each, y[i], Array.isArray(text) ? text[i] : ""]]));
}

/** A series without a name of its own goes on from the one that has its colour. @param {PlotlyObject} trace @param {PlotlyObject[]} traces */
function nameOf(trace, traces) {
  const given = (/** @type {PlotlyObject} */ each) => (each._input ?? each).name; // Plotly makes up "trace 0"
  const colour = (/** @type {PlotlyObject} */ { marker, line }) => marker?.color ?? line?.color;
  return words(given(trace) || traces.filter((each) => colour(each) === colour(trace)).map(given).find(Boolean));
}

/** @param {PlotlyObject[]} traces @param {PlotlyObject} layout */
export function chartTableHtml(traces, { xaxis = {}, yaxis = {}, annotations = [] }) {
  const rows = traces.flatMap((trace) => {
    const name = nameOf(trace, traces);
    const points = pointsOf(trace);
    const cells = points.slice(0, MOST_ROWS).map(([x, y, note]) => [name, reading(xaxis, x), reading(yaxis, y), reading({}, note)]);
    return points.length > MOST_ROWS ? [...cells, [name, `and ${formatNumber(points.length - MOST_ROWS)} more`, "", ""]] : cells;
  });
  const lying = traces.some(({ orientation }) => orientation === "h");
  const head = ["series", words(xaxis.title?.text) || (lying ? "value" : "place"), words(yaxis.title?.text) || (lying ? "name" : "value"), "note"];
  const columns = (lying ? [2, 0, 1, 3] : [0, 1, 2, 3]).filter((column) => rows.some((row) => row[column]));
  const body = rows.map((row) => `<tr>${columns.map((column) => `<td>${row[column]}</td>`).join("")}</tr>`).join("");
  const notes = annotations.map((/** @type {PlotlyObject} */ { text }) => (text ? `<p>${words(text)}</p>` : "")).join("");
  return `<table><tr>${columns.map((column) => `<th scope="col">${head[column]}</th>`).join("")}</tr>${body}</table>${notes}`;
}
