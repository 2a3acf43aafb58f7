// The stages of a show, to jump by.

import { button, element, reveal } from "./dom.js";

/** @import { Cursor } from "./cursor.js" */

const DOTS_UP_TO = 10;

export class Outline {
  /** @param {(step: number) => void} go */
  constructor(go) {
    this.go = go;
    /** @type {Cursor["stages"]} */
    this.stages = [];
    this.node = element("nav", { class: "ss-outline", "aria-label": "Stages" });
  }

  /** @param {Cursor["stages"]} stages */
  load(stages) {
    this.stages = stages;
    this.node.hidden = stages.length < 2;
    this.node.replaceChildren(
      ...stages.map(({ title, first }) =>
        button(`<span>${title}</span><span class="ss-dots" aria-hidden="true"></span>`, "", () => this.go(first))),
    );
  }

  /** @param {number} step */
  update(step) {
    this.stages.forEach(({ first, count }, i) => {
      const row = this.node.children[i];
      const done = Math.max(0, Math.min(count, step - first + 1));
      row.setAttribute("aria-current", step >= first && step < first + count ? "step" : "false");
      row.children[1].textContent = count > DOTS_UP_TO ? `${done}/${count}` : "●".repeat(done) + "○".repeat(count - done);
    });
    reveal(this.node, this.node.querySelector('[aria-current="step"]'));
  }
}
