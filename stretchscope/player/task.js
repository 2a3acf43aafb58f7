// An exercise on the page. solution.js marks it.

import { blockHtml } from "./blocks.js";
import { button, element, setHtml, textOf } from "./dom.js";
import { headed } from "./feedback.js";
import { CLOSE, Solution } from "./solution.js";

/** @import { Picking, Round, Scene, Task as Exercise } from "./format.js" */
/** @import { Player } from "./player.js" */

const SECONDS_PER_MOVE = 2.5;

export class Task {
  /** @type {Exercise | null} */
  task = null;
  /** @type {Solution | null} */
  solution = null;
  /** @type {string | null} */
  key = null;
  /** @type {Round | undefined} */
  shown;
  timer = 0;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.options = element("div", { class: "ss-options", role: "group", "aria-label": "Options" });
    this.verdict = element("div", { class: "ss-feedback", role: "status" });
    this.buttons = {
      close: button("That is all", "", () => this.answer(CLOSE), { class: "ss-primary" }),
      undo: button("Undo", "", () => this.change(() => this.solution?.undo())),
      again: button("Start again", "", () => this.change(() => this.restart())),
      show: button("Show a move", "", () => this.change(() => this.solution?.showMove())),
      watch: button("", "", () => this.change(this.timer ? () => {} : () => this.watch())),
      another: button("Another graph", "", () => player.on.another?.()),
    };
    const actions = element("div", { class: "ss-actions" }, ...Object.values(this.buttons));
    this.node = element("div", { class: "ss-task" }, this.options, this.verdict, actions);
  }

  /** Called before each painting. The same exercise keeps its moves when it is sent again. */
  follow() {
    const { cursor, data, show } = this.player;
    this.task = cursor.scene.task;
    const key = this.task && [show.story, cursor.address, data.drawing.key].join();
    if (key !== this.key) this.resume();
    this.key = key;
  }

  restart() {
    this.solution?.abandon();
    this.resume();
  }

  resume() {
    this.stop();
    const { data, progress, show } = this.player;
    /** @param {number} a @param {number} b */
    const joined = (a, b) => data.edgeNumber(a, b) >= 0;
    /** @param {Round} round @param {string} pick @returns {[string, string]} */
    const inWords = ({ text, kind, options }, pick) => {
      const names = () => pick.split(",").map((v) => data.name(Number(v))).join(kind === "edge" ? "–" : " and ");
      return [textOf(text), textOf(pick === CLOSE ? "That is all" : kind === "option" ? options[Number(pick)] : names())];
    };
    this.solution = this.task && new Solution(this.task.rounds, { progress, story: show.story, graph: data.drawing.key.slice(0, 12), joined, inWords });
  }

  stop() {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  /** Undefined once all are over. */
  get round() {
    return this.solution?.round;
  }

  /** As the player's `pick`. @returns {Picking} */
  get pick() {
    const { round } = this;
    /** @param {number[]} vertices */
    const send = (vertices) => this.answer(vertices.toSorted((a, b) => a - b).join());
    if (round?.kind === "edge") return { count: 2, send, edges: true };
    return round?.kind === "vertices" ? { count: round.moves[0].pick.split(",").length, send } : {};
  }

  /** Anything done by hand stops the model answer. @param {() => void} action */
  change(action) {
    this.stop();
    this.player.picked = [];
    action();
    this.player.render();
  }

  /** @param {string} pick */
  answer(pick) {
    if (!this.round) return;
    setHtml(this.verdict, ""); // so that the same verdict, earned again, is announced again
    this.change(() => this.solution?.judge(pick));
  }

  /** A digit picks an option, unless the options are numbers themselves. @param {string} digit */
  press(digit) {
    const place = Number(digit) - 1;
    const option = this.round?.options[place];
    if (option && Number.isNaN(Number(option))) this.answer(String(place));
  }

  watch() {
    this.solution?.showMove();
    if (this.round) this.timer = setTimeout(() => this.change(() => this.watch()), 1000 * SECONDS_PER_MOVE);
  }

  /** The scene as the moves have left it, or null if it has no task. @returns {Scene | null} */
  get view() {
    if (!this.task || !this.solution) return null;
    const { scene } = this.player.cursor;
    const { rounds, moral } = this.task;
    const { made, place: now, slip, outcome } = this.solution;
    const since = rounds.findLastIndex(({ clears }, place) => clears && place <= now);
    const marks = [this.round, ...made.filter(({ place }) => place >= since).map(({ move }) => move), slip];
    const [panel] = scene.panels;
    const layers = [...new Set([...panel.layers, ...marks.flatMap((each) => each?.layers ?? [])])];
    /** @param {number} layer */
    const lineFirst = (layer) => Number(!this.player.data.layer(layer).ends);
    const text = this.round?.text ?? headed("kept", outcome, moral);
    return { ...scene, text, panels: [{ ...panel, layers: layers.sort((a, b) => lineFirst(a) - lineFirst(b)) }] };
  }

  get notesHtml() {
    const lines = (this.solution?.made ?? []).map(({ move }) => move.note).filter(Boolean);
    return lines.length ? blockHtml({ kind: "proof", title: "So far", lines }, []) : "";
  }

  render() {
    const { round, buttons, player, solution } = this;
    this.node.hidden = !this.task;
    player.node.classList.toggle("ss-practice", Boolean(this.task));
    if (!solution) return;
    if (round !== this.shown) {
      this.options.replaceChildren(...(round?.options ?? []).map((option, i) => button(option, "", () => this.answer(String(i)))));
    }
    this.shown = round;
    [...this.options.children].forEach((option, i) => {
      option.setAttribute("aria-disabled", String(solution.has(String(i))));
      option.classList.toggle("ss-tried", solution.triedInVain(String(i)));
    });
    setHtml(this.verdict, solution.said);
    setHtml(buttons.watch, this.timer ? "Pause" : "Watch the answer");
    buttons.close.hidden = !round?.closing;
    buttons.show.hidden = buttons.watch.hidden = !round;
    buttons.again.hidden = Boolean(round);
    buttons.another.hidden = !player.on.another;
    buttons.another.classList.toggle("ss-primary", !round);
    buttons.undo.setAttribute("aria-disabled", String(!solution.made.length));
  }
}
