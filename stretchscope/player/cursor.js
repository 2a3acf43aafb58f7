// A place in a show: a step, and perhaps one of the finer steps inside it.

export class Cursor {
  constructor(scenes) {
    this.scenes = scenes;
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

  /** As in a link: "7" is the seventh step, and "7.2" the second step inside it. */
  get address() {
    return this.inside ? `${this.step + 1}.${this.finer + 1}` : `${this.step + 1}`;
  }

  /** Also takes "last". Goes as near as it can to a step that is not there. */
  set address(text) {
    if (text === "last") text = this.scenes.length;
    const [step, finer] = String(text).split(".").map((part) => parseInt(part, 10) || 0);
    this.go(step - 1, (finer ?? 0) - 1);
  }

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

  /** Runs of steps with the same stage: [{ title, first, count }]. */
  get stages() {
    const stages = [];
    this.scenes.forEach(({ stage }, step) => {
      if (stages.at(-1)?.title === stage) stages.at(-1).count += 1;
      else stages.push({ title: stage, first: step, count: 1 });
    });
    return stages;
  }

  jumpStage(direction) {
    const firsts = this.stages.map(({ first }) => first);
    const target =
      direction > 0 ? firsts.find((s) => s > this.step) : firsts.findLast((s) => s < this.step);
    this.go(target ?? this.step);
  }
}

/** What to say of a link's step, if the scenes do not have it. */
export function stepProblems(wanted, scenes) {
  const { address } = Object.assign(new Cursor(scenes), { address: wanted });
  const found = [address, "last"].includes(String(wanted).replace(/\b0+(?=\d)/g, ""));
  return found ? [] : [`There is no step “${wanted}” here, so this is step ${address} of ${scenes.length}.`];
}
