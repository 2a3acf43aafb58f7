// What the learner has seen and answered. It stays in this browser, unless they save it as a file.

import { merged } from "./merging.js";

/** @import { Entry } from "./format.js" */
/** @import { Attempt } from "./marking.js" */
/** @typedef {{ seen: string[], answers: Record<string, Attempt>, [more: string]: unknown }} Story */
/** @typedef {Record<string, Story>} Stories */

const VERSION = 2;
const KEY = "stretchscope-progress-2"; // a key of its own, which no page of an earlier release writes
const FIRST_KEY = "stretchscope-progress"; // version 1: with the course's path, or alone for all courses on a host

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isRecord = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
/** @param {unknown} value */
const isCount = (value) => typeof value === "number" && Number.isInteger(value) && value >= 0;
/** @param {unknown} values @param {string} type */
const areAll = (values, type) => Array.isArray(values) && values.every((value) => typeof value === type);
/** @param {unknown} answer @returns {answer is Attempt} */
const isAnswer = (answer) =>
  isRecord(answer) && isCount(answer.tries) &&
  [answer.asked, answer.last].every((text) => ["string", "undefined"].includes(typeof text)) &&
  [answer.right, answer.done, answer.helped, answer.finished].every((flag) => ["boolean", "undefined"].includes(typeof flag)) &&
  (answer.firsts === undefined || (isRecord(answer.firsts) && areAll(Object.values(answer.firsts), "string"))) &&
  (answer.draft === undefined || (isRecord(answer.draft) && areAll(answer.draft.picks, "string") && isCount(answer.draft.mistakes))) &&
  (answer.sizes === undefined || areAll(answer.sizes, "number"));

/**
 * Without whatever is malformed. Version 1 counted the steps seen from 0, and all else from 1.
 * @param {unknown} saved @returns {Story}
 */
function storyIn(saved) {
  const { seen, answers, ...rest } = isRecord(saved) ? saved : {};
  const steps = (Array.isArray(seen) ? seen : []).map((step) => (isCount(step) ? `${step + 1}` : step));
  return {
    ...rest,
    seen: [...new Set(steps.filter((step) => typeof step === "string"))],
    answers: Object.fromEntries(Object.entries(isRecord(answers) ? answers : {}).flatMap(([step, answer]) => (isAnswer(answer) ? [[step, answer]] : []))),
  };
}

/** @param {unknown} saved @returns {Stories | undefined} */
export function storiesOf(saved) {
  return isRecord(saved) ? Object.fromEntries(Object.entries(saved).map(([story, each]) => [story, storyIn(each)])) : undefined;
}

/** @param {string | null} text @returns {Stories} */
function storiesIn(text) {
  try {
    const { version, stories } = JSON.parse(text ?? "");
    return ([1, VERSION].includes(version) && storiesOf(stories)) || {};
  } catch {
    return {};
  }
}

/**
 * As in a link, a number is a released position. It stays a number while no step stands for it.
 * @param {string[]} released @param {string} step
 */
const nameIn = (released, step) => step.replace(/^\d+(?=\.|$)/, (position) => released[Number(position) - 1] || position);

/**
 * Where steps were merged, one answer takes the name, and the others keep their numbers.
 * @param {Story} story @param {string[]} released @returns {Story}
 */
function named({ seen, answers, ...rest }, released) {
  const renamed = { ...answers };
  for (const [step, answer] of Object.entries(answers)) {
    const name = nameIn(released, step);
    if (Object.hasOwn(renamed, name)) continue;
    renamed[name] = answer;
    delete renamed[step];
  }
  return { ...rest, seen: [...new Set(seen.map((step) => nameIn(released, step)))], answers: renamed };
}

/**
 * A step in a frame is a story of its own. Version 1 had it as step 1 of "chapter pivots 3".
 * @param {Stories} stories @param {Entry} chapter
 */
function nameFrames(stories, { story, released }) {
  released.forEach((name, i) => {
    const [numbered, frame] = [`${story} ${i + 1}`, `${story} ${name}`];
    if (!name || numbered === frame || !stories[numbered]) return;
    const { seen, answers } = stories[numbered];
    const into = (stories[frame] ??= { seen: [], answers: {} });
    if (seen.length) into.seen = [name];
    for (const [step, answer] of Object.entries(answers)) into.answers[step.replace(/^1/, `${i + 1}`)] = answer;
    stories[frame] = named(into, released);
    delete stories[numbered];
  });
}

export class Progress {
  /**
   * `path` is where the course lives on its host. `storage()` may throw, and so may what it gives.
   * @param {string} path @param {() => Storage} storage
   */
  constructor(path, storage = () => localStorage) {
    const folder = path.replace(/\/index\.html?$/, "/");
    this.key = `${KEY}:${folder}`;
    this.firstKey = `${FIRST_KEY}:${folder}`;
    this.storage = storage;
    /** @type {Stories} */
    this.stories = {};
    /** @type {Map<string, Entry>} */
    this.chapters = new Map();
    this.blocked = false;
  }

  /**
   * Until a chapter is known, its steps keep the numbers that version 1 gave them.
   * @param {Entry[]} contents
   */
  know(contents) {
    for (const entry of contents) this.chapters.set(entry.story, entry);
  }

  /**
   * Once storage has failed, this visit's memory is all there is.
   * @param {(storage: Storage) => void} action
   */
  #use(action) {
    try {
      if (!this.blocked) action(this.storage());
    } catch {
      this.blocked = true;
    }
  }

  /** @param {Stories} stories */
  #write(stories) {
    this.stories = stories;
    this.#use((storage) => storage.setItem(this.key, JSON.stringify({ version: VERSION, stories })));
  }

  /**
   * It is read afresh, since another tab may have written.
   * @param {string} story
   */
  of(story) {
    this.#use((storage) => (this.stories = storiesIn(storage.getItem(this.key) ?? storage.getItem(this.firstKey) ?? storage.getItem(FIRST_KEY))));
    const { stories } = this;
    for (const entry of this.chapters.values()) {
      if (stories[entry.story]) stories[entry.story] = named(stories[entry.story], entry.released);
      nameFrames(stories, entry);
    }
    return storyIn(stories[story]);
  }

  /**
   * The step's own answer, and then those of the released steps that it stands for.
   * @param {string} story @param {string} step
   */
  answersAt(story, step) {
    const { answers } = this.of(story);
    const released = [...this.chapters.values()].find((entry) => [entry.story, `${entry.story} ${step}`].includes(story))?.released ?? [];
    const steps = Object.keys(answers).filter((each) => nameIn(released, each) === nameIn(released, step));
    return steps.toSorted((a, b) => Number(b === step) - Number(a === step)).map((each) => answers[each]);
  }

  /** @param {string} story @param {(progress: Story) => void} change */
  record(story, change) {
    const progress = this.of(story);
    change(progress);
    this.#write({ ...this.stories, [story]: progress });
  }

  /** @param {string} story @param {string} step */
  see(story, step) {
    this.record(story, ({ seen }) => seen.includes(step) || seen.push(step));
  }

  /** @param {string} story */
  forget(story) {
    this.record(story, (progress) => Object.assign(progress, { seen: [], answers: {} }));
  }

  /** @param {Stories} stories */
  merge(stories) {
    this.of("");
    this.#write(merged(this.stories, stories));
  }

  forgetAll() {
    this.#write({});
  }

  /**
   * As the contents list it. Steps that are gone do not count. An exercise's answers go by graph.
   * @param {Entry} entry
   */
  standing({ story, steps }) {
    const { seen, answers } = this.of(story);
    /** @param {string} key */
    const counts = (key) => story.startsWith("practice ") || steps.includes(key.split(".")[0]);
    const given = Object.entries(answers).flatMap(([key, answer]) => (answer.done && counts(key) ? [answer] : []));
    const score = given.length ? `${given.filter(({ right }) => right).length} of ${given.length} right · ` : "";
    const ticks = steps.filter((step) => seen.includes(step)).length;
    return ticks ? score + (ticks === steps.length ? "✓" : `${ticks}/${steps.length}`) : "";
  }
}
