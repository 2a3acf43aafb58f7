// One panel: the bulk of the edges on a plot underneath, the step's highlights on one above.

import { element, setHtml } from "./dom.js";
import { labelTrace } from "./labels.js";
import { landShapes, lineShapes, pixelLayout, vertexMarks } from "./marks.js";
import { Motion } from "./motion.js";

/** @import { Data } from "./data.js" */
/** @import { Colours, Layer, Panel, Plotly, PlotlyObject } from "./format.js" */
/** @import { View } from "./view.js" */

export const STATIC = { staticPlot: true, displayModeBar: false, showSendToCloud: false, typesetMath: false };
const DOTS_ON_TOP_UP_TO = 150;

export class Picture {
  /** @type {Layer[]} */
  layers = [];
  groundKey = "";
  motion = new Motion();

  /** @param {Plotly} plotly @param {View} view */
  constructor(plotly, view) {
    this.plotly = plotly;
    this.frame = view.frame(0, 0);
    this.drawn = this.frame;
    this.ground = element("div", { class: "ss-plot ss-ground" });
    this.top = element("div", { class: "ss-plot" });
    this.sheet = element("div", { class: "ss-sheet", "aria-hidden": "true" }, this.ground, this.top, this.motion.node);
    this.canvas = element("div", { class: "ss-canvas", role: "img", "aria-label": "The graph. The button Text, or the key T, writes it out" }, this.sheet);
    this.title = element("div", { class: "ss-panel-title" });
    this.caption = element("div", { class: "ss-caption" });
    this.node = element("div", { class: "ss-panel" }, this.title, this.canvas, this.caption);
  }

  /**
   * Text first, for all panels, since it decides how much room is left to draw in.
   * @param {Panel} panel
   */
  describe(panel) {
    setHtml(this.title, panel.title);
    setHtml(this.caption, panel.caption);
    this.node.classList.toggle("ss-marked", panel.marked);
  }

  /** @param {Data} data @param {Layer[]} layers @param {View} view @param {Colours} colours @param {{ magnify: number, sparing: boolean, step: string, buttons: DOMRect }} options */
  draw(data, layers, view, colours, { magnify, sparing, step, buttons }) {
    const frame = view.frame(this.canvas.clientWidth, this.canvas.clientHeight);
    this.frame = this.drawn = frame;
    this.layers = layers;
    this.sheet.style.transform = "";
    if (frame.width < 20 || frame.height < 20) return;
    // Marks shrink where vertices stand close together.
    const gap = frame.scale * Math.sqrt((view.width * view.height + 0.05) / data.drawing.labels.length);
    const size = magnify * Math.max(0.62, Math.min(1, gap / 45));
    /** @param {Layer[]} some */
    const marks = (some) => {
      /** @type {PlotlyObject[]} */
      const shapes = [];
      /** @type {PlotlyObject[]} */
      const traces = [];
      for (const layer of some) {
        if (layer.ends) shapes.push(...lineShapes(layer, frame, colours, size));
        else {
          const made = vertexMarks(layer, frame, colours, size);
          shapes.push(...made.shapes);
          traces.push(...made.traces);
        }
      }
      return { shapes, traces };
    };

    const everyone = { vertices: [...data.drawing.labels.keys()], style: data.drawing.styles.vertex };
    const [below, above] = [layers.filter((l) => l.style.ground), layers.filter((l) => !l.style.ground)];
    const key = [frame.key, colours.page, size, ...below.map((l) => `${l.role}${l.identity ?? l.ends}`)].join();
    if (everyone.vertices.length > DOTS_ON_TOP_UP_TO) below.push(everyone);
    else above.unshift(everyone);
    if (key !== this.groundKey) {
      const { shapes, traces } = marks(below);
      shapes.unshift(...landShapes(data.drawing.outline, frame, colours));
      this.plotly.react(this.ground, traces, pixelLayout(frame, shapes), STATIC);
      this.groundKey = key;
    }
    const { shapes, traces } = marks(above);
    const { x, y } = this.canvas.getBoundingClientRect();
    const hidden = [buttons.left - x, buttons.top - y, buttons.right - x, buttons.bottom - y];
    traces.push(labelTrace(data, layers, frame, colours, { size, magnify, sparing, hidden }));
    this.plotly.react(this.top, traces, pixelLayout(frame, shapes), STATIC);
    this.motion.follow(step, layers, frame, size);
  }

  /**
   * During a gesture, move both plots as they are; they are redrawn when it ends.
   * @param {View} view
   */
  follow(view) {
    const { drawn } = this;
    this.frame = view.frame(drawn.width, drawn.height);
    const ratio = this.frame.scale / drawn.scale;
    const [x, y] = [this.frame.left - ratio * drawn.left, this.frame.top - ratio * drawn.top];
    this.sheet.style.transform = `translate(${x}px, ${y}px) scale(${ratio})`;
  }

  destroy() {
    this.plotly.purge(this.ground);
    this.plotly.purge(this.top);
    this.node.remove();
  }
}
