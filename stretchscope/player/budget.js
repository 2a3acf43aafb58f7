// The budget game on the page. bill.js does its arithmetic, and statement.js writes it out.

/** @import { Scores } from "./bill.js" */
/** @import { Game, Html, Round, Trial } from "./format.js" */
/** @import { Player } from "./player.js" */

import { Bill } from "./bill.js";
import { button, element, escape, setHtml, textOf } from "./dom.js";
import { Solution } from "./solution.js";
import { barsHtml, large, roughly, scoresHtml, setName, sets, trialsHtml, verdictHtml, whole } from "./statement.js";

const SETTLES_IN = 600; // milliseconds without a change
/** An exercise's one move is to meet the budget. @type {Round} */
const MEETING = {
  kind: "option", text: "", options: [], layers: [], otherwise: "", closing: "", anyOne: true, clears: false,
  moves: [{ pick: "met", right: true, says: "", note: "", nudge: "", needs: [], layers: [] }],
};

// These outlive a player, so that a learner who returns to a step finds its tables as they were.
/** @type {Record<string, Scores>} by step */
const scores = {};
/** @type {Map<string, Trial & { k: number }>} by order */
const trials = new Map();

/** What “Build it” sends. @param {Bill} bill */
const orderOf = ({ game, prices, sizes }) => [game.k, prices.n, ...sizes];

/** @param {Html} name @param {(place: number) => void} set */
function slider(name, set) {
  const input = element("input", { type: "range", min: 0, "aria-label": textOf(name) });
  input.addEventListener("input", () => set(Number(input.value)));
  // The player would take the focus, and the arrows with it.
  input.addEventListener("pointerup", (event) => {
    event.stopPropagation();
    input.focus({ preventScroll: true });
  });
  const reading = element("span", { class: "ss-reading", "aria-hidden": "true" });
  /** @param {number} place @param {number} count @param {Html} html */
  const show = (place, count, html) => {
    Object.assign(input, { max: count - 1, value: place, ariaValueText: textOf(html) });
    setHtml(reading, html);
  };
  return { node: element("label", {}, element("span", { html: name }), input, reading), show };
}

export class BudgetGame {
  /** @type {Bill | undefined} */
  bill;
  /** @type {Solution | undefined} */
  solution;
  /** @type {ReturnType<typeof slider>[]} */
  sliders = [];
  step = "";
  building = ""; // the order that the server is working on
  timer = 0;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.graph = slider("vertices, <i>n</i>", (place) => this.change((bill) => bill.setGraph(place)));
    this.dials = element("div", { class: "ss-sizes" }, this.graph.node);
    this.buttons = {
      add: button("Add a set", "", () => this.change((bill) => bill.add())),
      remove: button("Remove one", "", () => this.change((bill) => bill.remove())),
      tune: button("Show the best sizes", "", () => this.change((bill) => bill.tune())),
      reveal: button("", "", () => this.change((bill) => this.reveal(bill))),
      build: button("", "", () => this.change((bill) => this.build(bill)), { class: "ss-primary" }),
      another: button("Another graph", "", () => player.on.another?.()),
    };
    this.progress = element("progress", { "aria-label": "Building" });
    this.prepared = element("div", { class: "ss-actions" });
    this.bars = element("div", { class: "ss-bill" });
    this.verdict = element("p", { class: "ss-total" });
    this.spoken = element("div", { class: "ss-spoken", role: "status" });
    const actions = element("div", { class: "ss-actions" }, ...Object.values(this.buttons), this.progress);
    this.node = element("div", { class: "ss-budget", role: "group", "aria-label": "The budget" }, actions, this.prepared, this.dials, this.bars, this.verdict, this.spoken);
  }

  /** @param {(bill: Bill) => void} action */
  change(action) {
    const { bill, solution } = this;
    if (!bill) return;
    action(bill);
    if (solution?.round && bill.meetsGoal) solution.judge("met");
    if (solution) solution.kept = { ...solution.kept, sizes: solution.round && bill.sizes };
    this.player.render();
    this.announce();
  }

  announce() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => setHtml(this.spoken, escape(this.verdict.textContent)), SETTLES_IN);
  }

  /** @param {Bill} bill */
  reveal(bill) {
    if (this.solution?.round) this.solution.showMove();
    bill.reveal();
  }

  /** @param {Bill} bill */
  build(bill) {
    if (this.whyNotBuild(bill)) return;
    this.building = orderOf(bill).join();
    this.player.choose("build", orderOf(bill));
  }

  /** A second press would make the server start again. @param {Bill} bill */
  whyNotBuild(bill) {
    const [{ game, prices }, order] = [bill, orderOf(bill).join()];
    if (prices.n > game.mostBuilt) return `Build it (up to ${whole(game.mostBuilt)})`;
    return trials.has(order) ? "Built" : order === this.building ? "Building…" : "";
  }

  /** Called before each painting. A game that is sent again, with a trial or another k, keeps its sizes. @param {Game | null | undefined} game */
  follow(game) {
    const { player, bill } = this;
    const step = game ? [player.show.story, player.cursor.step, game.start, game.goal].join() : "";
    if (step !== this.step) this.begin(game, step);
    else if (game && bill && game !== bill.game) {
      this.bill = new Bill(game, bill.scores, [bill.prices.n, ...bill.sizes]);
      if (this.building) this.announce();
    }
    for (const trial of game?.trials ?? []) trials.set([game?.k, trial.n, trial.sizes].join(), { ...trial, k: game?.k ?? 0 });
    if (trials.has(this.building) || !this.building.startsWith(`${game?.k},`)) this.building = "";
    this.node.hidden = !game;
    player.node.classList.toggle("ss-playing", Boolean(game));
    if (this.bill) this.render(this.bill);
  }

  /** @param {Game | null | undefined} game @param {string} step */
  begin(game, step) {
    const { node, progress, show } = this.player;
    if (this.dials.contains(document.activeElement)) node.focus({ preventScroll: true });
    clearTimeout(this.timer);
    setHtml(this.spoken, "");
    this.step = step;
    this.bill = this.solution = undefined;
    if (!game) return;
    this.bill = new Bill(game, game.goal ? {} : (scores[step] ??= {}));
    if (game.goal) this.solution = new Solution([MEETING], { progress, story: show.story, graph: `${game.k} ${game.start[0]}`, joined: () => true });
    const sizes = this.solution?.kept.sizes?.slice(0, game.mostSets);
    if (sizes?.length) this.bill.take(sizes);
    const runs = (game.mostBuilt ? [] : game.trials).map(({ n, sizes }) =>
      button(`${whole(n)}, ${sets(sizes.length)}`, "", () => this.change((bill) => {
        bill.setGraph(game.prices.findIndex((each) => each.n === n));
        bill.take(sizes);
      })));
    this.prepared.replaceChildren(element("span", { html: "Built ahead, with <i>n</i> =" }), ...runs);
    this.prepared.hidden = !runs.length;
  }

  /** @param {Bill} bill */
  render(bill) {
    const { game, prices, places, sizes } = bill;
    const { add, remove, tune, reveal, build, another } = this.buttons;
    this.graph.node.hidden = game.prices.length === 1;
    this.graph.show(game.prices.indexOf(prices), game.prices.length, large(prices.n));
    while (this.sliders.length < places.length) {
      const i = this.sliders.length;
      this.sliders.push(slider(`size of ${setName(i)}`, (place) => this.change((now) => now.resize(i, place))));
      this.dials.append(this.sliders[i].node);
    }
    this.sliders.forEach(({ node, show }, i) => {
      node.hidden = i >= places.length;
      if (!node.hidden) show(places[i], prices.sizes.length, roughly(sizes[i]));
    });
    const over = Boolean(this.solution && !this.solution.round);
    add.hidden = remove.hidden = reveal.hidden = game.mostSets === 1;
    add.ariaDisabled = String(places.length === game.mostSets);
    remove.ariaDisabled = String(places.length === 1);
    tune.hidden = Boolean(game.goal) && !over;
    setHtml(reveal, tune.hidden ? "Show an answer" : "Best number of sets");
    build.hidden = !game.mostBuilt;
    build.ariaDisabled = String(Boolean(this.whyNotBuild(bill)));
    setHtml(build, this.whyNotBuild(bill) || "Build it");
    another.hidden = !game.goal || !this.player.on.another;
    another.classList.toggle("ss-primary", over);
    this.progress.hidden = !this.building || !game.mostBuilt;
    const trial = game.mostBuilt || game.trials.length ? trials.get(orderOf(bill).join()) : undefined;
    setHtml(this.bars, barsHtml(bill, trial));
    setHtml(this.verdict, `${verdictHtml(bill, trial)} ${over ? this.solution?.outcome : ""}`);
  }

  /** For the side column: the best bills so far, and what has been built. */
  get notesHtml() {
    if (!this.bill || this.bill.game.prices.length * this.bill.game.mostSets === 1) return "";
    const { game } = this.bill;
    const built = game.mostBuilt || game.trials.length ? [...trials.values()].filter(({ k }) => k === game.k) : [];
    return `<div class="ss-scores">${scoresHtml(this.bill)}${trialsHtml(built.slice(-4))}</div>`;
  }
}
