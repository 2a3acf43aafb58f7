// The pictures and charts of a step as text, for those who cannot see them.

import { element, escape, formatNumber, setHtml } from "./dom.js";
import { chartTableHtml } from "./tabulate.js";

/** @import { Data } from "./data.js" */
/** @import { Chart, Html, Layer, LineLayer, Panel, VertexLayer } from "./format.js" */

const MOST_LISTED = 300;

let wanted = false; // outlives a player, so that it follows the learner from page to page

/** @template T @param {T[]} items @param {(item: T) => Html} write */
function listed(items, write, between = "; ") {
  const more = items.length > MOST_LISTED ? [`and ${formatNumber(items.length - MOST_LISTED)} more`] : [];
  return [...items.slice(0, MOST_LISTED).map(write), ...more].join(between) || "none";
}

/** @param {Data} data @param {VertexLayer} layer */
function verticesHtml(data, { vertices, tags }) {
  return listed(vertices, (v) => data.name(v) + (tags?.[v] ? ` (${tags[v]})` : ""));
}

/** @param {Data} data @param {LineLayer} layer */
function linesHtml(data, layer) {
  const { ends, style, identity } = layer;
  if (identity === "all") return "every edge below";
  return listed([...Array(ends.length / 2).keys()], (i) => {
    const [a, b] = [ends[2 * i], ends[2 * i + 1]];
    const weight = style.unweighed ? undefined : (layer.weights?.[i] ?? data.weight(a, b));
    return `${data.name(a)}${style.arrows ? " to " : "–"}${data.name(b)}${weight === undefined ? "" : ` (${formatNumber(weight)})`}`;
  });
}

/** @param {Data} data @param {Layer[]} layers */
function marksHtml(data, layers) {
  const items = layers.flatMap((layer) => {
    if (!layer.legend && !(layer.ends ?? layer.vertices).length) return [];
    const name = layer.legend || (layer.ends ? "also drawn" : "marked");
    return `<li>${name}: ${layer.ends ? linesHtml(data, layer) : verticesHtml(data, layer)}</li>`;
  });
  return `<ul>${items.join("")}</ul>`;
}

/** By vertex, as a search by hand needs it. @param {Data} data */
function graphHtml(data) {
  const { labels, edges, weights, unit } = data.drawing;
  /** @type {number[][][]} */
  const around = labels.slice(0, MOST_LISTED).map(() => []);
  weights.forEach((weight, e) => {
    around[edges[2 * e]]?.push([edges[2 * e + 1], weight]);
    around[edges[2 * e + 1]]?.push([edges[2 * e], weight]);
  });
  /** @param {number[]} arc */
  const write = ([to, weight]) => `${data.name(to)} (${formatNumber(weight)})`;
  const rows = listed([...labels.keys()], (v) => `${data.name(v)}: ${listed(around[v], write)}`, "</li><li>");
  const sizes = `${formatNumber(labels.length)} vertices, with their neighbours by ${formatNumber(weights.length)} drawn edges`;
  return `<h3>The graph</h3><p>${sizes}. Lengths are in brackets${unit && `, in ${escape(unit)}`}.</p><ul><li>${rows}</li></ul>`;
}

export class Transcript {
  node = element("div", { class: "ss-transcript", role: "region", "aria-label": "The picture as text", tabindex: 0, hidden: true });

  get on() {
    return wanted;
  }

  toggle() {
    wanted = !wanted;
  }

  /** `extra` are the learner's own marks. @param {Data} data @param {Panel[]} panels @param {Chart[]} charts @param {Layer[]} extra */
  show(data, panels, charts, extra) {
    this.node.hidden = !wanted || panels.length + charts.length === 0;
    if (this.node.hidden) return setHtml(this.node, "");
    const pictures = panels.map(({ title, caption, layers, marked }) => {
      const marks = marksHtml(data, [...layers.map((layer) => data.layer(layer)), ...extra]);
      return `<h3>${title || "What this step marks"}${marked ? " (highlighted)" : ""}</h3>${caption && `<p>${caption}</p>`}${marks}`;
    });
    const tables = charts.map(({ title, traces, layout }) => `${title && `<h3>${title}</h3>`}${chartTableHtml(traces, layout)}`);
    setHtml(this.node, [...pictures, ...tables, panels.length ? graphHtml(data) : ""].join(""));
  }
}
