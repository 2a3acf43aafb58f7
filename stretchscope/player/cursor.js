// A place in a show: a step, and perhaps one of the finer steps inside it.

/** @import { Show } from "./format.js" */

export class Cursor {
  /** @param {Show} show */
  constructor({ scenes, story, contents }) {
    this.scenes = scenes;
    this.released = contents.find((entry) => entry.story === story)?.released ?? [];
    this.step = 0;
    this.finer = -1;
  }

  get outer() {
    return this.scenes[this.step];
  }

  get inside() {
    return this.finer >= 0;
  }

  get scene() {
    return this.inside ? this.outer.finer[this.finer] : this.outer;
  }

  get atEnd() {
    return !this.inside && this.step === this.scenes.length - 1;
  }

  /** The position: "7" is the seventh step, and "7.2" the second step inside it. */
  get address() {
    return this.inside ? `${this.step + 1}.${this.finer + 1}` : `${this.step + 1}`;
  }

  set address(text) {
    const [step, finer = 0] = text.split(".").map((part) => parseInt(part, 10) || 0);
    this.go(step - 1, finer - 1);
  }

  /** The step as links and progress have it: in the lesson its name, since its position may change. */
  get stepLink() {
    return this.outer.name || `${this.step + 1}`;
  }

  get link() {
    return this.inside ? `${this.stepLink}.${this.finer + 1}` : this.stepLink;
  }

  /**
   * Goes as near as it can to a link's step, and says whether that step is there. It also takes "last",
   * and "" for the first. Among named steps, a number is the position that a step had in a release.
   * @param {string} link
   */
  follow(link) {
    const [, word, finer] = link.match(/^([^.]*)(.*)$/s) ?? [];
    const { scenes, released } = this;
    const numbered = /^\d+$/.test(word);
    const name = numbered ? released[Number(word) - 1] : word;
    let step = name ? scenes.findIndex((scene) => scene.name === name) : -1;
    if (numbered && !scenes[0].name) step = Number(word) - 1;
    else if (!link) step = 0;
    else if (step < 0 && link === "last") step = scenes.length - 1;
    const pastEnd = step < 0 && Number(word) > released.length;
    this.address = `${pastEnd ? scenes.length : step + 1}${finer}`;
    return this.address === `${step + 1}${finer.replace(/^\.0+(?=\d)/, ".")}`;
  }

  /** @param {number} step */
  go(step, finer = -1) {
    this.step = Math.max(0, Math.min(step, this.scenes.length - 1));
    this.finer = Math.max(-1, Math.min(finer, this.outer.finer.length - 1));
  }

  forward() {
    if (this.inside && this.finer + 1 < this.outer.finer.length) this.finer += 1;
    else this.go(this.step + 1);
  }

  back() {
    if (this.inside) this.finer -= 1;
    else this.go(this.step - 1);
  }

  /** Runs of steps with the same stage. */
  get stages() {
    /** @type {{ title: string, first: number, count: number }[]} */
    const stages = [];
    this.scenes.forEach(({ stage }, step) => {
      const last = stages.at(-1);
      if (last?.title === stage) last.count += 1;
      else stages.push({ title: stage, first: step, count: 1 });
    });
    return stages;
  }

  /** @param {number} direction */
  jumpStage(direction) {
    const firsts = this.stages.map(({ first }) => first);
    const target =
      direction > 0 ? firsts.find((s) => s > this.step) : firsts.findLast((s) => s < this.step);
    this.go(target ?? this.step);
  }
}

/**
 * What to say of a link's step, if the show does not have it.
 * @param {string} link @param {Show} show
 */
export function stepProblems(link, show) {
  const cursor = new Cursor(show);
  return cursor.follow(link) ? [] : [`There is no step “${link}” here, so this is step ${cursor.address} of ${show.scenes.length}.`];
}
