// Marks one go at an exercise. Which moves are right, and what to say of each, is all in its rounds.

import { headed, hinted, solved } from "./feedback.js";
import { noted } from "./marking.js";

/** @import { Html, Move, Round } from "./format.js" */
/** @import { Attempt } from "./marking.js" */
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
   * `inWords(round, pick)` gives a question and an answer as plain text. A go that was left half done is taken up.
   * @param {Round[]} rounds
   * @param {{ progress: Progress, story: string, graph: string, joined: (a: number, b: number) => boolean,
   *   inWords?: (round: Round, pick: string) => [string, string] }} setting
   */
  constructor(rounds, { progress, story, graph, joined, inWords }) {
    this.rounds = rounds;
    this.progress = progress;
    this.story = story;
    this.graph = graph;
    this.joined = joined;
    this.inWords = inWords;
    const { helped, draft } = this.kept;
    this.seenBefore = Boolean(helped);
    this.mistakes = draft?.mistakes ?? 0;
    for (const pick of draft?.picks ?? []) {
      const move = this.round && (this.ready.length ? this.ready : [this.closingMove]).find((each) => each.pick === pick);
      if (move) this.advance(move);
    }
  }

  /** What is on record of this graph. @returns {Attempt} */
  get kept() {
    return this.progress.of(this.story).answers[this.graph] ?? { asked: this.graph, tries: 0 };
  }

  set kept(attempt) {
    this.progress.record(this.story, ({ answers }) => (answers[this.graph] = attempt));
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
      return missed ? this.refuse(pick, "Not all yet.", missed.nudge) : this.accept(this.closingMove);
    }
    const move = moves.find((each) => each.pick === pick);
    const [a, b] = pick.split(",").map(Number);
    const noEdge = kind === "edge" && !this.joined(a, b);
    if (noEdge || this.has(pick)) return (this.said = noEdge ? "No edge joins those two." : "You have that one already.");
    if (!move?.right) {
      this.wrong.add(`${this.place} ${pick}`);
      return this.refuse(pick, "Not quite.", move?.says ?? otherwise, move);
    }
    const unmet = move.needs.find(([need]) => !this.has(need));
    return unmet ? this.refuse(pick, "Too early.", unmet[1]) : this.accept(move);
  }

  /** @param {string} pick @param {Html} head @param {Html} hint @param {Move | null} slip */
  refuse(pick, head, hint, slip = null) {
    this.mistakes += 1;
    this.said = hinted(head, hint);
    this.slip = slip;
    this.note(this.round, pick);
    this.keep();
  }

  /** A round's first mistake, or with none that it was got right. @param {Round} round @param {string} [wrongPick] */
  note(round, wrongPick) {
    if (!this.inWords || this.helped || this.seenBefore) return;
    const [question, answer] = this.inWords(round, wrongPick ?? CLOSE);
    this.kept = noted(this.kept, question, wrongPick ? answer : "");
  }

  /** @param {Made} move */
  advance(move) {
    const { closing, anyOne } = this.round;
    this.made.push({ place: this.place, move });
    if (closing ? move.pick === CLOSE : anyOne || !this.ready.length) this.place += 1;
  }

  /** @param {Made} move */
  accept(move, shown = false) {
    const { round } = this;
    this.advance(move);
    this.said = shown ? solved(move.says, "Model answer:") : headed("kept", "✓ Right.", move.says);
    this.slip = null;
    if (this.round !== round) this.note(round);
    this.keep();
  }

  /**
   * Each graph counts once, and as right if it was ever solved without a mistake.
   * Help is kept with the graph, so that starting again or reloading does not hide it.
   */
  keep() {
    const { mistakes, kept } = this;
    const draft = this.round && { picks: this.made.map(({ move }) => move.pick), mistakes };
    const helped = this.helped || this.seenBefore;
    const solved = helped ? { finished: true } : { tries: mistakes + 1, right: !mistakes || Boolean(kept.right), done: true };
    this.kept = { ...kept, ...(helped && { helped }), ...(draft ? {} : solved), draft };
    if (!draft && !helped) this.progress.see(this.story, "1");
  }

  undo() {
    this.place = this.made.pop()?.place ?? 0;
    this.said = "";
    this.slip = null;
    this.keep();
  }

  showMove() {
    this.helped = true;
    this.accept(this.ready[0] ?? this.closingMove, true);
  }

  /** The next go starts from nothing. */
  abandon() {
    if (this.kept.draft) this.kept = { ...this.kept, draft: undefined };
  }
}
