// Pan and zoom. One view serves every panel and every step.

/** @import { Drawing, Frame, Point } from "./format.js" */

const MARGIN = 30;
const MAX_ZOOM = 400;

/** @param {number[]} values */
const span = (values) => [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];

export class View {
  // The middle and the size of what is framed, in the drawing's coordinates.
  x = 0;
  y = 0;
  width = 1;
  height = 1;
  zoom = 1;
  whole = false;
  touched = false;

  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.reset();
  }

  /** Whether a drawing is this one after an edit, rather than another graph. @param {Drawing} drawing */
  covers({ labels, origin, extent }) {
    const old = this.drawing;
    const shared = labels.filter((label) => old.labels.includes(label)).length;
    const near = Math.hypot(origin[0] - old.origin[0], origin[1] - old.origin[1]) < 3 * Math.max(extent, old.extent);
    return near && shared >= Math.max(labels.length, old.labels.length) - 1;
  }

  /** Carry on with an edited drawing, keeping what is on screen where it is. @param {Drawing} drawing */
  follow(drawing) {
    const old = this.drawing;
    const ratio = old.extent / drawing.extent;
    [this.x, this.y] = [this.x, this.y].map((value, i) => ratio * value + (old.origin[i] - drawing.origin[i]) / drawing.extent);
    this.width *= ratio;
    this.height *= ratio;
    this.drawing = drawing;
    this.touched = true;
  }

  /** Frame the graph: all of it, or all but the few far vertices that the drawing names. */
  reset(whole = false) {
    const far = new Set(whole ? [] : this.drawing.far);
    const [[x0, x1], [y0, y1]] = [this.drawing.x, this.drawing.y].map((axis) => span(axis.filter((_, v) => !far.has(v))));
    [this.x, this.y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    [this.width, this.height] = x0 === x1 && y0 === y1 ? [1, 1] : [x1 - x0 || 1e-3, y1 - y0 || 1e-3];
    this.zoom = 1;
    this.whole = whole;
    this.touched = false;
  }

  /**
   * Until the user takes over, the view suits the step: closer, or wider for a far vertex.
   * @param {number[]} marked @param {number[]} closeUp @param {number} width @param {number} height
   */
  suit(marked, closeUp, width, height) {
    if (this.touched) return;
    this.reset(this.drawing.far.some((v) => marked.includes(v)));
    this.fit(closeUp, this.frame(width, height));
    if (this.zoom < 1.3) this.reset(this.whole);
    this.touched = false;
  }

  /** @param {number} width @param {number} height @returns {Frame} */
  frame(width, height) {
    const margin = Math.min(MARGIN, height / 12, width / 24);
    const across = (width - 3 * margin) / this.width;
    const down = (height - 2 * margin) / this.height;
    const scale = this.zoom * Math.max(1, Math.min(across, down));
    const left = width / 2 - scale * this.x;
    const top = height / 2 + scale * this.y;
    const { x, y } = this.drawing;
    return {
      width, height, scale, left, top,
      key: [this.drawing.key, this.drawing.revision, width, height, scale, left, top].join(),
      x: (v) => left + scale * x[v],
      y: (v) => top - scale * y[v],
      shows(v) {
        return this.x(v) >= 0 && this.x(v) <= width && this.y(v) >= 0 && this.y(v) <= height;
      },
      point: (px, py) => [(px - left) / scale, (top - py) / scale],
    };
  }

  /** @param {number} dx @param {number} dy @param {Frame} frame */
  pan(dx, dy, frame) {
    this.x -= dx / frame.scale;
    this.y += dy / frame.scale;
    this.touched = true;
  }

  /** @param {number} factor @param {Point} around */
  zoomBy(factor, [x, y] = [this.x, this.y]) {
    const zoom = Math.max(0.3, Math.min(MAX_ZOOM, this.zoom * factor));
    this.x = x + ((this.x - x) * this.zoom) / zoom;
    this.y = y + ((this.y - y) * this.zoom) / zoom;
    this.zoom = zoom;
    this.touched = true;
  }

  /** @param {number[]} vertices @param {Frame} frame */
  fit(vertices, frame) {
    if (!vertices.length) return;
    const [[x0, x1], [y0, y1]] = [this.drawing.x, this.drawing.y].map((axis) => span(vertices.map((v) => axis[v])));
    [this.x, this.y] = [(x0 + x1) / 2, (y0 + y1) / 2];
    const least = Math.min(0.15, 4 / Math.sqrt(this.drawing.x.length)); // a few neighbours around, for bearings
    const room = Math.min(frame.width / (x1 - x0 + least), frame.height / (y1 - y0 + least));
    this.zoomBy((0.85 * room) / frame.scale);
  }
}
