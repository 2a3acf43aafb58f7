// Layers to Plotly shapes and traces, in pixels.

/** @import { Colours, Frame, LineLayer, PlotlyObject, Point, VertexLayer } from "./format.js" */

const MANY_MARKERS = 350; // beyond this, one path of dots is far quicker than separate markers

/** @param {number} x @param {number} y */
const at = (x, y) => `${x.toFixed(1)},${y.toFixed(1)}`;

/** @param {string} path @param {{ width: number, color?: string, dash?: string }} line */
function pathShape(path, line, opacity = 1, fillcolor = "rgba(0,0,0,0)") {
  return { type: "path", xref: "x", yref: "y", layer: "below", path, line, opacity, fillcolor };
}

/** @param {Frame} frame @param {number} x0 @param {number} y0 @param {number} x1 @param {number} y1 */
function offScreen(frame, x0, y0, x1, y1) {
  return (
    Math.max(x0, x1) < 0 || Math.min(x0, x1) > frame.width ||
    Math.max(y0, y1) < 0 || Math.min(y0, y1) > frame.height
  );
}

/**
 * All of a layer's lines are one path: a trace would make an SVG element of each.
 * @param {LineLayer} layer @param {Frame} frame @param {Colours} colours @param {number} size
 */
export function lineShapes({ ends, style }, frame, colours, size) {
  const width = style.line.width * size;
  let [path, heads, ink, lastHead] = ["", "", 0, [-99, -99]];
  for (let i = 0; i < ends.length; i += 2) {
    let [x0, y0] = [frame.x(ends[i]), frame.y(ends[i])];
    let [x1, y1] = [frame.x(ends[i + 1]), frame.y(ends[i + 1])];
    if (offScreen(frame, x0, y0, x1, y1)) continue;
    const length = Math.hypot(x1 - x0, y1 - y0);
    ink += Math.min(length, frame.width);
    if (style.arrows && length > 0) {
      // Keeping to the right shows both halves of a walk that doubles back.
      const [dx, dy] = [((x1 - x0) / length) * width, ((y1 - y0) / length) * width];
      [x0, y0, x1, y1] = [x0 - dy, y0 + dx, x1 - dy, y1 + dx];
      const [x, y] = [0.4 * x0 + 0.6 * x1, 0.4 * y0 + 0.6 * y1];
      if (length > 3 * width && Math.hypot(x - lastHead[0], y - lastHead[1]) > 7 * width) {
        heads += `M${at(x + 1.8 * dx, y + 1.8 * dy)}L${at(x - dx - 1.5 * dy, y - dy + 1.5 * dx)}`;
        heads += `L${at(x - dx + 1.5 * dy, y - dy - 1.5 * dx)}Z`;
        lastHead = [x, y];
      }
    }
    path += `M${at(x0, y0)}L${at(x1, y1)}`;
  }
  if (!path) return [];
  const color = colours[style.colour];
  // The more of the picture a layer would cover, the fainter it is.
  const cover = (ink * width) / (frame.width * frame.height);
  const opacity = style.ground ? Math.min(1, style.ground / (1 + 12 * Math.min(cover, 0.7))) : style.opacity;
  const shapes = [pathShape(path, { ...style.line, width: style.ground && cover > 0.12 ? Math.min(width, 1.4) : width, color }, opacity)];
  if (heads) shapes.push(pathShape(heads, { width: 0 }, 1, color));
  return shapes;
}

/**
 * The land under a map, from rings in the drawing's coordinates. A fill would hide faint edges.
 * @param {Point[][]} rings @param {Frame} frame @param {Colours} colours
 */
export function landShapes(rings, { left, top, scale }, colours) {
  /** @param {Point[]} ring */
  const closed = (ring) => `M${ring.map(([x, y]) => at(left + scale * x, top - scale * y)).join("L")}Z`;
  return rings.map((ring) => pathShape(closed(ring), { width: 1, color: colours.faint }, 0.5));
}

/** @param {VertexLayer} layer @param {Frame} frame @param {Colours} colours @param {number} size */
export function vertexMarks({ vertices, style }, frame, colours, size) {
  const shown = vertices.filter((v) => frame.shows(v));
  const color = colours[style.colour];
  const open = style.marker.symbol.endsWith("-open");
  const crowding = Math.sqrt((frame.width * frame.height) / (shown.length || 1)) / 55;
  const diameter = style.marker.size * size * Math.max(0.25, Math.min(1, crowding));
  if (shown.length > MANY_MARKERS) {
    const spots = new Set(shown.map((v) => `${Math.round(frame.x(v))},${Math.round(frame.y(v))}`));
    const path = [...spots].map((spot) => `M${spot}L${spot}`).join("");
    const opacity = style.opacity ?? (open ? 0.3 : 1);
    return { shapes: [pathShape(path, { color, width: diameter }, opacity)], traces: [] };
  }
  const rim = { color: colours.page, width: style.opacity || diameter < 6 ? 0 : 1 };
  const marker = { ...style.marker, size: diameter, color, line: open ? { width: 2 * size } : rim };
  const trace = {
    type: "scatter", mode: "markers", marker, opacity: style.opacity ?? 1,
    x: shown.map(frame.x), y: shown.map(frame.y),
  };
  return { shapes: [], traces: [trace] };
}

/** @param {Frame} frame @param {PlotlyObject[]} shapes */
export function pixelLayout({ width, height }, shapes) {
  return {
    width, height, shapes,
    margin: { l: 0, r: 0, t: 0, b: 0 },
    xaxis: { range: [0, width], visible: false },
    yaxis: { range: [height, 0], visible: false },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    showlegend: false,
  };
}
