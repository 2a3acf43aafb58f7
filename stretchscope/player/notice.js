// Says what of a link could not be followed, and that progress cannot be saved.

import { button, element } from "./dom.js";

const UNSAVED = "This browser does not let the page save your progress. It lasts until you reload or leave.";

let knowsUnsaved = false; // outlives a player, so that it is dismissed once

export class Notice {
  /** @param {() => void} dismissed */
  constructor(dismissed) {
    this.words = element("span", { role: "alert" });
    const dismiss = () => {
      knowsUnsaved ||= this.unsaved;
      this.update({ problems: [] });
      dismissed();
    };
    this.node = element("div", { class: "ss-notice", hidden: true }, this.words, button("OK", "", dismiss));
    /** @type {string[]} */
    this.problems = [];
    this.unsaved = false;
  }

  /**
   * What is left out stays. Problems quote addresses, so they are never markup.
   * @param {{ problems?: string[], unsaved?: boolean }} news
   */
  update({ problems = this.problems, unsaved = this.unsaved }) {
    this.problems = problems;
    this.unsaved = unsaved;
    const text = [...this.problems, ...(this.unsaved && !knowsUnsaved ? [UNSAVED] : [])].join(" ");
    this.node.hidden = !text;
    if (this.words.textContent !== text) this.words.textContent = text;
  }
}
