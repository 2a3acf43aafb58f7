// The row of buttons under the picture, and the keys that do the same.

import { button, element, icon, setHtml } from "./dom.js";

/** @import { Cursor } from "./cursor.js" */
/** @import { Show } from "./format.js" */

const PLAY = icon("M7 5v14l12-7Z");
const PAUSE = icon("M8 5v14M16 5v14");
const SPEEDS = [0.5, 1, 2, 4];

// A presenter's clicker sends PageUp and PageDown, so they move by one step.
/** @type {Record<string, string | undefined>} */
const KEYS = {
  ArrowRight: "forward", PageDown: "forward", ArrowLeft: "back", PageUp: "back",
  "Shift+ArrowRight": "nextStage", "Shift+ArrowLeft": "previousStage",
  ArrowDown: "enter", ArrowUp: "leave", Home: "first", End: "last", " ": "togglePlay",
  p: "togglePredict", f: "togglePresent", t: "toggleText", Escape: "escape",
  "+": "zoomIn", "Shift++": "zoomIn", "=": "zoomIn", "-": "zoomOut", 0: "whole", w: "up", a: "left", s: "down", d: "right",
};
const TAKES_KEYS = `input:not(.ss-scrub, [type=checkbox]), textarea, select, [contenteditable],
  [role=slider], [role=listbox], [role=menu], dialog, [role=dialog], [role=tab], [role=radio], [role=radiogroup], canvas`;
const TAKES_SPACE = "button, a, summary, input[type=checkbox]";

/**
 * The name of the action for a key press, unless the focused control wants the key.
 * @param {KeyboardEvent} event
 */
export function actionFor(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return undefined;
  const target = event.target instanceof Element ? event.target : null;
  // A clicker must work even while the caret is in one of the player's own fields.
  const clicker = event.key.startsWith("Page") && target?.matches(".ss-player input");
  if (target?.closest(TAKES_KEYS) && !clicker) return undefined;
  if (/^[1-9]$/.test(event.key)) return "answer";
  // The side column and the text form scroll with the up and down keys, when they have the focus.
  if (/^Arrow(Up|Down)$/.test(event.key) && target?.matches(".ss-blocks, .ss-transcript")) return undefined;
  if (event.key === " " && target?.closest(TAKES_SPACE)) return undefined;
  return KEYS[(event.shiftKey ? "Shift+" : "") + event.key];
}

export class Controls {
  /** @param {(action: string) => void} act @param {(step: number) => void} go */
  constructor(act, go) {
    this.inside = false;
    this.back = button(icon("M15 5l-7 7 7 7"), "Back (←)", () => act("back"));
    this.forward = button(icon("M9 5l7 7-7 7"), "Forward (→)", () => act("forward"), { class: "ss-primary" });
    this.play = button(PLAY, "Play (space)", () => act("togglePlay"));
    /** @type {HTMLInputElement} */
    this.scrub = element("input", {
      type: "range", min: 1, class: "ss-scrub", "aria-label": "Step", oninput: () => go(this.scrub.valueAsNumber - 1),
    });
    this.place = element("span", { class: "ss-place" });
    this.speed = element(
      "select",
      { "aria-label": "Speed", title: "Speed" },
      ...SPEEDS.map((speed) => element("option", { value: speed, selected: speed === 1 }, `${speed}×`)),
    );
    this.steps = element("div", { class: "ss-steps" }, this.back, this.forward, this.play, this.speed, this.scrub, this.place);
    this.node = element("div", { class: "ss-controls" }, this.steps);
    this.finer = button("", "", () => act(this.inside ? "leave" : "enter"), { class: "ss-finer" });
    this.next = button("", "", () => act("forward"), { class: "ss-next" });
  }

  /** @param {Cursor} cursor @param {Show} show @param {{ playing: boolean, asking: boolean }} state */
  update(cursor, { before, after }, { playing, asking }) {
    const { scenes, outer, step, inside } = cursor;
    this.inside = inside;
    this.steps.hidden = scenes.length < 2 && !before && !after;
    this.back.setAttribute("aria-disabled", String(step === 0 && !inside && !before));
    this.forward.setAttribute("aria-disabled", String(cursor.atEnd && !after && !asking));
    setHtml(this.play, playing ? PAUSE : PLAY);
    this.play.title = this.play.ariaLabel = playing ? "Pause (space)" : "Play (space)";
    Object.assign(this.scrub, { max: scenes.length, value: step + 1 });
    this.place.textContent = `${cursor.address} / ${scenes.length}`;
    this.finer.hidden = asking || !outer.finer.length;
    setHtml(this.finer, inside ? `↑ Back out (${cursor.finer + 1} of ${outer.finer.length})` : `↓ ${outer.inside}`);
    this.next.hidden = asking || !cursor.atEnd || !after;
    setHtml(this.next, `Next: ${after} →`);
  }
}
