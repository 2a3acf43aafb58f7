// Where a scene's pictures and charts would be too small side by side, one shows at a time.

import { button, element, textOf } from "./dom.js";

/** @import { Chart, Panel } from "./format.js" */

const NARROW = matchMedia("(max-width: 600px), (max-height: 540px)");
const ROOM_FOR_TWO = 480; // pixels

export class Tabs {
  key = "";
  titles = "";
  place = 0;

  /** @param {() => void} changed */
  constructor(changed) {
    this.changed = changed;
    this.node = element("div", { class: "ss-tabs", role: "group", "aria-label": "Pictures", hidden: true });
  }

  /**
   * The panels and charts to draw. A chart comes first, unless the graph is waiting for a click.
   * @param {Panel[]} panels @param {Chart[]} charts @param {boolean} clickable @param {number} height @returns {[Panel[], Chart[]]}
   */
  narrow(panels, charts, clickable, height) {
    const all = [...panels, ...charts];
    const fitting = height + this.node.offsetHeight >= ROOM_FOR_TWO ? 2 : 1;
    this.node.hidden = !NARROW.matches || all.length <= fitting;
    if (this.node.hidden) return [panels, charts];
    const titles = all.map(({ title }) => title || "Graph");
    const marked = panels.findIndex((panel) => panel.marked);
    // A dial changes the numbers in a title, and must not change the tab.
    const key = [marked, clickable, ...titles.map((title) => textOf(title).replace(/[\d.,]+/g, ""))].join();
    if (key !== this.key) this.place = marked >= 0 ? marked : clickable || !charts.length ? 0 : panels.length;
    this.key = key;
    if (titles.join() !== this.titles) {
      this.titles = titles.join();
      this.node.replaceChildren(...titles.map((title, i) => button(title, "", () => this.choose(i))));
    }
    [...this.node.children].forEach((tab, i) => tab.setAttribute("aria-pressed", String(i === this.place)));
    const chosen = all[this.place];
    return [panels.filter((panel) => panel === chosen), charts.filter((chart) => chart === chosen)];
  }

  /** @param {number} place */
  choose(place) {
    this.place = place;
    this.changed();
  }
}
