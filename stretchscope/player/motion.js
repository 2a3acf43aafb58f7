// A step's movement, played once over its finished picture. Nothing waits for it.

import { element, textOf } from "./dom.js";

/** @import { Frame, Layer } from "./format.js" */

const MS = { swap: 400, shortestRun: 350, longestRun: 550, perPixel: 2 };
const MOST_LINKS = 200; // more dots than this show nothing

/**
 * A link sets out when an earlier one has reached its start, so a walk runs in order and a tree spreads.
 * `from` and `to` are in pixels along the way.
 * @param {Layer[]} moving @param {Frame} frame
 */
function legsOf(moving, { x, y }) {
  /** @type {Map<number, number>} */
  const reached = new Map();
  const legs = [];
  for (const { ends = [], style } of moving) {
    for (let i = 0; i < ends.length; i += 2) {
      const [a, b] = [ends[i], ends[i + 1]];
      const from = reached.get(a) ?? 0;
      const to = from + Math.hypot(x(b) - x(a), y(b) - y(a));
      reached.set(b, to);
      if (to > from) legs.push({ a, b, from, to, colour: style.colour });
    }
  }
  return legs.length > MOST_LINKS ? [] : legs;
}

export class Motion {
  // Its marks hold neither SVG nor text, which are all that a saved figure takes.
  node = element("div", { class: "ss-motion" });
  played = "";
  frameKey = "";
  /** @type {Record<number, string>} The tags of the pair, as they were last drawn. */
  tags = {};

  /**
   * Called at each drawing. It plays only if `step` or the movement is new.
   * @param {string} step @param {Layer[]} layers @param {Frame} frame @param {number} size
   */
  follow(step, layers, frame, size) {
    const moving = layers.filter((layer) => layer.moving);
    const [before, tags] = [this.tags, layers.find(({ role }) => role === "end")?.tags ?? {}];
    const key = JSON.stringify([step, tags, moving.map(({ ends }) => ends)]);
    const fresh = key !== this.played;
    if (fresh || frame.key !== this.frameKey) this.stop();
    Object.assign(this, { played: key, frameKey: frame.key, tags });
    if (!fresh || matchMedia("(prefers-reduced-motion: reduce)").matches) return;

    this.node.style.fontSize = `${16 * size}px`;
    const [a, b] = Object.keys(tags).map(Number);
    const swapped = b !== undefined && tags[a] !== tags[b] && tags[a] === before[b] && tags[b] === before[a];
    if (swapped) for (const [from, to] of [[a, b], [b, a]]) this.carry(textOf(tags[to]), from, to, frame);
    this.run(legsOf(moving, frame), frame, swapped ? MS.swap : 0);
  }

  /** Each letter keeps to its right, so that the two pass. @param {string} tag @param {number} a @param {number} b @param {Frame} frame */
  carry(tag, a, b, { x, y }) {
    const [dx, dy] = [x(b) - x(a), y(b) - y(a)];
    const aside = 24 / (Math.hypot(dx, dy) || 1);
    const way = [[x(a), y(a)], [x(a) + dx / 2 - aside * dy, y(a) + dy / 2 + aside * dx], [x(b), y(b)]];
    this.send(element("div", { class: "ss-letter", "data-tag": tag }), way, { duration: MS.swap, easing: "ease-in-out" });
  }

  /** @param {ReturnType<typeof legsOf>} legs @param {Frame} frame @param {number} wait */
  run(legs, { x, y }, wait) {
    const length = Math.max(...legs.map(({ to }) => to));
    const pace = Math.max(MS.shortestRun, Math.min(MS.longestRun, MS.perPixel * length)) / length;
    for (const { a, b, from, to, colour } of legs) {
      const timing = { delay: wait + pace * from, duration: pace * (to - from) };
      this.send(element("div", { class: `ss-runner ss-${colour}` }), [[x(a), y(a)], [x(b), y(b)]], timing);
    }
  }

  /** The mark is seen only while it moves. @param {HTMLElement} mark @param {number[][]} way @param {KeyframeAnimationOptions} timing */
  send(mark, way, timing) {
    this.node.append(mark);
    const frames = way.map(([x, y]) => ({ transform: `translate(${x}px, ${y}px)`, opacity: 1 }));
    mark.animate(frames, timing).onfinish = () => mark.remove();
  }

  stop() {
    this.node.replaceChildren();
  }
}
