// The payload with its pool references followed, so that no other module meets them.

import { digitsFor, escape, formatNumber } from "./dom.js";

/** @import { Drawing, Layer, Length, Pool, PooledLayer, Ref, Tip } from "./format.js" */

/** @type {WeakMap<Drawing, Map<number, number>>} */
const weightsByEnds = new WeakMap();

export class Data {
  /** @param {Drawing} drawing @param {Pool} pool */
  constructor(drawing, pool) {
    this.drawing = drawing;
    this.pool = pool;
    /** @type {Map<number, Layer>} */
    this.layers = new Map();
  }

  /** @template T @param {Ref<T>} reference @returns {T} */
  at(reference) {
    return this.pool[reference];
  }

  /**
   * A layer has `vertices`, or `ends` (two vertices for each line) and perhaps `weights`.
   * @param {Ref<PooledLayer>} reference
   */
  layer(reference) {
    let layer = this.layers.get(reference);
    if (!layer) {
      const { edges, links, lengths, vertices, ...rest } = this.at(reference);
      layer = /** @type {Layer} */ ({ ...rest, style: this.drawing.styles[rest.role] });
      if (vertices !== undefined) layer.vertices = this.at(vertices);
      if (links !== undefined) Object.assign(layer, { ends: this.at(links), own: true });
      if (lengths !== undefined) layer.weights = this.at(lengths);
      if (edges !== undefined) Object.assign(layer, this.edgeSet(this.at(edges)));
      this.layers.set(reference, layer);
    }
    return layer;
  }

  /** @param {number[] | "all"} numbers */
  edgeSet(numbers) {
    const { edges, weights } = this.drawing;
    if (numbers === "all") return { ends: edges, weights, identity: "all" };
    return {
      ends: numbers.flatMap((e) => [edges[2 * e], edges[2 * e + 1]]),
      weights: numbers.map((e) => weights[e]),
      identity: numbers.join(),
    };
  }

  /**
   * Undefined where no drawn edge joins the two. A link's own length comes before the graph's.
   * @param {number} a @param {number} b @param {Layer[]} layers
   */
  weight(a, b, layers = []) {
    const { drawing } = this;
    /** @param {number} u @param {number} v */
    const key = (u, v) => Math.min(u, v) * drawing.labels.length + Math.max(u, v);
    for (const { own, ends, weights } of layers) {
      if (!own || !ends || !weights) continue;
      const link = weights.findIndex((_, e) => key(ends[2 * e], ends[2 * e + 1]) === key(a, b));
      if (link >= 0) return weights[link];
    }
    const weightOf = weightsByEnds.get(drawing) ?? new Map(
      drawing.weights.map((w, e) => [key(drawing.edges[2 * e], drawing.edges[2 * e + 1]), w]),
    );
    weightsByEnds.set(drawing, weightOf);
    return weightOf.get(key(a, b));
  }

  /** Its place among the drawn edges, or -1. @param {number} a @param {number} b */
  edgeNumber(a, b) {
    const { edges, weights } = this.drawing;
    return weights.findIndex((_, e) => edges[2 * e] === Math.min(a, b) && edges[2 * e + 1] === Math.max(a, b));
  }

  /** @param {number} vertex */
  name(vertex) {
    return vertex < 0 ? "none" : `<bdi>${escape(this.drawing.labels[vertex])}</bdi>`;
  }

  /** @param {Length} value @param {number} [digits] */
  length(value, digits) {
    const { unit } = this.drawing;
    return formatNumber(value, digits) + (unit && value !== null ? `\u00a0${escape(unit)}` : "");
  }

  /**
   * Fill a tip's template for vertex a, or for the edge a–b of weight w.
   * @param {Tip} tip @param {{ a: number, b?: number, w?: Length }} values
   */
  fill({ template, columns }, { a, b = a, w }) {
    const lengths = columns.filter(([kind]) => kind === "length").map(([, reference]) => this.at(reference));
    const digits = w === undefined ? undefined : digitsFor(w, ...lengths.flatMap((column) => [column[a], column[b]]));
    return template.replace(/\{(\d?)([abw])\}/g, (_, column, letter) => {
      if (letter === "w") return this.length(w ?? null, digits);
      const vertex = letter === "a" ? a : b;
      if (column === "") return this.name(vertex);
      const [kind, reference] = columns[column];
      const value = this.at(reference)[vertex];
      return kind === "vertex" ? this.name(value ?? -1) : this.length(value, digits);
    });
  }
}
