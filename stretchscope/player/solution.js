// Marks one go at an exercise. Which moves are right, and what to say of each, is all in its rounds.

import { headed, hinted, solved } from "./feedback.js";

/** @import { Html, Move, Round } from "./format.js" */
/** @import { Progress } from "./progress.js" */
/** @typedef {Pick<Move, "pick" | "says" | "note" | "layers">} Made */

export const CLOSE = "close"; // the pick by which the learner says that a round is complete

export class Solution {
  /** @type {{ place: number, move: Made }[]} */
  made = [];
  place = 0;
  mistakes = 0;
  helped = false;
  said = "";
  /** @type {Move | null} */
  slip = null;
  /** @type {Set<string>} Each wrong pick, after the place of its round. */
  wrong = new Set();

  /**
   * `graph` names this instance in the story's progress. `joined(a, b)` says whether it has that edge.
   * @param {Round[]} rounds
   * @param {{ progress: Progress, story: string, graph: string, joined: (a: number, b: number) => boolean }} setting
   */
  constructor(rounds, { progress, story, graph, joined }) {
    this.rounds = rounds;
    this.progress = progress;
    this.story = story;
    this.graph = graph;
    this.joined = joined;
    this.seenBefore = Boolean(progress.of(story).answers[graph]?.helped);
  }

  /** Undefined once all are over. */
  get round() {
    return this.rounds[this.place];
  }

  /** @param {string} pick */
  has(pick) {
    return this.made.some(({ place, move }) => place === this.place && move.pick === pick);
  }

  /** @param {string} pick */
  triedInVain(pick) {
    return this.wrong.has(`${this.place} ${pick}`);
  }

  /** The right moves that are still to be made and need no other first. */
  get ready() {
    return this.round.moves.filter(({ right, pick, needs }) => right && !this.has(pick) && needs.every(([need]) => this.has(need)));
  }

  get closingMove() {
    const { closing } = this.round;
    return { pick: CLOSE, says: closing, note: closing, layers: [] };
  }

  get outcome() {
    if (this.helped) return "Finished, with the model answer.";
    if (this.seenBefore) return "Finished. It does not count, as you were shown a move on this graph.";
    return this.mistakes ? `Solved, with ${this.mistakes} wrong ${this.mistakes === 1 ? "try" : "tries"}.` : "Solved, with no mistake.";
  }

  /** @param {string} pick */
  judge(pick) {
    const { moves, kind, otherwise } = this.round;
    this.slip = null;
    if (pick === CLOSE) {
      const [missed] = this.ready;
      return missed ? this.refuse("Not all yet.", missed.nudge) : this.accept(this.closingMove);
    }
    const move = moves.find((each) => each.pick === pick);
    const [a, b] = pick.split(",").map(Number);
    const noEdge = kind === "edge" && !this.joined(a, b);
    if (noEdge || this.has(pick)) return (this.said = noEdge ? "No edge joins those two." : "You have that one already.");
    if (!move?.right) {
      this.wrong.add(`${this.place} ${pick}`);
      return this.refuse("Not quite.", move?.says ?? otherwise, move);
    }
    const unmet = move.needs.find(([need]) => !this.has(need));
    return unmet ? this.refuse("Too early.", unmet[1]) : this.accept(move);
  }

  /** @param {Html} head @param {Html} hint @param {Move | null} slip */
  refuse(head, hint, slip = null) {
    this.mistakes += 1;
    this.said = hinted(head, hint);
    this.slip = slip;
  }

  /** @param {Made} move */
  accept(move, shown = false) {
    const { closing, anyOne } = this.round;
    this.made.push({ place: this.place, move });
    this.said = shown ? solved(move.says, "Model answer:") : headed("kept", "✓ Right.", move.says);
    this.slip = null;
    if (closing ? move.pick === CLOSE : anyOne || !this.ready.length) this.place += 1;
    if (!this.round && !this.helped && !this.seenBefore) this.recordSolved();
  }

  /** Each graph counts once, and as right if it was ever solved without a mistake. */
  recordSolved() {
    const { graph, mistakes } = this;
    this.progress.record(this.story, (progress) => {
      const right = !mistakes || Boolean(progress.answers[graph]?.right);
      progress.answers[graph] = { asked: graph, tries: mistakes + 1, right, done: true };
      progress.seen = ["1"];
    });
  }

  undo() {
    this.place = this.made.pop()?.place ?? 0;
    this.said = "";
    this.slip = null;
  }

  /** The help is kept with the graph, so that starting again or reloading does not hide it. */
  showMove() {
    const { graph } = this;
    this.helped = true;
    this.progress.record(this.story, ({ answers }) => (answers[graph] = { ...(answers[graph] ?? { asked: graph, tries: 0 }), helped: true }));
    this.accept(this.ready[0] ?? this.closingMove, true);
  }
}
