// What the budget game says of a bill: its bars, its verdict and its tables.

/** @import { Bill, Score } from "./bill.js" */
/** @import { Html, Trial } from "./format.js" */

import { blockHtml } from "./blocks.js";

const M = "<i>m</i>";

export const setName = (/** @type {number} */ i) => `<i>S</i><sub>${i}</sub>`;
export const sets = (/** @type {number} */ count) => `${count} set${count === 1 ? "" : "s"}`;
export const whole = (/** @type {number} */ x) => Math.round(x).toLocaleString("en-US");
/** @param {number} x @param {"short" | "long"} compactDisplay */
const compact = (x, compactDisplay = "long") => x.toLocaleString("en-US", { notation: "compact", compactDisplay, maximumSignificantDigits: 3 });
export const roughly = (/** @type {number} */ x) => (x < 1e6 ? whole(x) : compact(x));
const amount = (/** @type {number} */ x) => (x < 1000 ? x.toFixed(1) : roughly(x));
const brief = (/** @type {number} */ x) => (x < 100 ? amount(x) : compact(x, "short"));
const percent = (/** @type {number} */ share) => `${(100 * share).toLocaleString("en-US", { maximumSignificantDigits: 3 })}%`;
const portion = (/** @type {number} */ share) => (share === 1 ? "all" : share >= 1e-3 ? percent(share) : `1 in ${roughly(1 / share)}`);
const sum = (/** @type {number[]} */ xs) => xs.reduce((a, b) => a + b, 0);

/** @param {number} x */
export function large(x) {
  if (x < 1e6) return whole(x);
  const [first, power] = x.toExponential(1).split("e").map(Number);
  const [words, factor] = first === 1 ? ["", ""] : [`${first} × `, `<mn>${first}</mn><mo>×</mo>`];
  return `<math alttext="${words}10^${power}">${factor}<msup><mn>10</mn><mn>${power}</mn></msup></math>`;
}

/** The work that fills a bar. Thorup–Zwick's runs off the scale only where it would dwarf the others. @param {Bill} bill @param {Trial} [trial] */
function scaleOf(bill, trial) {
  const { classic } = bill.prices;
  const near = 2.5 * bill.least(Math.max(1, bill.places.length - 1));
  return classic > 2 * near ? near : Math.max(classic, ...(trial?.classic ?? []));
}

/** @param {Bill} bill @param {Trial} [trial] */
export function barsHtml(bill, trial) {
  const { game, prices, places, parts, work } = bill;
  const full = scaleOf(bill, trial);
  const at = (/** @type {number} */ x) => `${Math.min(100, (100 * x) / full)}%`;
  /** @param {Html} name @param {string} colour @param {{ share?: number, looks: number }} part @param {number[]} measured */
  const row = (name, colour, { share, looks }, measured = []) => {
    const value = (share ?? 1) * looks;
    const dots = measured.map((x) => `<b style="left:${at(x)}"></b>`).join("");
    const goal = colour === "walk" && game.goal ? `<u style="left:${at(game.goal)}"></u>` : "";
    const cut = value > full ? "<em>bar cut short</em>" : "";
    const bar = `<div class="ss-track ss-${colour}" aria-hidden="true"><span${cut && ' class="ss-cut"'} style="width:${at(value)}"></span>${cut}${dots}${goal}</div>`;
    const factors = share ? [portion(share), `× ${amount(looks)}`] : ["", ""];
    const cells = [...factors, bar, `${amount(value)}·${M}`, ...(trial ? [`${amount(sum(measured) / measured.length)}·${M}`] : [])];
    return `<tr class="ss-for-${colour}"><th scope="row">${name}</th>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  };
  const rows = parts.map((part, i) => {
    const measured = trial?.parts.map((each) => each[i]);
    const from = `from ${i ? setName(i - 1) : "all"}`;
    if (i < places.length) return row(`${i ? `Tier ${i}` : "Near part"} <small>on <i>G</i><sub>${setName(i)}</sub>, ${from}</small>`, "kept", part, measured);
    if (i === places.length) return row(`${game.mostSets === 1 ? "Far part" : "Last oracle"} <small>on <i>G</i>, ${from}</small>`, "bunch", part, measured);
    return row(`Making ${sets(places.length)}`, "sample", part, measured);
  });
  const head = ["Part", "edges", "× looks at each", trial ? "● measured, one seed" : game.goal ? "┆ the budget" : "", "predicted", ...(trial ? ["measured"] : [])];
  const totals = row("Your bill", "walk", { looks: work }, trial?.parts.map(sum)) + row("Thorup–Zwick", "faint", { share: 1, looks: prices.classic }, trial?.classic);
  const means = trial ? ` Measured figures are means of ${trial.parts.length} seeds.` : "";
  return `<p><i>G</i> has ${large(prices.n)} vertices, all joined. A bill of ${M} is one look at each of its edges.${means}</p>
    <table><tr>${head.map((name) => (name ? `<th scope="col">${name}</th>` : "<td></td>")).join("")}</tr>${rows.join("")}${totals}</table>`;
}

/** @param {Bill} bill @param {Trial} [trial] */
export function verdictHtml(bill, trial) {
  const { game, prices, places, work } = bill;
  const said = `Predicted: ${amount(work)}·${M}, or ${percent(work / prices.classic)} of Thorup–Zwick's work.`;
  if (game.goal) return `${said} <strong>${bill.meetsGoal ? "✓ That is within" : "That is over"} the budget of ${game.goal}·${M}.</strong>`;
  if (trial) {
    const shares = trial.parts.map((parts, seed) => percent(sum(parts) / trial.classic[seed]));
    const kept = trial.worstStretch <= 2 * game.k - 1 ? "within" : "above";
    return `${said} Measured: ${shares.join(", ")}. The worst stretch of any pair was ${trial.worstStretch.toFixed(2)}, ${kept} the promised ${2 * game.k - 1}.`;
  }
  const [best, these] = [bill.score(places.length), sets(places.length)];
  if (!best) return said;
  if (best.shown) return `${said} The best with ${these}, as shown: ${amount(best.work)}·${M}.${best.own ? ` Your own best: ${amount(best.own)}·${M}.` : ""}`;
  return `${said} ${work <= 1.01 * bill.least(places.length) ? `<strong>✓ Within 1% of the best for ${these}.</strong>` : `Your best with ${these}: ${amount(best.work)}·${M}.`}`;
}

/** @param {Bill} bill */
export function scoresHtml(bill) {
  const { game, prices } = bill;
  const counts = Array.from({ length: game.mostSets }, (_, i) => i + 1);
  const tried = game.prices.filter(({ n }) => counts.some((count) => bill.score(count, n)));
  if (!tried.length) return "";
  const rows = tried.map(({ n }) => {
    const scores = counts.map((count) => bill.score(count, n));
    const works = scores.flatMap((score) => score?.work ?? []);
    /** @param {Score | undefined} score */
    const cell = (score) => {
      if (!score) return "";
      const written = brief(score.work) + (score.shown ? "*" : "");
      const own = score.shown && score.own && n === prices.n ? `<br>${brief(score.own)}` : "";
      return (works.length > 1 && score.work === Math.min(...works) ? `<strong class="ss-tint ss-walk">${written}</strong>` : written) + own;
    };
    return [large(n), ...scores.map(cell)];
  });
  const title = `Best predicted bills in ${M}, by number of sets${rows.join().includes("*") ? " <small>* shown to you; the rest are yours</small>" : ""}`;
  return blockHtml({ kind: "counts", title, head: ["<i>n</i>", ...counts.map(String)], rows }, tried.length > 1 ? [tried.indexOf(prices)] : []);
}

/** @param {Trial[]} built */
export function trialsHtml(built) {
  const rows = built.map(({ n, sizes, parts }) => [whole(n), sizes.join(", "), parts.map((each) => amount(sum(each))).join(" · ")]);
  return rows.length ? blockHtml({ kind: "counts", title: `Measured bills in ${M}`, head: ["<i>n</i>", "sizes", "by seed"], rows }, []) : "";
}
