// The sliders and buttons with which the learner changes a scene.

import { button, element, setHtml } from "./dom.js";

/** @import { Choices, Control } from "./format.js" */
/** @typedef {{ node: HTMLElement, show: (place: number) => void }} Dial */

/** @type {Record<string, (control: Control, set: (place: number) => void) => Dial>} */
const MAKERS = {
  slider({ label, options }, set) {
    const reading = element("output", { style: `min-width:${Math.min(9, Math.max(...options.map(({ length }) => length))) * 0.5}em` });
    /** @type {HTMLInputElement} */
    const input = element("input", { type: "range", min: 0, max: options.length - 1, oninput: () => set(Number(input.value)) });
    /** @param {number} place */
    const show = (place) => {
      input.value = String(place);
      setHtml(reading, options[place]);
      input.ariaValueText = reading.textContent;
    };
    return { node: element("label", {}, element("span", { html: label }), input, reading), show };
  },
  choice({ label, options }, set) {
    const buttons = options.map((option, i) => button(option, "", () => set(i)));
    /** @param {number} place */
    const show = (place) => buttons.forEach((each, i) => each.setAttribute("aria-pressed", String(i === place)));
    return { node: element("span", { role: "group" }, element("span", { html: label }), ...buttons), show };
  },
  again({ label, options }, set) {
    let now = 0;
    const reading = element("output");
    const next = button(label, "", () => set((now + 1) % options.length), { class: "ss-action" });
    return { node: element("span", {}, next, reading), show: (place) => setHtml(reading, options[(now = place)]) };
  },
};

export class Dials {
  key = "";
  /** @type {Dial[]} */
  made = [];

  /** @param {(name: string, value: number[]) => void} choose */
  constructor(choose) {
    this.choose = choose;
    this.node = element("div", { class: "ss-dials" });
  }

  /**
   * `chosen` may be ahead of the scene. The same dials stay in place, so that a drag goes on.
   * @param {Control[]} controls @param {Choices} chosen
   */
  update(controls, chosen) {
    const dials = controls.filter(({ kind }) => kind in MAKERS);
    const key = JSON.stringify(dials.map(({ name, label, options }) => [name, label, options]));
    if (key !== this.key) {
      this.key = key;
      this.made = dials.map((dial) => MAKERS[dial.kind](dial, (place) => this.choose(dial.name, [place])));
      this.node.replaceChildren(...this.made.map(({ node }) => node));
    }
    this.node.hidden = !dials.length;
    dials.forEach(({ name, value, options }, i) => this.made[i].show(chosen[name]?.[0] < options.length ? chosen[name][0] : value[0]));
  }
}
