// Puts the player and the charts into a Streamlit page.

import { replaceAddress } from "./address.js";
import { drawChart } from "./chart.js";
import { stepProblems } from "./cursor.js";
import { element } from "./dom.js";
import { loadPlotly } from "./library.js";
import { Player } from "./player.js";

/** @import { Drawing } from "./format.js" */
/**
 * What ui/component.py sends: a show, a graph or a figure.
 * @typedef {{ plotly: string, drawing: string, jump: [token: string, step: string], show: string }} ShowData
 * @typedef {{ key: string, graph: string }} GraphData
 * @typedef {{ plotly: string, figure: string }} FigureData
 */
/** @typedef {HTMLElement & { ssMount?: Mount }} Parent */
/** @typedef {(name: string, value: unknown) => void} Send */

const BOTTOM_GAP = 6;
const LEAST_HEIGHT = 430;

// The graph comes in a component of its own, so that Streamlit need not send it again.
/** @type {Map<string, Drawing>} */
const drawings = new Map();
/** @type {Set<Mount>} */
const waiting = new Set();
/** @type {Promise<unknown> | undefined} */
let assets;
let lastJump = "";

/** @param {HTMLElement} node */
function loaded(node) {
  document.head.append(node);
  return new Promise((resolve, reject) => Object.assign(node, { onload: resolve, onerror: reject }));
}

/**
 * Starts Plotly, and waits only for the style sheets. Only the first call loads anything.
 * @param {string} plotlyUrl
 */
export function loadAssets(plotlyUrl) {
  const sheets = ["player.css", "budget.css"].map((name) => new URL(name, import.meta.url));
  assets ??= Promise.all(sheets.map((href) => loaded(element("link", { rel: "stylesheet", href }))));
  loadPlotly(plotlyUrl);
  return assets;
}

/**
 * The step goes straight into the address bar: the server has no use for it.
 * @param {string} link
 */
function urlOfStep(link) {
  const url = new URL(location.href);
  if (link === "1") url.searchParams.delete("step");
  else url.searchParams.set("step", link);
  return url;
}

class Mount {
  /** @param {Parent} parent @param {ShowData} data @param {Send} send */
  constructor(parent, data, send) {
    this.parent = parent;
    this.data = data;
    this.send = send;
    /** @type {Player | undefined} */
    this.player = undefined;
    this.shown = "";
    this.timer = 0;
    this.fit = () => {
      if (!this.player || this.player.tools.presenting) return;
      const { node } = this.player;
      const scrolled = node.closest("section")?.scrollTop ?? 0;
      const room = innerHeight - (node.getBoundingClientRect().top + scrolled) - BOTTOM_GAP;
      node.style.setProperty("--ss-height", `${Math.max(LEAST_HEIGHT, room)}px`);
    };
    // What stands above the player may grow or shrink, and Streamlit gives no notice of removal.
    this.watch = setInterval(() => (parent.isConnected ? this.fit() : this.destroy()), 400);
  }

  /** @param {ShowData} data @param {Send} send */
  async update(data, send) {
    this.data = data;
    this.send = send;
    await loadAssets(data.plotly);
    this.refresh();
  }

  refresh() {
    const drawing = drawings.get(this.data.drawing);
    waiting[drawing ? "delete" : "add"](this);
    if (!drawing || !this.parent.isConnected) return;
    if (!this.player) {
      const course = new URL("../..", import.meta.url).pathname; // the app's base path, on every page
      this.player = new Player(() => loadPlotly(this.data.plotly), {
        pick: (vertices) => this.send("event", { pick: vertices }),
        edit: (change) => this.send("event", change),
        choose: (choices) => this.send("event", { choices }),
        open: (name) => this.send("event", { open: name }),
        turn: (direction) => this.send("event", { turn: direction }),
        another: () => this.send("event", { another: true }),
        move: (link) => this.moved(link),
      }, { course });
      this.parent.append(this.player.node);
    }
    this.fit();
    // A link, a saved file or a new chapter names the step to start at, once.
    const [jump, step] = this.data.jump;
    const inAddress = new URLSearchParams(location.search).get("step");
    const returning = this.shown ? undefined : inAddress;
    const link = jump === lastJump ? (returning ?? undefined) : step;
    const linked = jump !== lastJump && step === inAddress;
    lastJump = jump;
    if (this.shown === this.data.show && this.player.drawing === drawing && link === undefined) {
      this.player.turning = false;
      this.player.retheme();
      this.moved(this.player.cursor.link);
      return;
    }
    this.shown = this.data.show;
    this.player.load(drawing, JSON.parse(this.shown), link);
    if (linked) this.player.notice.update({ problems: stepProblems(step, this.player.show) });
  }

  /** @param {string} link */
  moved(link) {
    clearTimeout(this.timer);
    const page = location.pathname; // a late write must not reach the next page
    const wanted = () => (this.parent.isConnected && location.pathname === page ? urlOfStep(link) : null);
    this.timer = setTimeout(() => this.parent.isConnected && replaceAddress(wanted), 80);
  }

  destroy() {
    clearInterval(this.watch);
    waiting.delete(this);
    this.player?.destroy();
    delete this.parent.ssMount;
  }
}

/**
 * Streamlit calls this again on every change of data or theme.
 * @param {{ data: ShowData | GraphData | FigureData, parentElement: Parent, setTriggerValue: Send }} component
 */
export async function mount({ data, parentElement, setTriggerValue }) {
  if ("figure" in data) {
    /** @param {unknown} point */
    const onPoint = (point) => setTriggerValue("point", point);
    await loadAssets(data.plotly);
    return drawChart(() => loadPlotly(data.plotly), parentElement, data.figure, onPoint);
  }
  if ("graph" in data) {
    if (!drawings.has(data.key)) drawings.set(data.key, JSON.parse(data.graph));
    for (const key of [...drawings.keys()].slice(0, -12)) if (key !== data.key) drawings.delete(key);
    for (const each of [...waiting]) each.refresh();
    return;
  }
  parentElement.ssMount ??= new Mount(parentElement, data, setTriggerValue);
  parentElement.ssMount.update(data, setTriggerValue);
}
