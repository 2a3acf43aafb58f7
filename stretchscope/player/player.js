// Shows scenes. It knows nothing of any algorithm, and never waits for a server.

import { blockHtml } from "./blocks.js";
import { actionFor, Controls } from "./controls.js";
import { Cursor } from "./cursor.js";
import { Data } from "./data.js";
import { element, reveal, setHtml } from "./dom.js";
import { Editor } from "./editor.js";
import { legendHtml } from "./legend.js";
import { Outline } from "./outline.js";
import { Stage } from "./stage.js";
import { applyTheme } from "./theme.js";

const SECONDS_PER_STEP = 3;
const HINTS = { vertex: "Click a vertex.", pair: "Click two vertices.", edit: "", "": "" };

export class Player {
  /** `on.pick(vertices)` hears of clicks, `on.edit(change)` of edits, and `on.move(address)` of steps. */
  constructor(plotly, on = {}) {
    Object.assign(this, { on, picked: [], timer: 0 });
    const go = (step) => this.move(() => this.cursor.go(step));
    this.stage = new Stage(plotly, {
      click: (under) => (this.editing ? this.editor.click(under) : this.click(under.vertex)),
      grab: (vertex, frame) => (this.editing ? this.editor.grab(vertex, frame) : null),
    });
    this.editor = new Editor(this, on.edit);
    this.controls = new Controls((action) => this.act(action), go);
    this.outline = new Outline(go);
    this.sentence = element("p", { class: "ss-sentence", "aria-live": "polite", "aria-atomic": "true" });
    this.legend = element("ul", { class: "ss-legend", "aria-label": "Legend" });
    this.gauge = element("div");
    this.counts = element("div");
    this.blocks = element("div", { class: "ss-blocks", tabindex: 0, role: "group", "aria-label": "Details" });
    this.hint = element("span", { class: "ss-hint", role: "status" });
    this.credit = element("span");
    this.stage.node.append(this.controls.finer);
    const footer = element("div", { class: "ss-footer" }, this.hint, this.credit);
    this.main = element("div", { class: "ss-main" }, this.sentence, this.stage.node, this.legend, this.controls.node, this.editor.node, footer);
    this.side = element("div", { class: "ss-side" }, this.gauge, this.outline.node, this.blocks, this.counts);
    this.node = element("div", { class: "ss-player", tabindex: -1 }, this.main, this.side);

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

  load(drawing, show, address) {
    const same = this.data?.show.story === show.story && this.data.drawing.key === drawing.key;
    const start = address ?? (same ? this.cursor.address : 1);
    this.data = new Data(drawing, show);
    this.cursor = new Cursor(show.scenes);
    this.picked = [];
    this.editor.reset();
    this.editor.node.hidden = !this.editing;
    this.node.classList.toggle("ss-wide", show.wide);
    this.credit.textContent = drawing.credit;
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
    if (!this.data || !this.node.isConnected) return;
    if (this.editing) return this.editor.press(event);
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    this.act(action);
  }

  act(action) {
    const { cursor } = this;
    if (action === "togglePlay") return this.togglePlay();
    this.move({
      forward: () => cursor.forward(),
      back: () => cursor.back(),
      first: () => cursor.go(0),
      last: () => cursor.go(Infinity),
      nextStage: () => cursor.jumpStage(1),
      previousStage: () => cursor.jumpStage(-1),
      enter: () => (cursor.inside ? cursor.forward() : cursor.go(cursor.step, 0)),
      leave: () => cursor.go(cursor.step),
    }[action]);
  }

  /** Any move by hand stops playing. */
  move(change, keepPlaying = false) {
    clearTimeout(this.timer);
    change();
    const wait = (1000 * SECONDS_PER_STEP) / this.controls.speed.value;
    const playing = keepPlaying && !this.cursor.atEnd;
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
    const { pick } = this.data.show;
    if (!pick || !this.on.pick) return;
    this.picked = vertex < 0 || this.picked.includes(vertex) ? [] : [...this.picked, vertex];
    if (this.picked.length === (pick === "pair" ? 2 : 1)) this.on.pick(this.picked.splice(0));
    this.render();
  }

  render() {
    const { data, cursor, picked } = this;
    const { scene } = cursor;
    setHtml(this.sentence, scene.text);
    setHtml(this.legend, legendHtml(scene.panels.flatMap(({ layers }) => layers.map((l) => data.layer(l)))));
    const html = (...kinds) =>
      scene.blocks
        .filter(([block]) => kinds.includes(data.show.pool[block].kind))
        .map(([block, current]) => blockHtml(data.show.pool[block], current))
        .join("");
    setHtml(this.gauge, html("gauge"));
    setHtml(this.blocks, html("code", "proof", "table"));
    setHtml(this.counts, html("counts"));
    const hint = picked.length ? `From ${data.name(picked[0])}: now click the other end.` : HINTS[data.show.pick];
    setHtml(this.hint, this.on.pick ? hint : "");
    this.controls.update(cursor, Boolean(this.timer));
    this.outline.update(cursor.step);
    reveal(this.blocks, this.blocks.querySelector(".ss-current"));

    const style = { ...data.drawing.styles.end, marker: { symbol: "circle-open", size: 30 } };
    const extra = picked.map((v) => ({ vertices: [v], style, named: true, tags: { [v]: "→ click the other end" } }));
    if (this.editing) extra.push(...this.editor.render());
    this.stage.show(data, scene.panels, this.colours, { extra, keepView: this.editing });
    this.node.dataset.step = cursor.address;
  }

  destroy() {
    clearTimeout(this.timer);
    this.listening.abort();
    this.stage.destroy();
    this.node.remove();
  }
}
