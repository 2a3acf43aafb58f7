// Joins the progress of two devices. Whatever either has done stays done.

/** @import { Attempt } from "./marking.js" */
/** @import { Stories, Story } from "./progress.js" */

/** @param {Attempt} attempt */
const rank = ({ right, done, finished, tries }) => 8 * Number(!!right) + 4 * Number(!!done) + 2 * Number(!!finished) + Number(tries > 0);
/** @param {Attempt} attempt */
const moves = ({ draft }) => draft?.picks.length ?? -1;

/**
 * @template T
 * @param {Record<string, T>} mine @param {Record<string, T>} theirs @param {(mine: T, theirs: T) => T} join
 */
function joined(mine, theirs, join) {
  const all = new Map(Object.entries(mine));
  for (const [key, value] of Object.entries(theirs)) all.set(key, all.has(key) ? join(mine[key], value) : value);
  return Object.fromEntries(all);
}

/** A wrong first answer stays the first, and help stays on record. @param {Attempt} mine @param {Attempt} theirs @returns {Attempt} */
function mergedAttempt(mine, theirs) {
  const ahead = rank(theirs) - rank(mine) || moves(theirs) - moves(mine);
  const [worse, better] = ahead > 0 ? [mine, theirs] : [theirs, mine];
  const firsts = joined(mine.firsts ?? {}, theirs.firsts ?? {}, (a, b) => a || b);
  return { ...better, helped: better.helped || worse.helped, finished: better.finished || worse.finished, sizes: better.sizes ?? worse.sizes, firsts };
}

/** @param {Story} mine @param {Story} theirs @returns {Story} */
function mergedStory(mine, theirs) {
  return { ...mine, ...theirs, seen: [...new Set([...mine.seen, ...theirs.seen])], answers: joined(mine.answers, theirs.answers, mergedAttempt) };
}

/** @param {Stories} mine @param {Stories} theirs @returns {Stories} */
export function merged(mine, theirs) {
  return joined(mine, theirs, mergedStory);
}
