// A Plotly chart's numbers as a table.

import { escape, formatNumber, textOf } from "./dom.js";

/** @import { PlotlyObject } from "./format.js" */

const MOST_ROWS = 200; // of each series

/** A chart's words may hold Plotly's markup, and never anything else. @param {unknown} html */
const words = (html) => escape(textOf(String(html ?? "").replace(/<br>/g, " ").replace(/<sup>/g, "^")));

/** The name that the axis gives this place, or else its number. @param {PlotlyObject} axis @param {unknown} value */
function reading({ tickvals = [], ticktext = [] }, value) {
  const name = ticktext[[...tickvals].indexOf(value)] ?? value;
  return typeof name === "number" ? (name < 0 ? "−" : "") + formatNumber(Math.abs(name), 4) : words(name);
}

/** Each point as x, y and what is written beside it. @param {PlotlyObject} trace @returns {unknown[][]} */
function pointsOf({ x = [], y = [], z, text }) {
  if (z) return [...z].flatMap((row, j) => [...row].flatMap((value, i) => (value ? [[x[i] ?? i, y[j] ?? j, value]] : [])));
  return [...x].flatMap((each, i) => (each === null || y[i] === null ? [] : [[each, y[i], Array.isArray(text) ? text[i] : ""]]));
}

/** @param {PlotlyObject[]} traces @param {PlotlyObject} layout */
export function chartTableHtml(traces, { xaxis = {}, yaxis = {}, annotations = [] }) {
  const series = traces.map(pointsOf);
  const noted = series.some((points) => points.some(([, , note]) => note));
  const rows = series.flatMap((points, i) => {
    // A series without a name of its own goes on from the one that has its colour.
    const colour = (/** @type {PlotlyObject} */ { marker, line }) => marker?.color ?? line?.color;
    const name = words(traces[i].name || traces.find((each) => each.name && colour(each) === colour(traces[i]))?.name);
    const cells = points.slice(0, MOST_ROWS).map(([x, y, note]) => [name, reading(xaxis, x), reading(yaxis, y), ...(noted ? [reading({}, note)] : [])]);
    return points.length > MOST_ROWS ? [...cells, [name, `and ${formatNumber(points.length - MOST_ROWS)} more`, ""]] : cells;
  });
  const head = ["series", words(xaxis.title?.text) || "across", words(yaxis.title?.text) || "up", ...(noted ? ["note"] : [])];
  const body = rows.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("");
  const notes = annotations.map((/** @type {PlotlyObject} */ { text }) => (text ? `<p>${words(text)}</p>` : "")).join("");
  return `<table><tr>${head.map((name) => `<th scope="col">${name}</th>`).join("")}</tr>${body}</table>${notes}`;
}
