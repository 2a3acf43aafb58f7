// The budget game's state and arithmetic. Every price comes from engine/budget.py.

/** @import { Game } from "./format.js" */
/** @typedef {Record<string, { work: number, sizes: number[], shown: boolean }>} Scores by k, n and number of sets */

export class Bill {
  /** @param {Game} game @param {Scores} scores which it keeps up to date */
  constructor(game, scores) {
    const [n, ...sizes] = game.start;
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
  take(sizes, shown = false) {
    const offered = this.prices.sizes;
    let above = offered.length;
    this.places = sizes.map((size, i) => {
      const place = offered.findLastIndex((each) => each <= size);
      return (above = Math.max(sizes.length - 1 - i, Math.min(place, above - 1)));
    });
    const { work, places } = this;
    if (work < (this.score(places.length)?.work ?? Infinity)) {
      this.scores[[this.game.k, this.prices.n, places.length].join()] = { work, sizes: this.sizes, shown };
    }
  }

  /** A set pushes its neighbours along, since each lies inside the one before. @param {number} set @param {number} place */
  resize(set, place) {
    const count = this.places.length;
    const at = Math.max(count - 1 - set, Math.min(place, this.prices.sizes.length - 1 - set));
    this.take(this.places.map((old, i) => this.prices.sizes[i < set ? Math.max(old, at + set - i) : i === set ? at : old]));
  }

  add() {
    if (this.places.length < this.game.mostSets) this.take([...this.sizes, Math.sqrt(Math.min(...this.sizes))]);
  }

  remove() {
    if (this.places.length > 1) this.take(this.sizes.slice(0, -1));
  }

  /** @param {number} place among the game's graphs */
  setGraph(place) {
    const { sizes } = this;
    this.prices = this.game.prices[place];
    this.take(this.score(sizes.length)?.sizes ?? sizes);
  }

  /** Records the best for each number of sets, and takes the best of those. */
  reveal() {
    const chains = this.prices.best.slice(0, this.game.mostSets);
    for (const sizes of chains.toSorted((a, b) => this.least(b.length) - this.least(a.length))) this.take(sizes, true);
  }
}

/** @param {{ share: number, looks: number }[]} parts */
function total(parts) {
  return parts.reduce((sum, { share, looks }) => sum + share * looks, 0);
}
