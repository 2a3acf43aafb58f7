// Shows scenes. It knows nothing of any algorithm, and never waits for a server.

import { blockHtml } from "./blocks.js";
import { BudgetGame } from "./budget.js";
import { Chooser } from "./chooser.js";
import { Contents } from "./contents.js";
import { actionFor, Controls } from "./controls.js";
import { Cursor } from "./cursor.js";
import { Data } from "./data.js";
import { Dials } from "./dials.js";
import { button, element, reveal, setHtml } from "./dom.js";
import { Editor } from "./editor.js";
import { HandIn } from "./handin.js";
import { legendHtml } from "./legend.js";
import { Notice } from "./notice.js";
import { Outline } from "./outline.js";
import { Progress } from "./progress.js";
import { Quiz } from "./quiz.js";
import { Reader } from "./reader.js";
import { Stage } from "./stage.js";
import { Task } from "./task.js";
import { applyTheme } from "./theme.js";
import { Tools } from "./tools.js";
import { Transcript } from "./transcript.js";

/** @import { Choices, Colours, Control, Drawing, Edit, Layer, Picking, Scene, Show, Under } from "./format.js" */
/** @import { GetPlotly } from "./library.js" */
/**
 * @typedef {object} Host
 * @property {(vertices: number[]) => void} [pick]
 * @property {(change: Edit) => void} [edit]
 * @property {(link: string) => void} [move]
 * @property {(choices: Choices) => void} [choose]
 * @property {(name: string) => void} [open]
 * @property {(direction: number) => void} [turn]
 * @property {() => void} [another]
 * @property {() => void} [merged]
 * @property {(() => void) | false} [reset]
 */

const SECONDS_PER_STEP = 3;
const PRESENTING_MAGNIFIES = 1.4;
/** @type {unknown} Until `load`, which a host calls before anything else. */
const UNSET = undefined;
const COUNTS = ["", "a vertex", "two vertices", "three vertices", "four vertices"];

export class Player {
  /** @type {number[]} */
  picked = [];
  /** @type {Choices} */
  chosen = {};
  timer = 0;
  turning = false;
  notice = new Notice(() => this.catchFocus());
  show = /** @type {Show} */ (UNSET);
  drawing = /** @type {Drawing} */ (UNSET);
  shared = /** @type {Data} */ (UNSET);
  cursor = /** @type {Cursor} */ (UNSET);
  colours = /** @type {Colours} */ (UNSET);

  /**
   * `on.pick(vertices)` hears of clicks, `on.edit(change)` of edits, `on.move(link)` of steps,
   * `on.choose(choices)` of a scene's controls, `on.open(name)` of a chapter, and `on.turn(direction)` of
   * a step past either end, where the show has a neighbour there. `on.another()` asks for a fresh exercise,
   * and `on.reset()` for the show as it first was. `on.merged()` hears that a progress file was opened.
   * `course` is the path under which progress is kept, and `homework` what a progress file says was set.
   * An `embedded` player leaves scrolling to the page around it.
   * @param {GetPlotly} getPlotly @param {Host} on
   */
  constructor(getPlotly, on = {}, { alone = true, embedded = false, course = location.pathname, homework = { title: "", parts: /** @type {string[]} */ ([]) } } = {}) {
    this.on = on;
    this.progress = new Progress(course);
    /** @param {number} step */
    const go = (step) => this.move(() => this.cursor.go(step));
    this.node = element("div", { class: embedded ? "ss-player ss-embedded" : "ss-player", tabindex: -1 });
    /** @type {Stage} */
    this.stage = new Stage(getPlotly, {
      click: (under) => (this.editing ? this.editor.click(under) : this.click(under)),
      grab: (vertex, frame) => (this.editing ? this.editor.grab(vertex, frame) : null),
      ready: () => this.tools.render(),
    });
    this.controls = new Controls((action) => this.act(action), go);
    this.dials = new Dials((name, value) => this.choose(name, value));
    this.outline = new Outline(go);
    this.contents = new Contents(this.progress, on.open, () => this.render());
    this.editor = new Editor(this, on.edit);
    this.quiz = new Quiz(this);
    this.task = new Task(this);
    this.budget = new BudgetGame(this);
    this.tools = new Tools(this);
    this.transcript = new Transcript();
    this.handIn = new HandIn(this.progress, homework, () => {
      this.task.resume();
      this.budget.step = "";
      on.merged?.();
      this.render();
    });
    this.asText = button("Text", "", () => this.act("toggleText"), { title: "The picture as text (T)" });
    this.chooser = new Chooser((vertex) => this.click({ vertex }));
    this.sentence = element("p", { class: "ss-sentence", "aria-live": "polite", "aria-atomic": "true" });
    this.legend = element("ul", { class: "ss-legend", "aria-label": "Legend" });
    this.gauge = element("div", { class: "ss-gauge-slot" });
    this.counts = element("div");
    this.blocks = element("div", { class: "ss-blocks", tabindex: 0, role: "group", "aria-label": "Details" });
    this.reader = new Reader(this);
    this.hint = element("span", { role: "status" });
    this.credit = element("span", { class: "ss-credit" });

    this.stage.graphs.append(this.controls.finer);
    this.controls.node.append(this.editor.node, this.tools.node);
    const reset = on.reset && button("Reset", "", on.reset, { class: "ss-reset" });
    const footer = element("div", { class: "ss-footer" }, this.hint, this.chooser.node, this.credit, this.asText, this.handIn.opener, this.controls.next, reset);
    this.stage.node.append(this.transcript.node);
    this.node.append(
      element("div", { class: "ss-main" }, this.notice.node, this.sentence, this.quiz.node, this.task.node, this.budget.node, this.stage.tabs.node, this.stage.node, this.legend, this.dials.node, this.controls.node, footer),
      element("div", { class: "ss-side" }, this.contents.node, this.gauge, this.outline.node, this.blocks, this.counts),
      this.handIn.dialog,
    );

    // After a click the keys must step, not press the clicked button again.
    this.node.addEventListener("pointerup", ({ target }) => {
      if (!(/** @type {Element} */ (target).closest("select, dialog, .ss-transcript, input:not([type=range])"))) this.node.focus({ preventScroll: true });
    });
    Object.assign(this.node, { player: this }); // for tests and the console
    this.listening = new AbortController();
    // Among other players, or in a notebook, keys are for the one that has the focus.
    (alone ? document : this.node).addEventListener("keydown", (event) => this.press(/** @type {KeyboardEvent} */ (event)), { signal: this.listening.signal });
  }

  get editing() {
    return this.show.pick === "edit";
  }

  /** A scene may bring its own graph, and then has its own pool. */
  get data() {
    /** @type {(Scene & { data?: Data }) | undefined} */
    const outer = this.cursor?.outer;
    if (!outer?.pool) return this.shared;
    return (outer.data ??= new Data(this.show.drawings.filter(({ key }) => key === outer.drawing)[0], outer.pool));
  }

  /** What clicks choose just now. @returns {Picking} */
  get pick() {
    const { scene } = this.cursor;
    if (scene.task) return this.task.pick;
    if (this.quiz.open?.kind === "vertex") return { count: 1, send: ([vertex]) => this.quiz.answer(vertex) };
    const control = scene.controls.find(({ kind }) => ["pair", "vertices", "edges"].includes(kind));
    if (control?.kind === "edges") return { toggles: control };
    if (control) return { count: control.value.length, send: (vertices) => this.choose(control.name, vertices) };
    const count = scene.takesClicks && { vertex: 1, pair: 2, edit: 0, "": 0 }[this.show.pick];
    return count ? { count, send: this.on.pick } : {};
  }

  /** @param {Drawing} drawing @param {Show} show @param {string} [link] */
  load(drawing, show, link) {
    const same = this.show?.story === show.story && this.drawing.key === drawing.key;
    const start = link ?? (same ? this.cursor.link : "");
    this.drawing = drawing;
    this.show = show;
    this.shared = new Data(drawing, show.pool);
    this.cursor = new Cursor(show);
    this.picked = [];
    this.turning = false;
    if (!same) this.chosen = {};
    if (!same) this.notice.update({ problems: [] });
    this.editor.reset();
    this.quiz.reset();
    this.editor.node.hidden = !this.editing;
    this.node.classList.toggle("ss-wide", show.wide);
    this.node.classList.toggle("ss-lesson", show.quiz);
    this.node.classList.toggle("ss-charted", show.scenes.some(({ charts }) => charts?.length));
    this.progress.know(show.contents);
    this.contents.load(show);
    this.outline.load(this.cursor.stages);
    this.colours = applyTheme(this.node, drawing.palette);
    this.move(() => this.cursor.follow(start));
  }

  /** Forgets the answers, the moves and the zoom. Help with an exercise stays on record. */
  startAfresh() {
    if (this.show.quiz) this.progress.forget(this.show.story);
    this.task.restart();
    this.stage.staged = undefined;
  }

  retheme() {
    const { page, font } = this.colours;
    this.colours = applyTheme(this.node, this.drawing.palette);
    if (this.colours.page !== page || this.colours.font !== font) this.render();
  }

  /**
   * All choices go each time, since a quick series may reach the host as its last one only.
   * @param {string} name @param {number[]} value
   */
  choose(name, value) {
    this.chosen[name] = value;
    this.dials.update(this.cursor.scene.controls, this.chosen);
    this.on.choose?.({ ...this.chosen });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (!this.show || !this.node.isConnected || this.node.inert) return;
    if (this.editing) return this.editor.press(event);
    const action = actionFor(event);
    if (action === "answer") return (this.cursor.scene.task ? this.task : this.quiz).press(event.key);
    if (!action) return;
    event.preventDefault();
    this.act(action);
  }

  /** @param {string} action */
  act(action) {
    const { cursor, quiz, stage, tools } = this;
    const { before, after } = this.show;
    /** @type {Record<string, () => unknown>} */
    const moves = {
      forward: () => (quiz.open ? quiz.skip() : cursor.atEnd && after ? this.turn(1) : cursor.forward()),
      back: () => (cursor.address === "1" && before ? this.turn(-1) : cursor.back()),
      first: () => cursor.go(0),
      last: () => cursor.go(Infinity),
      nextStage: () => cursor.jumpStage(1),
      previousStage: () => cursor.jumpStage(-1),
      enter: () => (cursor.inside ? cursor.forward() : cursor.go(cursor.step, 0)),
      leave: () => cursor.go(cursor.step),
      togglePredict: () => quiz.toggle(),
    };
    if (action in moves) this.move(moves[action]);
    else if (action === "toggleText") this.toggleText();
    else if (action === "togglePlay") this.togglePlay();
    else if (action === "togglePresent" || (action === "escape" && tools.presenting)) tools.togglePresent();
    else stage.adjust(action);
  }

  /**
   * Once, however often the key repeats before the neighbour arrives.
   * @param {number} direction
   */
  turn(direction) {
    if (this.turning) return;
    this.turning = true;
    this.on.turn?.(direction);
  }

  /**
   * Any move by hand stops playing, and so does a question.
   * @param {() => unknown} change
   */
  move(change, keepPlaying = false) {
    clearTimeout(this.timer);
    change();
    const wait = (1000 * SECONDS_PER_STEP) / Number(this.controls.speed.value);
    const playing = keepPlaying && !this.cursor.atEnd && !this.quiz.open;
    this.timer = playing ? setTimeout(() => this.move(() => this.cursor.forward(), true), wait) : 0;
    if (this.show.quiz && !this.quiz.muted) this.progress.see(this.show.story, this.cursor.stepLink);
    if (this.cursor.address !== this.node.dataset.step) this.notice.update({ problems: [] });
    this.render();
    this.on.move?.(this.cursor.link);
  }

  toggleText() {
    this.transcript.toggle();
    this.render();
    this.transcript.node.focus({ preventScroll: true });
  }

  togglePlay() {
    const { cursor } = this;
    if (this.timer) this.move(() => {});
    else this.move(() => (cursor.atEnd ? cursor.go(0) : cursor.forward()), true);
  }

  /** @param {Pick<Under, "vertex"> & Partial<Under>} under */
  click({ vertex, edge }) {
    const { count, send, toggles, edges } = this.pick;
    if (edges && edge) return send?.([edge.a, edge.b]);
    if (toggles && edge) return this.toggle(toggles, edge.a, edge.b);
    if (!count && !toggles) return;
    this.picked = vertex < 0 || this.picked.includes(vertex) ? [] : [...this.picked, vertex];
    if (toggles && this.picked.length === 2) {
      const [a, b] = this.picked.splice(0);
      this.toggle(toggles, a, b);
    } else if (this.picked.length === count) send?.(this.picked.splice(0));
    this.render();
  }

  /** @param {Control} control @param {number} a @param {number} b */
  toggle({ name, value }, a, b) {
    const [edge, marked] = [this.data.edgeNumber(a, b), this.chosen[name] ?? value];
    if (edge >= 0) this.choose(name, marked.includes(edge) ? marked.filter((e) => e !== edge) : [...marked, edge]);
  }

  get hintHtml() {
    const [{ count = 0, toggles, edges }, { picked }] = [this.pick, this];
    if (picked.length) return `${picked.map((v) => this.data.name(v)).join(", ")}: click ${count > 2 ? "the next" : "the other"},`;
    return toggles || edges ? "Click an edge, or its two ends," : count ? `Click ${COUNTS[count]},` : "";
  }

  render() {
    const { data, cursor, picked } = this;
    const question = this.quiz.open;
    const focused = this.node.querySelector(":focus-visible");
    this.task.follow();
    this.budget.follow(cursor.scene.game);
    const { text, panels, blocks, charts } = question ?? this.task.view ?? cursor.scene;
    setHtml(this.sentence, text);
    this.sentence.classList.toggle("ss-question", Boolean(question ?? this.task.round));
    setHtml(this.legend, legendHtml(panels.flatMap(({ layers }) => layers.map((l) => data.layer(l)))));
    /** @param {string[]} kinds */
    const html = (...kinds) =>
      blocks
        .filter(([block]) => kinds.includes(data.at(block).kind))
        .map(([block, current]) => blockHtml(data.at(block), current))
        .join("");
    setHtml(this.gauge, html("gauge"));
    setHtml(this.blocks, html("prose", "code", "proof", "table"));
    setHtml(this.counts, html("counts") + this.task.notesHtml + this.budget.notesHtml);
    setHtml(this.hint, this.hintHtml);
    this.chooser.node.hidden = !this.hintHtml;
    this.chooser.load(data.drawing.labels);
    this.credit.textContent = panels.length ? data.drawing.credit : "";
    this.dials.update(cursor.scene.controls, this.chosen);
    this.quiz.render();
    this.task.render();
    this.tools.render();
    this.notice.update({ unsaved: this.progress.blocked && this.show.contents.length > 0 });
    this.controls.update(cursor, this.show, { playing: Boolean(this.timer), asking: Boolean(question) });
    this.outline.update(cursor.step);
    if (!this.show.quiz) reveal(this.blocks, this.blocks.querySelector(".ss-current"));

    const style = { ...data.drawing.styles.end, marker: { symbol: "circle-open", size: 30 } };
    /** @type {Layer[]} */
    const extra = picked.map((v) => ({ vertices: [v], style, named: true, tags: { [v]: (this.pick.count ?? 0) > 2 || cursor.scene.task ? "✓" : "→ click the other end" } }));
    if (this.editing) extra.push(...this.editor.render());
    const magnify = this.tools.presenting ? PRESENTING_MAGNIFIES : 1;
    const step = `${this.show.story} ${cursor.address}`;
    this.stage.show(data, panels, this.colours, { charts, extra, magnify, step, keepView: this.editing, clickable: Boolean(this.hintHtml) });
    this.transcript.show(data, panels, charts.map((chart) => data.at(chart)), extra);
    this.asText.hidden = !panels.length && !charts.length;
    this.asText.ariaPressed = String(this.transcript.on);
    this.handIn.opener.hidden = !this.show.contents.length;
    this.reader.follow();
    if (focused && !focused.getClientRects().length) this.catchFocus();
    this.node.dataset.step = cursor.address;
  }

  /** The keyboard's focus is never left on a control that has gone. */
  catchFocus() {
    const { task, chooser } = this;
    const next = task.task ? [task.options.querySelector("button"), chooser.field, task.buttons.another, task.buttons.again] : [];
    (next.find((node) => node?.offsetParent) ?? this.node).focus({ preventScroll: true });
  }

  destroy() {
    clearTimeout(this.timer);
    this.task.stop();
    this.listening.abort();
    this.reader.observer.disconnect();
    this.stage.destroy();
    this.node.remove();
  }
}
