// Names and weights, placed so that none covers another. What matters to the step goes first.

import { escape, formatNumber, textOf } from "./dom.js";

/** @import { Data } from "./data.js" */
/** @import { Colours, Frame, Html, Layer } from "./format.js" */
/** @typedef {{ size: number, color: string }} Font */
/** @typedef {number[]} Box left, top, right and bottom */

const NAME_ALL_UP_TO = 90; // vertices in view
const NAME_LAYER_UP_TO = 30;
const WEIGH_ALL_UP_TO = 45; // edges in view
const WEIGH_LAYER_UP_TO = 14;
const OMIT_NOTHING_UP_TO = 12; // vertices: a graph to be worked by hand
const LONGEST_NAME = 24;
const CRAMPED_BELOW = 450; // pixels of width
const SIDES = [[0, -1], [0, 1], [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @param {Box} a @param {Box} b */
const overlap = (a, b) =>
  Math.max(0, Math.min(a[2], b[2]) - Math.max(a[0], b[0])) * Math.max(0, Math.min(a[3], b[3]) - Math.max(a[1], b[1]));

class Sheet {
  /** @type {Box[]} */
  boxes = [];
  /** @type {number[][]} */
  strokes = [];
  /** @type {(Font & { html: Html, x: number, y: number })[]} */
  labels = [];

  /** @param {Frame} frame @param {string} family */
  constructor(frame, family) {
    this.frame = frame;
    this.family = family;
  }

  /** @param {number} x @param {number} y @param {number} radius */
  block(x, y, radius) {
    this.boxes.push([x - radius, y - radius, x + radius, y + radius]);
  }

  /** A label may cross a line, but would rather not. @param {number[]} ends */
  avoid(ends) {
    const { x, y } = this.frame;
    for (let i = 0; i < ends.length; i += 2) {
      const [a, b] = [ends[i], ends[i + 1]];
      const points = Math.min(60, Math.ceil(Math.hypot(x(b) - x(a), y(b) - y(a)) / 8));
      for (let t = 0.5 / points; t < 1; t += 1 / points) {
        this.strokes.push([x(a) + t * (x(b) - x(a)), y(a) + t * (y(b) - y(a))]);
      }
    }
  }

  /**
   * Tries each side of (x, y), for each way to write the label. One that must show takes the least bad.
   * @param {Html[][]} forms @param {number} x @param {number} y
   * @param {{ gap: number, font: Font, sides?: number[][], must?: boolean }} options
   */
  place(forms, x, y, { gap, font, sides = SIDES, must = false }) {
    const { width, height } = this.frame;
    /** @type {{ cost: number, covered: number, box: Box, html: Html, cx: number, cy: number } | null} */
    let best = null;
    for (const lines of forms) {
      const widths = lines.map((html) => {
        ruler.font = `${html.startsWith("<b>") ? "bold " : ""}${font.size}px ${this.family}`;
        return ruler.measureText(textOf(html)).width;
      });
      const [w, h] = [Math.max(...widths) / 2 + 1, (0.65 * lines.length - 0.13) * font.size];
      for (const [sx, sy] of sides) {
        if (best?.cost === 0) break;
        const reach = sx && sy ? 0.7 * gap : gap;
        const [wanted, cy] = [x + sx * (reach + w), y + sy * (reach + h)];
        const cx = must && x > 0 && x < width ? Math.max(w, Math.min(width - w, wanted)) : wanted;
        const box = [cx - w, cy - h, cx + w, cy + h];
        const outside = box[0] < 0 || box[1] < 0 || box[2] > width + 0.01 || box[3] > height;
        const covered = this.boxes.reduce((sum, other) => sum + overlap(box, other), outside ? 1e4 : 0);
        const crossed = (sx || sy) && this.strokes.some(
          ([px, py]) => px > box[0] - 2 && px < box[2] + 2 && py > box[1] - 2 && py < box[3] + 2,
        );
        const cost = (covered && 1 + covered) + (crossed ? 0.5 : 0);
        if (!best || cost < best.cost) best = { cost, covered, box, html: lines.join("<br>"), cx, cy };
      }
    }
    if (!best || (best.covered && !must)) return;
    this.boxes.push(best.box);
    this.labels.push({ html: best.html, x: best.cx, y: best.cy, ...font });
  }

  get trace() {
    /** @param {keyof Sheet["labels"][number]} field */
    const all = (field) => this.labels.map((label) => label[field]);
    const textfont = { size: all("size"), color: all("color"), family: this.family };
    return { type: "scatter", mode: "text", x: all("x"), y: all("y"), text: all("html"), textfont };
  }
}

/**
 * @param {Data} data @param {Layer[]} layers @param {Frame} frame @param {Colours} colours
 * @param {{ size: number, magnify: number, sparing: boolean, hidden: Box }} options `hidden` lies under the zoom buttons.
 */
export function labelTrace(data, layers, frame, colours, { size, magnify, sparing, hidden }) {
  const { labels, unweighted } = data.drawing;
  const sheet = new Sheet(frame, colours.font);
  sheet.boxes.push(hidden);
  const complete = labels.length <= OMIT_NOTHING_UP_TO && !sparing;
  const inView = [...labels.keys()].filter((v) => frame.shows(v));
  /** @param {number} v */
  const name = (v) => {
    const letters = [...labels[v]];
    return escape(letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : labels[v]);
  };

  // Later layers lie on top, so they choose first.
  /** @type {[Map<number, number>, Map<number, Html[]>, Set<number>, Set<number>]} */
  const [radii, tags, named, chosen] = [new Map(), new Map(), new Set(), new Set()];
  for (const layer of layers.toReversed()) {
    for (const [v, tag] of Object.entries(layer.tags ?? {})) tags.set(+v, [...(tags.get(+v) ?? []), tag]);
    if (!layer.vertices) continue;
    const shown = layer.vertices.filter((v) => frame.shows(v));
    if (shown.length > NAME_ALL_UP_TO || layer.style.opacity) continue;
    for (const v of shown) {
      radii.set(v, Math.max(radii.get(v) ?? 0, (layer.style.marker.size * size) / 2));
      if (layer.named && shown.length <= NAME_LAYER_UP_TO) named.add(v);
      if (layer.named && shown.length <= 2) chosen.add(v);
    }
  }
  const few = inView.length <= NAME_ALL_UP_TO && !sparing;
  for (const v of few ? inView : radii.keys()) sheet.block(frame.x(v), frame.y(v), radii.get(v) ?? 3 * size);

  for (const { ends, style } of layers) {
    if (ends && ends.length <= 2 * WEIGH_ALL_UP_TO && !style.opacity) sheet.avoid(ends);
  }

  const scale = magnify * (complete && frame.width < CRAMPED_BELOW ? 0.88 : 1);
  /** @param {number} v @param {Html[][]} forms @param {Font} font @param {boolean} must */
  const write = (v, forms, font, must) =>
    sheet.place(forms, frame.x(v), frame.y(v), { gap: (radii.get(v) ?? 3 * size) + 2, font, must: must || complete });
  const writeNames = () => {
    for (const v of new Set([...chosen, ...named])) {
      const [bold, tag] = [`<b>${name(v)}</b>`, tags.get(v)?.join(", ") ?? ""];
      const tagged = tag && textOf(tag) !== labels[v];
      const forms = sparing ? [[tag]] : tagged ? [[`${bold} ${tag}`], [bold, tag]] : [[bold]];
      if (tag || !sparing) write(v, forms, { size: 14 * scale, color: colours.ink }, chosen.has(v));
    }
  };

  const writeWeights = () => {
    if (unweighted || sparing) return;
    const weighed = new Set();
    for (const { ends, style } of layers.toReversed().filter((layer) => layer.ends !== undefined)) {
      const most = style.ground ? WEIGH_ALL_UP_TO : WEIGH_LAYER_UP_TO;
      const lines = [];
      for (let i = 0; i < ends.length && lines.length <= most; i += 2) {
        if (frame.shows(ends[i]) || frame.shows(ends[i + 1])) lines.push([ends[i], ends[i + 1]]);
      }
      for (const [a, b] of lines.length <= most && !style.unweighed ? lines : []) {
        const [weight, key] = [data.weight(a, b, layers), [Math.min(a, b), Math.max(a, b)].join()];
        const [dx, dy] = [frame.x(b) - frame.x(a), frame.y(b) - frame.y(a)];
        if (weight === undefined || weighed.has(key) || Math.hypot(dx, dy) < 30) continue;
        weighed.add(key);
        const font = { size: 13 * scale, color: (style.ground ?? 1) < 1 && inView.length > 20 ? colours.faint : colours.ink };
        const beside = Math.abs(dx) > Math.abs(dy) ? SIDES.slice(0, 2) : SIDES.slice(2, 4);
        const sides = style.ground ? [[0, 0], ...beside] : beside;
        const [x, y] = [frame.x(a) + dx / 2, frame.y(a) + dy / 2];
        sheet.place([[formatNumber(weight)]], x, y, { gap: (style.arrows ? 11 : 6) * size, font, sides, must: complete });
      }
    }
  };
  // Where nothing may be left out, weights go first: they have fewer places to choose from.
  for (const writeAll of complete ? [writeWeights, writeNames] : [writeNames, writeWeights]) writeAll();

  const small = inView.length <= 20;
  const quiet = { size: (small ? 14 : 11) * scale, color: small ? colours.ink : colours.faint };
  for (const v of few ? inView : []) if (!named.has(v)) write(v, [[name(v)]], quiet, false);
  return sheet.trace;
}
