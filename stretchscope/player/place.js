// A place in the exported course, and its address: #learn/bunches/one-test/pair-4.7, or #practice/bunch/12.

/** @import { Choices, Scene } from "./format.js" */
/** @typedef {{ folder: string, title: string, chapters: string[], exercises: string[], instances: number }} Plan */
/**
 * A chapter has a step, as it was written, and an exercise an instance.
 * @typedef {{ page: string, name: string, step: string, instance: number, choices: Choices }} Place
 */

/**
 * `problems` says what the course does not have, and what stands in for it.
 * @param {string} hash @param {Plan} plan @returns {Place & { problems: string[] }}
 */
export function parsePlace(hash, { chapters, exercises, instances }) {
  const [word, wanted, part = "", settings = ""] = hash.slice(1).split("/");
  const practising = word === "practice" ? exercises.length : !chapters.length;
  const [page, kind, names] = practising ? [word, "exercise", exercises] : ["learn", "chapter", chapters];
  const start = { page, name: names[0], step: "", instance: 0, choices: {} };
  if (word && word !== page) return { ...start, problems: [`There is no page “${word}”, so this is the start of the course.`] };
  if (wanted && !names.includes(wanted)) {
    return { ...start, problems: [`There is no ${kind} “${wanted}”, so this is the first. Choose from: ${names.join(", ")}.`] };
  }
  /** @type {Place & { problems: string[] }} */
  const place = { ...start, name: wanted || start.name, problems: [] };
  if (page === "learn") place.step = part;
  else if (/^\d+$/.test(part) && Number(part) < instances) place.instance = Number(part);
  else if (part) place.problems.push(`This site has instances 0 to ${instances - 1}, and no “${part}”. This is instance 0, another graph.`);
  for (const setting of settings.split("_").filter(Boolean)) {
    const [, key, value] = setting.match(/^([a-z0-9]+)-(\d+(?:\.\d+)*)$/) ?? [];
    if (key) place.choices[key] = value.split(".").map(Number);
    else place.problems.push(unusable(setting));
  }
  return place;
}

/** @param {string} setting */
const unusable = (setting) => `The setting “${setting}” cannot be used.`;
/** @param {[string, number[]]} choice */
const written = ([key, value]) => `${key}-${value.join(".")}`;

/**
 * What to say of the choices that no scene took.
 * @param {Choices} choices @param {Scene[]} scenes
 */
export function choiceProblems(choices, scenes) {
  /** @param {number[]} a @param {number[]} b */
  const same = (a, b) => a.toSorted().join() === b.toSorted().join();
  /** @param {[string, number[]]} choice */
  const taken = ([key, chosen]) => scenes.some(({ controls }) => controls.some(({ name, value }) => name === key && same(value, chosen)));
  return Object.entries(choices).filter((choice) => !taken(choice)).map((choice) => unusable(written(choice)));
}

/** @param {Place} place */
export function hashOf({ page, name, step, instance, choices }) {
  const settings = Object.entries(choices).map(written).join("_");
  return `#${page}/${name}/${page === "learn" ? step : instance}${settings && "/"}${settings}`;
}
