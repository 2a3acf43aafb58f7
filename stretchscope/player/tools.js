// Predict, Present, and the menu of downloads and keys.

import { button, element, fold } from "./dom.js";
import { saveHandout, savePng, saveSvg } from "./downloads.js";

/** @import { Player } from "./player.js" */

const KEYS = [
  ["← →, PageUp, PageDown", "step"], ["Shift ← →", "jump a stage"], ["↓ ↑", "into and out of finer steps"],
  ["Home, End", "first, last"], ["Space", "play"], ["+ − 0", "zoom"], ["W A S D", "pan"],
  ["P", "predict"], ["1 2 3 …", "answer"], ["F", "present"], ["T", "the picture as text"],
];

export class Tools {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.predict = button("Predict", "", () => player.act("togglePredict"), { title: "Ask me before a step (P)" });
    this.present = button("Present", "", () => this.togglePresent(), { title: "Full screen, with large type (F)", class: "ss-presenter" });
    /** @param {string} name @param {(player: Player) => unknown} save */
    const item = (name, save) =>
      button(name, "", () => {
        fold(this.menu);
        save(player);
      });
    this.savers = [item("This step as SVG", saveSvg), item("This step as PNG", savePng), item("All steps as a handout", saveHandout)];
    this.captioned = element("input", { type: "checkbox" });
    const rows = KEYS.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
    /** @type {HTMLDetailsElement} */
    this.menu = element(
      "details",
      { class: "ss-menu", onkeydown: ({ key }) => key === "Escape" && fold(this.menu) },
      element("summary", { "aria-label": "Downloads and keys", title: "Downloads and keys" }, "⋯"),
      element("div", {}, ...this.savers.slice(0, 2), element("label", {}, this.captioned, " with its sentence"), this.savers[2], element("table", {}, ...rows)),
    );
    this.node = element("div", { class: "ss-controls" }, this.predict, this.present, this.menu);
    player.node.addEventListener("fullscreenchange", () => this.setPresenting(player.node.matches(":fullscreen")));
    player.node.addEventListener("pointerdown", ({ target }) => this.menu.contains(/** @type {Node} */ (target)) || (this.menu.open = false));
  }

  get presenting() {
    return this.player.node.classList.contains("ss-present");
  }

  /** Where full screen is refused, as in some frames, the player still fills the window. */
  togglePresent() {
    const on = !this.presenting;
    this.setPresenting(on);
    if (on) this.player.node.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** @param {boolean} on */
  setPresenting(on) {
    this.player.node.classList.toggle("ss-present", on);
    this.player.render();
  }

  render() {
    const { show, quiz, stage } = this.player;
    if (!show) return;
    for (const saver of this.savers) saver.disabled = !stage.plotly;
    const hasQuestions = show.scenes.some(({ question }) => question);
    this.predict.hidden = show.quiz || !(hasQuestions || quiz.on);
    this.predict.setAttribute("aria-pressed", String(Boolean(quiz.on)));
    this.present.setAttribute("aria-pressed", String(this.presenting));
  }
}
