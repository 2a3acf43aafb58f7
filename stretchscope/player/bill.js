// The budget game's state and arithmetic. Every price comes from engine/budget.py.

/** @import { Game } from "./format.js" */
/** @typedef {{ work: number, sizes: number[], shown: boolean, own?: number }} Score `shown` if the learner did not find it, and got only to `own` */
/** @typedef {Record<string, Score | undefined>} Scores by k, n and number of sets */

export class Bill {
  /** @param {Game} game @param {Scores} scores which it keeps up to date, once the learner changes a set */
  constructor(game, scores, [n, ...sizes] = game.start) {
    this.game = game;
    this.scores = scores;
    this.prices = game.prices.find((each) => each.n === n) ?? game.prices[0];
    /** Each set's place in `prices.sizes`, so they fall. @type {number[]} */
    this.places = [];
    this.take(sizes);
  }

  get sizes() {
    return this.places.map((place) => this.prices.sizes[place]);
  }

  /** Each tier's oracle, the last oracle and the sets: a share of G's edges, times the looks at each. */
  get parts() {
    return this.partsAt(this.places);
  }

  get work() {
    return total(this.parts);
  }

  /** By the figure that the learner reads. */
  get meetsGoal() {
    return Number(this.work.toFixed(1)) <= this.game.goal;
  }

  /** @param {number[]} places */
  partsAt(places) {
    const { share, classic, tierLooks, lastLooks } = this.prices;
    return [
      ...places.map((place, i) => ({ share: share[place], looks: i ? tierLooks[places[i - 1]] : classic })),
      { share: 1, looks: lastLooks[places[places.length - 1]] },
      { share: 1, looks: this.game.setLooks * places.length },
    ];
  }

  /** The least work with that many sets. @param {number} count */
  least(count) {
    return total(this.partsAt(this.prices.best[count - 1].map((size) => this.prices.sizes.indexOf(size))));
  }

  /** @param {number} count @param {number} n */
  score(count, n = this.prices.n) {
    return this.scores[[this.game.k, n, count].join()];
  }

  /** The nearest sizes on offer that still fall. @param {number[]} sizes */
  take(sizes) {
    const offered = this.prices.sizes;
    let above = offered.length;
    this.places = sizes.map((size, i) => {
      const place = offered.findLastIndex((each) => each <= size);
      return (above = Math.max(sizes.length - 1 - i, Math.min(place, above - 1)));
    });
  }

  record(shown = false) {
    const { work, sizes } = this;
    const old = this.score(sizes.length);
    if (old && (old.shown || old.work <= work)) return;
    this.scores[[this.game.k, this.prices.n, sizes.length].join()] = { work, sizes, shown, own: shown ? old?.work : work };
  }

  /** A set pushes its neighbours along, since each lies inside the one before. @param {number} set @param {number} place */
  resize(set, place) {
    const count = this.places.length;
    const at = Math.max(count - 1 - set, Math.min(place, this.prices.sizes.length - 1 - set));
    this.take(this.places.map((old, i) => this.prices.sizes[i < set ? Math.max(old, at + set - i) : i === set ? at : old]));
    this.record();
  }

  add() {
    if (this.places.length < this.game.mostSets) this.recount([...this.sizes, Math.sqrt(Math.min(...this.sizes))]);
  }

  remove() {
    if (this.places.length > 1) this.recount(this.sizes.slice(0, -1));
  }

  /** The bill that is left stays on record, for comparison. A step may have started at the best one. @param {number[]} sizes */
  recount(sizes) {
    this.record(this.work <= this.least(this.places.length));
    this.take(sizes);
    this.record();
  }

  /** @param {number} place among the game's graphs */
  setGraph(place) {
    const { sizes } = this;
    this.prices = this.game.prices[place];
    this.take(this.score(sizes.length)?.sizes ?? sizes);
  }

  /** Takes the best sizes for this number of sets. */
  tune() {
    this.take(this.prices.best[this.places.length - 1]);
    this.record(true);
  }

  /** Records the best for each number of sets, and takes the best of those. */
  reveal() {
    const chains = this.prices.best.slice(0, this.game.mostSets);
    for (const sizes of chains.toSorted((a, b) => this.least(b.length) - this.least(a.length))) {
      this.take(sizes);
      this.record(true);
    }
  }
}

/** @param {{ share: number, looks: number }[]} parts */
function total(parts) {
  return parts.reduce((sum, { share, looks }) => sum + share * looks, 0);
}
