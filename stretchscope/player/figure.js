// A scene's chart, in the player's palette.

import { template } from "./chart.js";
import { element, setHtml, textOf } from "./dom.js";
import { STATIC } from "./picture.js";

/** @import { Chart, Colours, Plotly } from "./format.js" */

/**
 * A copy in which each colour's name has become that colour.
 * @param {unknown} value @param {Record<string, string>} colours @returns {unknown}
 */
function painted(value, colours, key = "") {
  if (Array.isArray(value)) return value.map((each) => painted(each, colours, key));
  if (value && typeof value === "object") {
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, painted(each, colours, name)]));
  }
  return key.endsWith("color") ? colours[String(value)] : value;
}

export class Figure {
  /** @type {Chart | undefined} */
  chart;

  /** @param {Plotly} plotly */
  constructor(plotly) {
    this.plotly = plotly;
    this.plot = element("div", { class: "ss-plot", "aria-hidden": "true" });
    this.canvas = element("div", { class: "ss-graph", role: "img" }, this.plot);
    this.title = element("div", { class: "ss-panel-title" });
    this.node = element("div", { class: "ss-panel" }, this.title, this.canvas);
  }

  /** @param {Chart} chart */
  describe(chart) {
    if (chart.title !== this.chart?.title) this.plotly.purge(this.plot); // or margins of the last one linger
    this.chart = chart;
    setHtml(this.title, chart.title);
    this.canvas.ariaLabel = `A chart: ${textOf(chart.title)}`;
  }

  /** @param {Colours} colours @param {number} magnify */
  draw(colours, magnify) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width < 20 || height < 20) return;
    const { traces, layout } = /** @type {Chart} */ (painted(this.chart, colours));
    const frame = {
      width, height,
      template: template(this.node),
      font: { size: (width < 420 ? 11 : 13) * magnify },
      margin: { l: 8, r: 14, t: 6, b: 6 },
      legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal" },
      showlegend: traces.some(({ showlegend }) => showlegend),
    };
    this.plotly.react(this.plot, traces, { ...frame, ...layout }, STATIC);
  }

  destroy() {
    this.plotly.purge(this.plot);
    this.node.remove();
  }
}
