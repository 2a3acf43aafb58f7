// Shows scenes. It knows nothing of any algorithm, and never waits for a server.

import { blockHtml } from "./blocks.js";
import { Chooser } from "./chooser.js";
import { actionFor, Controls } from "./controls.js";
import { Cursor } from "./cursor.js";
import { Data } from "./data.js";
import { element, reveal, setHtml } from "./dom.js";
import { Editor } from "./editor.js";
import { legendHtml } from "./legend.js";
import { Outline } from "./outline.js";
import { Quiz } from "./quiz.js";
import { Stage } from "./stage.js";
import { applyTheme } from "./theme.js";
import { Tools } from "./tools.js";

const SECONDS_PER_STEP = 3;
const PRESENTING_MAGNIFIES = 1.4;
const HINTS = { vertex: "Click a vertex,", pair: "Click two vertices," };

export class Player {
  /**
   * `on.pick(vertices)` hears of clicks, `on.edit(change)` of edits, `on.move(address)` of steps,
   * and `on.turn(direction)` of a step past either end, where the show has a neighbour there.
   */
  constructor(plotly, on = {}) {
    Object.assign(this, { on, picked: [], timer: 0 });
    const go = (step) => this.move(() => this.cursor.go(step));
    this.node = element("div", { class: "ss-player", tabindex: -1 });
    this.stage = new Stage(plotly, {
      click: (under) => (this.editing ? this.editor.click(under) : this.click(under.vertex)),
      grab: (vertex, frame) => (this.editing ? this.editor.grab(vertex, frame) : null),
    });
    this.controls = new Controls((action) => this.act(action), go);
    this.outline = new Outline(go);
    this.editor = new Editor(this, on.edit);
    this.quiz = new Quiz(this);
    this.tools = new Tools(this);
    this.chooser = new Chooser((vertex) => this.click(vertex));
    this.sentence = element("p", { class: "ss-sentence", "aria-live": "polite", "aria-atomic": "true" });
    this.legend = element("ul", { class: "ss-legend", "aria-label": "Legend" });
    this.gauge = element("div", { class: "ss-gauge-slot" });
    this.counts = element("div");
    this.blocks = element("div", { class: "ss-blocks", tabindex: 0, role: "group", "aria-label": "Details" });
    this.hint = element("span", { role: "status" });
    this.credit = element("span", { class: "ss-credit" });

    this.stage.node.append(this.controls.finer);
    this.controls.node.append(this.editor.node, this.tools.node);
    const footer = element("div", { class: "ss-footer" }, this.hint, this.chooser.node, this.credit);
    this.node.append(
      element("div", { class: "ss-main" }, this.sentence, this.quiz.node, this.stage.node, this.legend, this.controls.node, footer),
      element("div", { class: "ss-side" }, this.gauge, this.outline.node, this.blocks, this.counts),
    );

    // After a click the keys must step, not press the clicked button again.
    this.node.addEventListener("pointerup", ({ target }) => {
      if (!target.closest("select, input")) this.node.focus({ preventScroll: true });
    });
    this.node.player = this; // for tests and the console
    this.listening = new AbortController();
    document.addEventListener("keydown", (event) => this.press(event), { signal: this.listening.signal });
  }

  get editing() {
    return this.data.show.pick === "edit";
  }

  /** What a click chooses just now. */
  get pick() {
    return this.quiz.open?.kind === "vertex" ? "vertex" : this.cursor.scene.takesClicks && this.data.show.pick;
  }

  load(drawing, show, address) {
    const same = this.data?.show.story === show.story && this.data.drawing.key === drawing.key;
    const start = address ?? (same ? this.cursor.address : 1);
    this.data = new Data(drawing, show);
    this.cursor = new Cursor(show.scenes);
    this.picked = [];
    this.turning = false;
    this.editor.reset();
    this.quiz.reset();
    this.editor.node.hidden = !this.editing;
    this.node.classList.toggle("ss-wide", show.wide);
    this.node.classList.toggle("ss-lesson", show.quiz);
    this.credit.textContent = drawing.credit;
    this.chooser.load(drawing.labels);
    this.outline.load(this.cursor.stages);
    this.colours = applyTheme(this.node, drawing.palette);
    this.move(() => (this.cursor.address = start));
  }

  retheme() {
    const before = this.colours.page;
    this.colours = applyTheme(this.node, this.data.drawing.palette);
    if (this.colours.page !== before) this.render();
  }

  press(event) {
    if (!this.data || !this.node.isConnected || this.node.inert) return;
    if (this.editing) return this.editor.press(event);
    const action = actionFor(event);
    if (action === "answer") return this.quiz.press(event.key);
    if (!action) return;
    event.preventDefault();
    this.act(action);
  }

  act(action) {
    const { cursor, quiz, stage, tools } = this;
    const { before, after } = this.data.show;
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
    else if (action === "togglePlay") this.togglePlay();
    else if (action === "togglePresent" || (action === "escape" && tools.presenting)) tools.togglePresent();
    else stage.adjust(action);
  }

  /** Once, however often the key repeats before the neighbour arrives. */
  turn(direction) {
    if (this.turning) return;
    this.turning = true;
    this.on.turn(direction);
  }

  /** Any move by hand stops playing, and so does a question. */
  move(change, keepPlaying = false) {
    clearTimeout(this.timer);
    change();
    const wait = (1000 * SECONDS_PER_STEP) / this.controls.speed.value;
    const playing = keepPlaying && !this.cursor.atEnd && !this.quiz.open;
    this.timer = playing ? setTimeout(() => this.move(() => this.cursor.forward(), true), wait) : 0;
    this.render();
    this.on.move?.(this.cursor.address);
  }

  togglePlay() {
    const { cursor } = this;
    if (this.timer) this.move(() => {});
    else this.move(() => (cursor.atEnd ? cursor.go(0) : cursor.forward()), true);
  }

  click(vertex) {
    const { pick } = this;
    if (this.quiz.open?.kind === "vertex") return vertex >= 0 && this.quiz.answer(vertex);
    if (!pick) return;
    this.picked = vertex < 0 || this.picked.includes(vertex) ? [] : [...this.picked, vertex];
    if (this.picked.length === (pick === "pair" ? 2 : 1)) this.on.pick(this.picked.splice(0));
    this.render();
  }

  render() {
    const { data, cursor, picked } = this;
    const question = this.quiz.open;
    const { text, panels, blocks } = question ?? cursor.scene;
    setHtml(this.sentence, text);
    setHtml(this.legend, legendHtml(panels.flatMap(({ layers }) => layers.map((l) => data.layer(l)))));
    const html = (...kinds) =>
      blocks
        .filter(([block]) => kinds.includes(data.show.pool[block].kind))
        .map(([block, current]) => blockHtml(data.show.pool[block], current))
        .join("");
    setHtml(this.gauge, html("gauge"));
    setHtml(this.blocks, html("prose", "code", "proof", "table"));
    setHtml(this.counts, html("counts"));
    const hint = HINTS[this.pick];
    setHtml(this.hint, picked.length ? `From ${data.name(picked[0])}: click the other end,` : (hint ?? ""));
    this.chooser.node.hidden = !hint;
    this.quiz.render();
    this.tools.render();
    this.controls.update(cursor, data.show, { playing: Boolean(this.timer), asking: Boolean(question) });
    this.outline.update(cursor.step);
    reveal(this.blocks, this.blocks.querySelector(".ss-current"));

    const style = { ...data.drawing.styles.end, marker: { symbol: "circle-open", size: 30 } };
    const extra = picked.map((v) => ({ vertices: [v], style, named: true, tags: { [v]: "→ click the other end" } }));
    if (this.editing) extra.push(...this.editor.render());
    const magnify = this.tools.presenting ? PRESENTING_MAGNIFIES : 1;
    this.stage.show(data, panels, this.colours, { extra, magnify, keepView: this.editing });
    this.node.dataset.step = cursor.address;
  }

  destroy() {
    clearTimeout(this.timer);
    this.listening.abort();
    this.stage.destroy();
    this.node.remove();
  }
}
