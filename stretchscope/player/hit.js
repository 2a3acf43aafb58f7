// What is under the pointer. The plots are static, so Plotly cannot say.

/** @import { EdgeHit, Frame, Layer } from "./format.js" */

const FINGER = matchMedia("(pointer: coarse)").matches;
const VERTEX_REACH = FINGER ? 22 : 14;
const EDGE_REACH = FINGER ? 12 : 5;

/** @param {Frame} frame @param {number} count @param {number} x @param {number} y */
export function vertexAt(frame, count, x, y) {
  let [found, least] = [-1, VERTEX_REACH];
  for (let v = 0; v < count; v += 1) {
    const away = Math.hypot(frame.x(v) - x, frame.y(v) - y);
    if (away < least) [found, least] = [v, away];
  }
  return found;
}

/**
 * The nearest edge of the graph; a bolder layer wins a close call.
 * @param {Frame} frame @param {Layer[]} layers @param {number} x @param {number} y @returns {EdgeHit | null}
 */
export function edgeAt(frame, layers, x, y) {
  /** @type {EdgeHit | null} */
  let found = null;
  let least = EDGE_REACH;
  for (const layer of layers.filter((each) => each.ends !== undefined)) {
    layer.weights?.forEach((w, e) => {
      const [a, b] = [layer.ends[2 * e], layer.ends[2 * e + 1]];
      const [px, py] = [x - frame.x(a), y - frame.y(a)];
      const [dx, dy] = [frame.x(b) - frame.x(a), frame.y(b) - frame.y(a)];
      const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
      const away = Math.hypot(px - along * dx, py - along * dy) - layer.style.line.width;
      if (away < least) [found, least] = [{ layer, a, b, w }, away];
    });
  }
  return found;
}
