// The list of chapters, with the learner's progress in each.

import { button, element, fold, reveal, setHtml } from "./dom.js";

/** @import { Entry, Show } from "./format.js" */
/** @import { Progress } from "./progress.js" */

const REALLY = "Really erase all answers? Press again";

export class Contents {
  /**
   * `open(name)` goes to a chapter, and `forgotten()` hears of a reset.
   * @param {Progress} progress @param {((name: string) => void) | undefined} open @param {() => void} forgotten
   */
  constructor(progress, open, forgotten) {
    this.progress = progress;
    this.open = open;
    this.forgotten = forgotten;
    /** @type {Entry[]} */
    this.contents = [];
    this.story = "";
    this.summary = element("summary");
    this.list = element("div");
    /** @param {KeyboardEvent} event */
    const onkeydown = ({ key }) => key === "Escape" && fold(this.node);
    /** @type {HTMLDetailsElement} */
    this.node = element("details", { class: "ss-contents", ontoggle: () => this.fill(), onkeydown }, this.summary, this.list);
  }

  /** @param {Show} show */
  load({ contents, story }) {
    if (story !== this.story) fold(this.node);
    this.contents = contents;
    this.story = story;
    this.node.hidden = !contents.length;
    const place = contents.findIndex((chapter) => chapter.story === story);
    setHtml(this.summary, place < 0 ? "" : `${place + 1}. ${contents[place].title}`);
  }

  fill() {
    const rows = this.contents.flatMap((chapter, i) => [
      ...(chapter.sitting === this.contents[i - 1]?.sitting ? [] : [element("div", { class: "ss-heading", html: chapter.sitting })]),
      button(`<span>${i + 1}. ${chapter.title}</span><small>${this.progress.standing(chapter)}</small>`, "", () => {
        fold(this.node);
        this.open?.(chapter.name);
      }, { "aria-current": chapter.story === this.story ? "page" : null }),
    ]);
    const reset = button("Reset my progress", "", () => {
      if (reset.textContent !== REALLY) return (reset.textContent = REALLY);
      this.progress.forgetAll();
      this.forgotten();
      fold(this.node);
    }, { class: "ss-quiet" });
    this.list.replaceChildren(...rows, reset);
    if (!this.node.open) return;
    this.list.scrollIntoView({ block: "nearest" });
    reveal(this.list, this.list.querySelector("[aria-current]"));
  }
}
