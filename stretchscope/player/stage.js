// The panels of a scene, with their shared zoom, hover text and clicks.

import { button, element, icon } from "./dom.js";
import { Figure } from "./figure.js";
import { listenForGestures } from "./gestures.js";
import { edgeAt, vertexAt } from "./hit.js";
import { awaitPlotly, waitingSign } from "./library.js";
import { Picture } from "./picture.js";
import { Tabs } from "./tabs.js";
import { View } from "./view.js";

/** @import { Data } from "./data.js" */
/** @import { Chart, Colours, Grab, Frame, Layer, Panel, Plotly, Ref, Under } from "./format.js" */
/** @import { GetPlotly } from "./library.js" */
/** @typedef {{ data: Data, colours: Colours, panels: Panel[], charts: Chart[], extra: Layer[], magnify: number, clickable: boolean, step: string }} Staged */

const FIT_ICON = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
const FOCUS_ICON = "M12 3v4M12 17v4M3 12h4M17 12h4M12 7a5 5 0 1 0 .01 0";

export class Stage {
  /** @type {Plotly | undefined} */
  plotly;
  /** @type {Promise<void> | undefined} */
  started;
  /** @type {Staged | undefined} */
  staged;
  /** @type {Panel[]} Those of the scene that are on screen. */
  panels = [];
  /** @type {Picture[]} */
  pictures = [];
  /** @type {Figure[]} */
  figures = [];
  view = /** @type {View} */ (/** @type {unknown} */ (undefined)); // until the first scene

  /**
   * For `on.grab`, see gestures.js. `on.ready()` hears that it can draw.
   * @param {GetPlotly} getPlotly
   * @param {{ click(under: Under): void, grab(vertex: number, frame: Frame): Grab | null, ready(): void }} on
   */
  constructor(getPlotly, on) {
    this.getPlotly = getPlotly;
    this.on = on;
    this.grid = element("div", { class: "ss-panels" });
    this.tip = element("div", { class: "ss-tip", hidden: true });
    /** @param {string} path @param {string} name @param {string} action */
    const control = (path, name, action) => button(icon(path), name, () => this.adjust(action));
    this.buttons = element(
      "div",
      { class: "ss-zoom" },
      control("M12 5v14M5 12h14", "Zoom in", "zoomIn"),
      control("M5 12h14", "Zoom out", "zoomOut"),
      control(FOCUS_ICON, "Zoom to what is highlighted", "highlights"),
      control(FIT_ICON, "Show the whole graph", "whole"),
    );
    this.graphs = element("div", { class: "ss-graphs" }, this.grid, this.buttons);
    this.charts = element("div", { class: "ss-charts" });
    this.strips = element("div", { class: "ss-strips" });
    this.board = element("div", { class: "ss-board" }, element("div", { class: "ss-upper" }, this.graphs, this.charts), this.strips);
    this.tabs = new Tabs(() => this.redraw());
    this.sign = waitingSign();
    this.node = element("div", { class: "ss-stage" }, this.board, this.tip);
    this.observer = new ResizeObserver(() => this.redraw());
    this.observer.observe(this.node);
  }

  /**
   * `extra` are resolved layers to draw on top of every panel. A movement plays once for each `step`.
   * @param {Data} data @param {Panel[]} panels @param {Colours} colours
   * @param {{ charts?: Ref<Chart>[], extra?: Layer[], magnify?: number, keepView?: boolean, clickable?: boolean, step?: string }} options
   */
  show(data, panels, colours, { charts = [], extra = [], magnify = 1, keepView = false, clickable = false, step = "" } = {}) {
    if (this.staged?.data.drawing.key !== data.drawing.key) {
      if (keepView && this.view?.covers(data.drawing)) this.view.follow(data.drawing);
      else this.view = new View(data.drawing);
    }
    this.staged = { data, colours, panels, charts: charts.map((chart) => data.at(chart)), extra, magnify, clickable, step };
    this.tip.hidden = true;
    this.sign.hidden = !panels.length && !charts.length;
    this.started ??= this.start();
    this.redraw();
  }

  /** Not before the first scene, whose small file would otherwise share the line with Plotly. */
  async start() {
    this.node.append(this.sign);
    this.plotly = await awaitPlotly(this.getPlotly, this.board, this.sign);
    this.redraw();
    this.on.ready();
  }

  redraw() {
    const { plotly, staged, figures } = this;
    if (!plotly || !staged || !this.node.isConnected) return;
    const [panels, plotted] = this.tabs.narrow(staged.panels, staged.charts, staged.clickable, this.node.clientHeight);
    this.panels = panels;
    while (figures.length > plotted.length) figures.pop()?.destroy();
    while (figures.length < plotted.length) figures.push(new Figure(plotly));
    figures.forEach((figure, i) => {
      (plotted[i].strip ? this.strips : this.charts).append(figure.node);
      figure.describe(plotted[i]);
    });
    this.graphs.hidden = !panels.length;
    this.board.classList.toggle("ss-strip-alone", !panels.length && !this.charts.children.length);
    this.drawPictures(plotly, staged);
    for (const figure of figures) figure.draw(staged.colours, staged.magnify);
  }

  /** @param {Plotly} plotly @param {Staged} staged */
  drawPictures(plotly, { data, colours, extra, magnify, step }) {
    const { panels, pictures } = this;
    while (pictures.length > panels.length) pictures.pop()?.destroy();
    if (!panels.length) return;
    while (pictures.length < panels.length) pictures.push(this.addPicture(plotly));
    this.grid.style.setProperty("--columns", String(this.columns()));
    this.grid.classList.toggle("ss-several", panels.length > 1);
    pictures.forEach((picture, i) => picture.describe(panels[i]));
    const marked = panels.flatMap(({ layers }) => layers.map((layer) => data.layer(layer)))
      .flatMap((layer) => (layer.ends && layer.style.arrows ? layer.ends : layer.named ? (layer.vertices ?? []) : []));
    const { clientWidth, clientHeight } = pictures[0].canvas;
    this.view.suit(marked, data.at(panels[0].closeUp), clientWidth, clientHeight);
    const options = { magnify, step, sparing: panels.length > 1, buttons: this.buttons.getBoundingClientRect() };
    for (const [i, picture] of pictures.entries()) {
      const layers = [...panels[i].layers.map((layer) => data.layer(layer)), ...extra];
      picture.draw(data, layers, this.view, colours, options);
    }
  }

  /** As many as make the graph largest, while a caption still fits. */
  columns() {
    const { clientWidth: width, clientHeight: height } = this.graphs;
    const count = this.panels.length;
    /** @param {number} columns */
    const scale = (columns) =>
      this.view.frame(width / columns, height / Math.ceil(count / columns) - 70).scale * (count % columns ? 0.85 : 1);
    let best = 1;
    for (let columns = 2; columns <= count && width / columns >= 290; columns += 1) {
      if (scale(columns) >= scale(best)) best = columns;
    }
    return best;
  }

  /** @param {string} action */
  adjust(action) {
    if (!this.pictures.length) return;
    /** @param {number} dx @param {number} dy */
    const pan = (dx, dy) => () => this.view.pan(dx, dy, this.pictures[0].frame);
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      zoomIn: () => this.view.zoomBy(1.5),
      zoomOut: () => this.view.zoomBy(1 / 1.5),
      highlights: () => this.fitHighlights(),
      whole: () => this.showWhole(),
      up: pan(0, 80), down: pan(0, -80), left: pan(80, 0), right: pan(-80, 0),
    };
    actions[action]?.();
    this.redraw();
  }

  /** With far vertices, the button alternates between all of the graph and its bulk. */
  showWhole() {
    this.view.reset(!this.view.whole);
    this.view.touched = true;
  }

  fitHighlights() {
    const [{ layers, frame }] = this.pictures;
    const bold = layers.filter(({ style }) => !style.ground);
    const lines = bold.flatMap((layer) => layer.ends ?? (layer.role === "end" ? layer.vertices : []));
    this.view.fit(lines.length ? lines : bold.flatMap((layer) => layer.vertices ?? []), frame);
  }

  /** @param {Plotly} plotly */
  addPicture(plotly) {
    const picture = new Picture(plotly, this.view);
    const follow = () => this.pictures.forEach((each) => each.follow(this.view));
    /** @param {number} x @param {number} y */
    const under = (x, y) => {
      const vertex = vertexAt(picture.frame, this.view.drawing.labels.length, x, y);
      const edge = vertex < 0 ? edgeAt(picture.frame, picture.layers, x, y) : null;
      return { vertex, edge, point: picture.frame.point(x, y) };
    };
    listenForGestures(picture.canvas, {
      hover: (x, y) => this.hover(picture, under(x, y), x, y),
      leave: () => (this.tip.hidden = true),
      click: (x, y) => this.on.click(under(x, y)),
      grab: (x, y) => this.on.grab(under(x, y).vertex, picture.frame),
      pan: (dx, dy) => {
        this.view.pan(dx, dy, picture.frame);
        follow();
      },
      zoom: (factor, x, y) => {
        this.view.zoomBy(factor, picture.frame.point(x, y));
        follow();
      },
      settle: () => this.redraw(),
    });
    this.grid.append(picture.node);
    return picture;
  }

  /** @param {Picture} picture @param {Under} under @param {number} x @param {number} y */
  hover(picture, { vertex, edge }, x, y) {
    if (!this.staged) return;
    const { staged: { data }, tip } = this;
    picture.canvas.style.cursor = vertex >= 0 ? "pointer" : "";
    tip.hidden = vertex < 0 && !edge;
    if (tip.hidden) return;
    const more = edge ? edge.layer.tip : this.panels[this.pictures.indexOf(picture)].tip;
    const head = edge ? `${data.name(edge.a)} – ${data.name(edge.b)}: ${data.length(edge.w)}` : data.name(vertex);
    tip.innerHTML = head + (more ? `<br>${data.fill(more, edge ?? { a: vertex })}` : "");
    const [outer, inner] = [this.node.getBoundingClientRect(), picture.canvas.getBoundingClientRect()];
    const [left, top] = [x + inner.left - outer.left, y + inner.top - outer.top];
    tip.style.left = `${Math.max(0, Math.min(left + 14, outer.width - tip.offsetWidth))}px`;
    tip.style.top = `${top + 20 + tip.offsetHeight > outer.height ? top - tip.offsetHeight - 12 : top + 18}px`;
  }

  destroy() {
    this.observer.disconnect();
    for (const each of [...this.pictures.splice(0), ...this.figures.splice(0)]) each.destroy();
    this.staged = undefined;
  }
}
