// Edits a graph on its picture. Each edit is sent away by label; the new graph comes back.

import { button, element, entryForm, setHtml } from "./dom.js";

/** @import { Edit, Frame, Grab, Layer, Point, Under } from "./format.js" */
/** @import { Player } from "./player.js" */

const HELP = "Click empty space to add, two vertices to join, an edge to change. Drag to move.";

export class Editor {
  /** @type {number[]} */
  selected = [];
  /** @type {(() => void)[]} */
  putBack = [];

  /** @param {Player} player @param {(edit: Edit) => void} [send] */
  constructor(player, send) {
    this.player = player;
    this.send = send;
    this.title = element("span", { id: "ss-selected" });
    this.field = element("input", { size: 10, "aria-labelledby": "ss-selected" });
    this.remove = button("Delete", "", () => this.edit("delete"));
    this.apply = element("button", { class: "ss-primary" }, "Set");
    const enter = () => this.edit(this.selected.length === 1 ? "rename" : "set edge", { to: this.field.value.trim() });
    this.form = entryForm({ class: "ss-controls" }, enter, this.title, this.field, this.apply, this.remove);
    this.help = element("span", {}, HELP);
    this.node = element("div", { class: "ss-editor" }, this.help, this.form);
  }

  get drawing() {
    return this.player.data.drawing;
  }

  /** From the drawing's unit square back to the plane that the graph lives in. @param {Point} point */
  world(point) {
    return point.map((value, axis) => this.drawing.origin[axis] + this.drawing.extent * value);
  }

  /** @param {Edit["do"]} action @param {Pick<Edit, "at" | "to">} more */
  edit(action, more = {}) {
    this.send?.({ do: action, ends: this.selected.map((v) => this.drawing.labels[v]), ...more });
    this.select([]);
    this.player.node.focus({ preventScroll: true });
  }

  /** @param {Under} under */
  click({ vertex, edge, point }) {
    const [first, second] = this.selected;
    if (vertex >= 0) {
      const joining = first !== undefined && second === undefined;
      this.select(joining ? (vertex === first ? [] : [first, vertex]) : [vertex]);
    } else if (edge) this.select([edge.a, edge.b]);
    else if (first !== undefined) this.select([]);
    else this.edit("add vertex", { at: this.world(point) });
  }

  /** @param {number[]} vertices */
  select(vertices) {
    const { data } = this.player;
    const [a, b] = (this.selected = vertices);
    const weight = b === undefined ? undefined : data.weight(a, b);
    if (b !== undefined) {
      setHtml(this.title, `Weight of ${data.name(a)}–${data.name(b)}`);
      this.field.value = String(weight ?? 1);
    } else if (a !== undefined) {
      setHtml(this.title, "Click another vertex to join it, or rename");
      this.field.value = this.drawing.labels[a];
    }
    const adding = b !== undefined && weight === undefined;
    this.apply.textContent = adding ? "Add edge" : "Set";
    this.remove.hidden = adding;
    this.player.render();
    if (b !== undefined) setTimeout(() => this.field.select());
  }

  /**
   * The vertex follows the pointer here; the server hears only where it lands.
   * @param {number} vertex @param {Frame} frame @returns {Grab | null}
   */
  grab(vertex, frame) {
    if (vertex < 0) return null;
    const { drawing } = this;
    /** @type {Point} */
    const from = [drawing.x[vertex], drawing.y[vertex]];
    /** @param {Point} point */
    const place = (point) => {
      [drawing.x[vertex], drawing.y[vertex]] = point;
      drawing.revision = (drawing.revision ?? 0) + 1;
    };
    return {
      move: (x, y) => {
        const { stage } = this.player;
        if (stage.view) stage.view.touched = true;
        place(frame.point(x, y));
        stage.redraw();
      },
      drop: (x, y) => {
        this.putBack.unshift(() => place(from)); // undo brings this same drawing back
        this.selected = [vertex];
        this.edit("move", { at: this.world(frame.point(x, y)) });
      },
    };
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (/** @type {Element} */ (event.target).closest("input, textarea, canvas") && event.key !== "Escape") return;
    if (event.key === "Escape") this.select([]);
    else if (["Delete", "Backspace"].includes(event.key) && this.selected.length) this.edit("delete");
    else if (event.key === "z" && (event.ctrlKey || event.metaKey)) this.edit("undo");
  }

  reset() {
    this.selected = [];
    this.putBack.splice(0).forEach((undo) => undo());
  }

  /** Updates the toolbar, and returns the layers that mark the selection. @returns {Layer[]} */
  render() {
    const { selected } = this;
    const { styles } = this.drawing;
    this.form.hidden = !selected.length;
    this.help.hidden = !this.form.hidden;
    return [
      { ends: selected.length === 2 ? selected : [], style: styles.truth, tags: {} },
      { vertices: selected, style: styles.end, named: true, tags: {} },
    ];
  }
}
