// A figure made in Python, in the colours of the page around it.

import { element, setHtml } from "./dom.js";
import { awaitPlotly, waitingSign } from "./library.js";
import { chartTableHtml } from "./tabulate.js";

/** @import { Plotly, PlotlyObject } from "./format.js" */
/** @import { GetPlotly } from "./library.js" */
/** @typedef {HTMLElement & { ssPlotly?: Promise<Plotly | undefined>, ssSize?: ResizeObserver, _fullData?: PlotlyObject[], on?: (name: string, hear: (event: PlotlyObject) => unknown) => void }} ChartNode */

// A finger that drags over a chart means to scroll the page, and the tools would cover the title.
const FINGERS = matchMedia("(pointer: coarse)").matches;
const CONFIG = { displayModeBar: !FINGERS && "hover", displaylogo: false, showSendToCloud: false, typesetMath: false };
const RULE = "rgba(128, 128, 128, 0.25)";
const CLEAR = "rgba(0, 0, 0, 0)";

/** @param {Element} node */
export function template(node) {
  const style = getComputedStyle(node);
  const font = { color: style.color, family: style.fontFamily };
  const axis = { automargin: true, gridcolor: RULE, zerolinecolor: RULE, ticklabelstandoff: 3 };
  const backgrounds = { paper_bgcolor: CLEAR, plot_bgcolor: CLEAR, modebar: { bgcolor: CLEAR } };
  const hoverlabel = { bgcolor: style.getPropertyValue("--st-background-color"), bordercolor: RULE, font };
  const title = { x: 0, xanchor: "left", font: { weight: 600 } };
  return { layout: { ...backgrounds, font, hoverlabel, title, xaxis: { ...axis, showgrid: false }, yaxis: axis } };
}

/** @param {Element} parent @param {PlotlyObject[]} traces @param {PlotlyObject} layout */
function offerTable(parent, traces, layout) {
  const box = element("div", { tabindex: 0, role: "group", "aria-label": "The chart's numbers" });
  const offer = parent.querySelector("details") ?? parent.appendChild(element("details", { class: "ss-numbers" }, element("summary", {}, "This chart as a table"), box));
  const fill = () => offer.open && setHtml(offer.children[1], chartTableHtml(traces, layout));
  offer.ontoggle = fill;
  fill();
}

/**
 * Draws or redraws the chart in `parent`. `onPoint` gets a clicked point's `customdata`.
 * @param {GetPlotly} getPlotly @param {Element} parent @param {string} figure @param {(point: unknown) => void} onPoint
 */
export async function drawChart(getPlotly, parent, figure, onPoint) {
  /** @type {ChartNode} */
  const node = parent.querySelector(".ss-chart") ?? parent.appendChild(element("div", { class: "ss-chart" }, waitingSign()));
  const { data, layout } = JSON.parse(figure);
  node.style.height = `${layout.height}px`;
  const plotly = await (node.ssPlotly ??= awaitPlotly(getPlotly, node, node.children[0]));
  if (!plotly) return;
  await plotly.react(node, data, { ...layout, ...(FINGERS && { dragmode: false }), template: template(node) }, CONFIG);
  offerTable(parent, node._fullData ?? [], layout); // only Plotly can unpack the arrays that Python sends
  if (node.ssSize) return;
  node.on?.("plotly_click", ({ points: [point] }) => point.customdata !== undefined && onPoint(point.customdata));
  node.ssSize = new ResizeObserver(() => {
    if (node.isConnected) return plotly.Plots.resize(node).catch(() => {}); // it refuses while hidden
    node.ssSize?.disconnect();
    plotly.purge(node);
  });
  node.ssSize.observe(node);
}
