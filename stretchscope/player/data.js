// The payload with its pool references followed, so that no other module meets them.

import { digitsFor, escape, formatNumber } from "./dom.js";

export class Data {
  constructor(drawing, pool) {
    this.drawing = drawing;
    this.pool = pool;
    this.layers = new Map();
  }

  /** @template T @param {import("./format.js").Ref<T>} reference @returns {T} */
  at(reference) {
    return this.pool[reference];
  }

  /** A layer has `vertices`, or `ends` (two vertices for each line) and perhaps `weights`. */
  layer(reference) {
    if (!this.layers.has(reference)) {
      const { pool } = this;
      const { edges, links, lengths, vertices, ...layer } = pool[reference];
      layer.style = this.drawing.styles[layer.role];
      if (vertices !== undefined) layer.vertices = pool[vertices];
      else if (links !== undefined) Object.assign(layer, { ends: pool[links], weights: pool[lengths], own: true });
      else Object.assign(layer, this.edgeSet(pool[edges]));
      this.layers.set(reference, layer);
    }
    return this.layers.get(reference);
  }

  edgeSet(numbers) {
    const { edges, weights } = this.drawing;
    if (numbers === "all") return { ends: edges, weights, identity: "all" };
    return {
      ends: numbers.flatMap((e) => [edges[2 * e], edges[2 * e + 1]]),
      weights: numbers.map((e) => weights[e]),
      identity: numbers.join(),
    };
  }

  /** Undefined where no drawn edge joins the two. A link's own length comes before the graph's. */
  weight(a, b, layers = []) {
    const { drawing } = this;
    const key = (u, v) => Math.min(u, v) * drawing.labels.length + Math.max(u, v);
    for (const { ends, weights } of layers.filter((layer) => layer.own && layer.weights)) {
      const link = weights.findIndex((_, e) => key(ends[2 * e], ends[2 * e + 1]) === key(a, b));
      if (link >= 0) return weights[link];
    }
    drawing.weightOf ??= new Map(
      drawing.weights.map((w, e) => [key(drawing.edges[2 * e], drawing.edges[2 * e + 1]), w]),
    );
    return drawing.weightOf.get(key(a, b));
  }

  /** Its place among the drawn edges, or -1. */
  edgeNumber(a, b) {
    const { edges, weights } = this.drawing;
    return weights.findIndex((_, e) => edges[2 * e] === Math.min(a, b) && edges[2 * e + 1] === Math.max(a, b));
  }

  name(vertex) {
    return vertex < 0 ? "none" : `<bdi>${escape(this.drawing.labels[vertex])}</bdi>`;
  }

  length(value, digits) {
    const { unit } = this.drawing;
    return formatNumber(value, digits) + (unit && value !== null ? `\u00a0${escape(unit)}` : "");
  }

  /** Fill a tip's template for vertex a, or for the edge a–b of weight w. */
  fill({ template, columns }, values) {
    const lengths = columns.filter(([kind]) => kind === "length").map(([, reference]) => this.pool[reference]);
    const digits = "w" in values ? digitsFor(values.w, ...lengths.flatMap((column) => [column[values.a], column[values.b]])) : undefined;
    return template.replace(/\{(\d?)([abw])\}/g, (_, column, letter) => {
      if (letter === "w") return this.length(values.w, digits);
      if (column === "") return this.name(values[letter]);
      const [kind, reference] = columns[column];
      const value = this.pool[reference][values[letter]];
      return kind === "vertex" ? this.name(value) : this.length(value, digits);
    });
  }
}
