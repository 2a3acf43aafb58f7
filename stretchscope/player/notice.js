// Says what of a link could not be followed, and that progress cannot be saved.

import { button, element } from "./dom.js";

const UNSAVED = "This browser does not let the page save your progress. It lasts until you reload or leave.";

let knowsUnsaved = false; // outlives a player, so that it is dismissed once

export class Notice {
  constructor() {
    this.words = element("span", { role: "alert" });
    const dismiss = () => {
      knowsUnsaved ||= this.unsaved;
      this.update({ problems: [] });
    };
    this.node = element("div", { class: "ss-notice", hidden: true }, this.words, button("OK", "", dismiss));
    Object.assign(this, { problems: [], unsaved: false });
  }

  /** Either or both of { problems, unsaved }. They quote addresses, so they are never markup. */
  update(news) {
    Object.assign(this, news);
    const text = [...this.problems, ...(this.unsaved && !knowsUnsaved ? [UNSAVED] : [])].join(" ");
    this.node.hidden = !text;
    if (this.words.textContent !== text) this.words.textContent = text;
  }
}
