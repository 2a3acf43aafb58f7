// The budget game on the page. bill.js does its arithmetic.

/** @import { Scores } from "./bill.js" */
/** @import { Game, Html, Trial } from "./format.js" */
/** @import { Player } from "./player.js" */

import { Bill } from "./bill.js";
import { blockHtml } from "./blocks.js";
import { button, element, setHtml, textOf } from "./dom.js";

// These outlive a player, so that the best bills and the trials follow the learner from step to step.
/** @type {Scores} */
const scores = {};
/** @type {Map<string, Trial & { k: number }>} */
const trials = new Map();

const setName = (/** @type {number} */ i) => `<i>S</i><sub>${i}</sub>`;
const whole = (/** @type {number} */ x) => Math.round(x).toLocaleString("en-US");
const amount = (/** @type {number} */ x) => (x < 1000 ? x.toFixed(1) : whole(x));
const sum = (/** @type {number[]} */ xs) => xs.reduce((a, b) => a + b, 0);
const sets = (/** @type {number} */ count) => `${count} set${count === 1 ? "" : "s"}`;
const percent = (/** @type {number} */ share) => `${Number((100 * share).toPrecision(3))}%`;

/** @param {number} n */
function vertices(n) {
  const power = Math.round(Math.log10(n));
  return n < 1e6 ? whole(n) : `<math alttext="10^${power}"><msup><mn>10</mn><mn>${power}</mn></msup></math>`;
}

/** @param {Html} name @param {(place: number) => void} set */
function slider(name, set) {
  const input = element("input", { type: "range", min: 0, "aria-label": textOf(name) });
  input.addEventListener("input", () => set(Number(input.value)));
  const reading = element("span", { class: "ss-reading", "aria-hidden": "true" });
  /** @param {number} place @param {number} count @param {Html} html */
  const show = (place, count, html) => {
    Object.assign(input, { max: count - 1, value: place, ariaValueText: textOf(html) });
    setHtml(reading, html);
  };
  return { node: element("label", {}, element("span", { html: name }), input, reading), show };
}

export class BudgetGame {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {Bill | undefined} */
    this.bill = undefined;
    this.key = "";
    /** @param {(bill: Bill) => void} action */
    const change = (action) => () => {
      if (this.bill) action(this.bill);
      player.render();
    };
    this.change = change;
    this.graph = slider("vertices, <i>n</i>", (place) => change((bill) => bill.setGraph(place))());
    /** @type {ReturnType<typeof slider>[]} */
    this.sliders = [];
    this.dials = element("div", { class: "ss-sizes" }, this.graph.node);
    this.buttons = {
      add: button("Add a set", "", change((bill) => bill.add())),
      remove: button("Remove one", "", change((bill) => bill.remove())),
      reveal: button("Show the best", "", change((bill) => bill.reveal())),
      build: button("Build it", "", change((bill) => this.canBuild(bill) && player.choose("build", [bill.prices.n, ...bill.sizes])), { class: "ss-primary" }),
    };
    this.prepared = element("div", { class: "ss-actions" });
    this.bars = element("div", { class: "ss-bill" });
    this.verdict = element("p", { role: "status" });
    const actions = element("div", { class: "ss-actions" }, ...Object.values(this.buttons));
    this.node = element("div", { class: "ss-budget", role: "group", "aria-label": "The budget" }, this.dials, actions, this.prepared, this.bars, this.verdict);
  }

  /** Called before each painting. A game that is sent again, as with a new trial, keeps its sizes. @param {Game | null | undefined} game */
  follow(game) {
    const key = game ? [this.player.show.story, this.player.cursor.step, game.k, game.goal].join() : "";
    if (game && key !== this.key) this.begin(game);
    for (const trial of game?.trials ?? []) trials.set([game?.k, trial.n, trial.sizes].join(), { ...trial, k: game?.k ?? 0 });
    this.key = key;
    this.node.hidden = !game;
    this.player.node.classList.toggle("ss-playing", Boolean(game));
    if (game && this.bill) this.render(this.bill);
  }

  /** @param {Game} game */
  begin(game) {
    this.bill = new Bill(game, game.goal ? {} : scores);
    const runs = (game.mostBuilt ? [] : game.trials).map(({ n, sizes }) =>
      button(`${whole(n)}, ${sets(sizes.length)}`, "", this.change((bill) => {
        bill.setGraph(game.prices.findIndex((each) => each.n === n));
        bill.take(sizes, true);
      })));
    this.prepared.replaceChildren(element("span", { html: "Built ahead, with <i>n</i> =" }), ...runs);
    this.prepared.hidden = !runs.length;
  }

  /** @param {Bill} bill */
  canBuild({ game, prices }) {
    return prices.n <= game.mostBuilt;
  }

  /** @param {Bill} bill */
  render(bill) {
    const { game, prices, places, sizes } = bill;
    const { add, remove, reveal, build } = this.buttons;
    this.graph.node.hidden = game.prices.length === 1;
    this.graph.show(game.prices.indexOf(prices), game.prices.length, vertices(prices.n));
    while (this.sliders.length < places.length) {
      const i = this.sliders.length;
      this.sliders.push(slider(`size of ${setName(i)}`, (place) => this.change((now) => now.resize(i, place))()));
      this.dials.append(this.sliders[i].node);
    }
    this.sliders.forEach(({ node, show }, i) => {
      node.hidden = i >= places.length;
      if (!node.hidden) show(places[i], prices.sizes.length, whole(sizes[i]));
    });
    add.hidden = remove.hidden = game.mostSets === 1;
    add.ariaDisabled = String(places.length === game.mostSets);
    remove.ariaDisabled = String(places.length === 1);
    setHtml(reveal, game.goal ? "Show an answer" : "Show the best");
    build.hidden = !game.mostBuilt;
    build.ariaDisabled = String(!this.canBuild(bill));
    setHtml(build, this.canBuild(bill) ? "Build it" : `Build it (up to ${whole(game.mostBuilt)})`);
    const trial = game.mostBuilt || game.trials.length ? trials.get([game.k, prices.n, sizes].join()) : undefined;
    setHtml(this.bars, barsHtml(bill, trial));
    setHtml(this.verdict, verdictHtml(bill, trial));
  }

  /** For the side column: the best bills so far, or what has been built. */
  get notesHtml() {
    if (!this.key || !this.bill || this.bill.game.mostSets === 1) return "";
    const { game } = this.bill;
    const built = game.mostBuilt || game.trials.length ? [...trials.values()].filter(({ k }) => k === game.k) : [];
    return built.length ? trialsHtml(built.slice(-5)) : scoresHtml(this.bill);
  }
}

/** @param {Bill} bill @param {Trial | undefined} trial */
function barsHtml(bill, trial) {
  const { game, prices, places, parts, work } = bill;
  // Thorup–Zwick's bar would dwarf the others on a large graph, so it may run off the scale.
  const full = Math.min(prices.classic, 2.5 * bill.least(Math.max(1, places.length - 1)));
  const at = (/** @type {number} */ x) => `${Math.min(100, (100 * x) / full)}%`;
  /** @param {Html} name @param {Html} how @param {string} colour @param {number} value @param {number[]} measured */
  const row = (name, how, colour, value, measured = []) => {
    const dots = measured.map((x) => `<b style="left:${at(x)}"></b>`).join("");
    const goal = colour === "walk" && game.goal ? `<u style="left:${at(game.goal)}"></u>` : "";
    const bar = `<div class="ss-track ss-${colour}" aria-hidden="true"><span style="width:${at(value)}">${value > full * 1.0001 ? "»" : ""}</span>${dots}${goal}</div>`;
    const mean = trial ? `<td>${amount(sum(measured) / measured.length)}</td>` : "";
    return `<tr class="ss-for-${colour}"><th scope="row">${name}<small>${how}</small></th><td>${bar}</td><td>${amount(value)}</td>${mean}</tr>`;
  };
  const rows = parts.map(({ share, looks }, i) => {
    const measured = trial?.parts.map((each) => each[i]);
    const from = i ? setName(i - 1) : "everyone";
    const edges = share === 1 ? "all edges" : `1 edge in ${share > 0.1 ? (1 / share).toFixed(1) : whole(1 / share)}`;
    const how = `${edges} × ${amount(looks)} looks`;
    if (i < places.length) return row(`on <i>G</i><sub>${setName(i)}</sub>, from ${from}`, how, "kept", share * looks, measured);
    if (i === places.length) return row(`on <i>G</i>, from ${from}`, how, "bunch", looks, measured);
    return row(`making ${sets(places.length)}`, `all edges × ${looks} looks`, "sample", looks, measured);
  });
  const head = `<tr><th scope="col">Work</th><th scope="col">${trial ? "bars predicted, ● measured by seed" : "in units of <i>m</i>"}</th><th scope="col">predicted</th>${trial ? '<th scope="col">measured</th>' : ""}</tr>`;
  const totals = row("Your bill", "", "walk", work, trial?.parts.map(sum)) + row("Thorup–Zwick", "", "faint", prices.classic, trial?.classic);
  return `<table>${head}${rows.join("")}${totals}</table>`;
}

/** @param {Bill} bill @param {Trial | undefined} trial */
function verdictHtml(bill, trial) {
  const { game, prices, places, work } = bill;
  const said = `Predicted: ${amount(work)}·<i>m</i>, which is ${percent(work / prices.classic)} of Thorup–Zwick's work.`;
  if (game.goal) return `${said} <strong>${work <= game.goal ? "✓ That is within" : "That is over"} the budget of ${amount(game.goal)}·<i>m</i>.</strong>`;
  if (trial) {
    const shares = trial.parts.map((parts, seed) => percent(sum(parts) / trial.classic[seed]));
    const kept = trial.worstStretch <= 2 * game.k - 1 ? "within" : "above";
    return `${said} Measured: ${shares.join(", ")}. The worst stretch of any pair was ${trial.worstStretch.toFixed(2)}, ${kept} the promised ${2 * game.k - 1}.`;
  }
  const best = bill.score(places.length);
  const near = work <= 1.01 * bill.least(places.length);
  return `${said} ${near ? `<strong>✓ Within 1% of the best for ${sets(places.length)}.</strong>` : `Best so far with ${sets(places.length)}: ${amount(best.work)}·<i>m</i>.`}`;
}

/** @param {Bill} bill */
function scoresHtml(bill) {
  const { game, prices } = bill;
  const counts = Array.from({ length: game.mostSets }, (_, i) => i + 1);
  const tried = game.prices.filter(({ n }) => counts.some((count) => bill.score(count, n)));
  const rows = tried.map(({ n }) => {
    const works = counts.map((count) => bill.score(count, n)?.work ?? Infinity);
    const cell = (/** @type {number} */ work) => (work === Infinity ? "" : work < 100 ? amount(work) : work < 1e4 ? whole(work) : `${whole(work / 1000)}k`);
    return [vertices(n), ...works.map((work) => (work === Math.min(...works) ? `<strong class="ss-tint ss-walk">${cell(work)}</strong>` : cell(work)))];
  });
  const head = ["<i>n</i>", ...counts.map(String)];
  return blockHtml({ kind: "counts", title: "Best bills so far, by number of sets", head, rows }, tried.length > 1 ? [tried.indexOf(prices)] : []);
}

/** @param {Trial[]} built */
function trialsHtml(built) {
  const rows = built.map(({ n, sizes, parts }) => [whole(n), sizes.join(", "), parts.map((each) => amount(sum(each))).join(" · ")]);
  return blockHtml({ kind: "counts", title: "Measured bills, on random points with Euclidean lengths", head: ["<i>n</i>", "sets", "by seed"], rows }, []);
}
