// Keeps a lesson's newest paragraph in view, in the box where its prose scrolls.

import { reveal } from "./dom.js";

/** @import { Shown, TextBlock } from "./format.js" */
/** @import { Player } from "./player.js" */

export class Reader {
  place = "";
  newest = 0;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    // On a phone the box has what the picture leaves it, which is known only later.
    this.observer = new ResizeObserver(() => this.scroll());
    this.observer.observe(player.blocks);
  }

  /** @param {Shown | null} shown */
  prose(shown) {
    const [block, current = []] = shown?.blocks.find(([each]) => this.player.data.at(each).kind === "prose") ?? [];
    const count = block === undefined ? 0 : /** @type {TextBlock} */ (this.player.data.at(block)).lines.length;
    return { count, stageStart: current[0] ?? 0 };
  }

  /** Called after each painting. Within a step, the learner's own scrolling stands. */
  follow() {
    const { cursor, quiz, show } = this.player;
    const step = `${show.story} ${cursor.address}`;
    const place = `${step} ${Boolean(quiz.open)}`;
    if (place === this.place) return;
    const [told, asked] = [this.prose(cursor.scene), this.prose(cursor.scene.question)];
    const justAnswered = this.place === `${step} true`;
    this.place = place;
    if (justAnswered && told.count <= asked.count) return;
    this.newest = justAnswered ? asked.count : told.stageStart;
    this.scroll();
  }

  /** Where the new paragraphs do not all fit, their beginning shows. */
  scroll() {
    const { blocks, show } = this.player;
    if (!show?.quiz) return;
    const paragraphs = [...blocks.querySelectorAll(".ss-prose:first-child p")];
    if (!this.newest) blocks.scrollTop = 0;
    else for (const paragraph of [paragraphs.at(-1), paragraphs[this.newest]]) reveal(blocks, paragraph);
  }
}
