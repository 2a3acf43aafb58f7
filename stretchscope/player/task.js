// An exercise. Which moves are right, and what to say of each, is all in the scene's task.

import { blockHtml } from "./blocks.js";
import { button, element, setHtml } from "./dom.js";
import { record } from "./progress.js";

const SECONDS_PER_MOVE = 2.5;
const CLOSE = "close"; // the pick by which the learner says that a round is complete

const headed = (colour, head, words) => `<strong class="ss-tint ss-${colour}">${head}</strong> ${words}`;

export class Task {
  constructor(player) {
    this.player = player;
    this.options = element("div", { class: "ss-options", role: "group", "aria-label": "Options" });
    this.verdict = element("div", { class: "ss-feedback", role: "status" });
    this.buttons = {
      close: button("That is all", "", () => this.answer(CLOSE), { class: "ss-primary" }),
      undo: button("Undo", "", () => this.change(() => this.undo())),
      again: button("Start again", "", () => this.change(() => this.restart())),
      show: button("Show a move", "", () => this.change(() => this.showMove())),
      watch: button("", "", () => this.change(this.timer ? () => {} : () => this.watch())),
      another: button("Another graph", "", () => player.on.another()),
    };
    const actions = element("div", { class: "ss-actions" }, ...Object.values(this.buttons));
    this.node = element("div", { class: "ss-task" }, this.options, this.verdict, actions);
  }

  /** Called before each painting. The same exercise keeps its moves when it is sent again. */
  follow() {
    const { cursor, data, show } = this.player;
    this.task = cursor.scene.task;
    const key = this.task && [show.story, cursor.address, data.drawing.key].join();
    if (key !== this.key) this.restart();
    this.key = key;
  }

  restart() {
    this.stop();
    Object.assign(this, { made: [], place: 0, mistakes: 0, helped: false, said: "", slip: null });
  }

  stop() {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  /** Undefined once all are over. */
  get round() {
    return this.task?.rounds[this.place];
  }

  has(pick) {
    return this.made.some(({ place, move }) => place === this.place && move.pick === pick);
  }

  /** The right moves that are still to be made and need no other first. */
  get ready() {
    return this.round.moves.filter(({ right, pick, needs }) => right && !this.has(pick) && needs.every(([need]) => this.has(need)));
  }

  /** As the player's `pick`. */
  get pick() {
    const { kind, moves } = this.round ?? {};
    const send = (vertices) => this.answer(vertices.toSorted((a, b) => a - b).join());
    if (kind === "edge") return { count: 2, send, edges: true };
    return kind === "vertices" ? { count: moves[0].pick.split(",").length, send } : {};
  }

  /** Anything done by hand stops the model answer. The keyboard's focus is never left on nothing. */
  change(action) {
    const { player } = this;
    const focused = player.node.querySelector(":focus-visible");
    this.stop();
    player.picked = [];
    action();
    player.render();
    if (focused && !focused.offsetParent) {
      const next = [this.options.firstChild, player.chooser.field, this.buttons.another, this.buttons.again];
      next.find((node) => node?.offsetParent)?.focus({ preventScroll: true });
    }
  }

  answer(pick) {
    if (this.round) this.change(() => this.judge(pick));
  }

  /** A digit picks an option, unless the options are numbers themselves. */
  press(digit) {
    const option = this.round?.options[digit - 1];
    if (option && Number.isNaN(Number(option))) this.answer(String(digit - 1));
  }

  judge(pick) {
    const { moves, kind, otherwise, closing } = this.round;
    this.slip = null;
    if (pick === CLOSE) {
      const [missed] = this.ready;
      return missed ? this.refuse("Not all yet.", missed.nudge) : this.accept({ pick, says: closing, note: closing, layers: [] });
    }
    const move = moves.find((each) => each.pick === pick);
    const noEdge = kind === "edge" && this.player.data.edgeNumber(...pick.split(",").map(Number)) < 0;
    if (noEdge || this.has(pick)) return (this.said = noEdge ? "No edge joins those two." : "You have that one already.");
    if (!move?.right) return this.refuse("Not quite.", move?.says ?? otherwise, move);
    const unmet = move.needs.find(([need]) => !this.has(need));
    return unmet ? this.refuse("Too early.", unmet[1]) : this.accept(move);
  }

  refuse(head, hint, slip) {
    Object.assign(this, { mistakes: this.mistakes + 1, said: headed("missing", `✗ ${head}`, hint), slip });
  }

  accept(move, head = "✓ Right.") {
    const { closing, anyOne } = this.round;
    this.made.push({ place: this.place, move });
    Object.assign(this, { said: headed("kept", head, move.says), slip: null });
    if (closing ? move.pick === CLOSE : anyOne || !this.ready.length) this.place += 1;
    if (!this.round && !this.helped) this.recordSolved();
  }

  /** Each graph counts once, and as right if it was ever solved without a mistake. */
  recordSolved() {
    const { show, data } = this.player;
    const asked = data.drawing.key.slice(0, 12);
    record(show.story, (progress) => {
      const right = !this.mistakes || Boolean(progress.answers[asked]?.right);
      progress.answers[asked] = { asked, tries: this.mistakes + 1, right, done: true };
      progress.seen = [0];
    });
  }

  undo() {
    Object.assign(this, { place: this.made.pop()?.place ?? 0, said: "", slip: null });
  }

  showMove() {
    const { closing } = this.round;
    this.helped = true;
    this.accept(this.ready[0] ?? { pick: CLOSE, says: closing, note: closing, layers: [] }, "Model answer:");
  }

  watch() {
    this.showMove();
    if (this.round) this.timer = setTimeout(() => this.change(() => this.watch()), 1000 * SECONDS_PER_MOVE);
  }

  /** The scene as the moves have left it, or null if it has no task. */
  get view() {
    if (!this.task) return null;
    const { scene } = this.player.cursor;
    const { rounds, moral } = this.task;
    const since = rounds.findLastIndex(({ clears }, place) => clears && place <= this.place);
    const marks = [this.round, ...this.made.filter(({ place }) => place >= since).map(({ move }) => move), this.slip];
    const [panel] = scene.panels;
    const layers = [...new Set([...panel.layers, ...marks.flatMap((each) => each?.layers ?? [])])];
    const lineFirst = (layer) => Number(!this.player.data.layer(layer).ends);
    const solved = this.mistakes ? `Solved, with ${this.mistakes} wrong ${this.mistakes === 1 ? "try" : "tries"}.` : "Solved, with no mistake.";
    const text = this.round?.text ?? headed("kept", this.helped ? "Finished, with the model answer." : solved, moral);
    return { ...scene, text, panels: [{ ...panel, layers: layers.sort((a, b) => lineFirst(a) - lineFirst(b)) }] };
  }

  get notesHtml() {
    const lines = this.made.map(({ move }) => move.note).filter(Boolean);
    return lines.length ? blockHtml({ kind: "proof", title: "So far", lines }, []) : "";
  }

  render() {
    const { round, buttons, player } = this;
    this.node.hidden = !this.task;
    player.node.classList.toggle("ss-practice", Boolean(this.task));
    if (!this.task) return;
    if (round !== this.shown) {
      this.options.replaceChildren(...(round?.options ?? []).map((option, i) => button(option, "", () => this.answer(String(i)))));
    }
    this.shown = round;
    [...this.options.children].forEach((option, i) => option.setAttribute("aria-disabled", this.has(String(i))));
    setHtml(this.verdict, this.said);
    setHtml(buttons.watch, this.timer ? "Pause" : "Watch the answer");
    buttons.close.hidden = !round?.closing;
    buttons.show.hidden = buttons.watch.hidden = !round;
    buttons.again.hidden = Boolean(round);
    buttons.another.hidden = !player.on.another;
    buttons.another.classList.toggle("ss-primary", !round);
    buttons.undo.setAttribute("aria-disabled", !this.made.length);
  }
}
