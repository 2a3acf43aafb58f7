// A scene's chart, in the player's palette.

import { template } from "./chart.js";
import { element, setHtml, textOf } from "./dom.js";
import { STATIC } from "./picture.js";

/** A copy in which each colour's name has become that colour. */
function painted(value, colours, key = "") {
  if (Array.isArray(value)) return value.map((each) => painted(each, colours, key));
  if (value && typeof value === "object") {
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, painted(each, colours, name)]));
  }
  return key.endsWith("color") ? colours[value] : value;
}

export class Figure {
  constructor(plotly) {
    this.plotly = plotly;
    this.plot = element("div", { class: "ss-plot", "aria-hidden": "true" });
    this.canvas = element("div", { class: "ss-graph", role: "img" }, this.plot);
    this.title = element("div", { class: "ss-panel-title" });
    this.node = element("div", { class: "ss-panel" }, this.title, this.canvas);
  }

  describe(chart) {
    if (chart.title !== this.chart?.title) this.plotly.purge(this.plot); // or margins of the last one linger
    this.chart = chart;
    setHtml(this.title, chart.title);
    this.canvas.ariaLabel = `A chart: ${textOf(chart.title)}`;
  }

  draw(colours, magnify) {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width < 20 || height < 20) return;
    const { traces, layout } = painted(this.chart, colours);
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
