// Typing a vertex's name does what clicking it does.

import { element, entryForm } from "./dom.js";

const LISTED_UP_TO = 2000;
let made = 0; // several players may share a page

export class Chooser {
  /** @type {string[]} */
  labels = [];

  /** @param {(vertex: number) => void} choose */
  constructor(choose) {
    this.names = element("datalist", { id: `ss-names-${(made += 1)}` });
    /** @type {() => void} */
    const oninput = () => this.field.setCustomValidity("");
    this.field = element("input", { list: this.names.id, size: 14, placeholder: "or type a name", "aria-label": "Vertex, by name", oninput });
    const enter = () => {
      const { value } = this.field;
      const exact = this.labels.indexOf(value);
      const vertex = exact >= 0 ? exact : this.labels.findIndex((label) => label.toLowerCase() === value.trim().toLowerCase());
      this.field.setCustomValidity(vertex < 0 ? "No vertex has this name." : "");
      if (!this.field.reportValidity()) return;
      this.field.value = "";
      choose(vertex);
    };
    this.node = entryForm({ class: "ss-chooser" }, enter, this.field, this.names, element("button", { hidden: true }));
  }

  /** @param {string[]} labels */
  load(labels) {
    if (labels === this.labels) return;
    this.labels = labels;
    const listed = labels.length <= LISTED_UP_TO ? labels.toSorted() : [];
    this.names.replaceChildren(...listed.map((value) => element("option", { value })));
  }
}
