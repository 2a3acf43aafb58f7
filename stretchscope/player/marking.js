// Marks the answer to a step's question.

/** @import { Length, Question } from "./format.js" */
/**
 * docs/reference.md, "Saved progress", says what the fields mean.
 * @typedef {{ asked?: string, tries: number, right?: boolean, done?: boolean, last?: string, firsts?: Record<string, string>,
 *   helped?: boolean, finished?: boolean, draft?: { picks: string[], mistakes: number }, sizes?: number[] }} Attempt
 */

const TRIES = 2;

/** @param {string} text */
export function parseNumber(text) {
  const bare = text.trim().replace(/\s*(km|m)$/, "").replaceAll(" ", "");
  if (/^(∞|inf(inity)?)$/i.test(bare)) return Infinity;
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  return bare ? Number(grouped ? bare.replaceAll(",", "") : bare.replace(",", ".")) : NaN;
}

/**
 * JSON has no ∞, so null stands for it.
 * @param {Question} question @param {number} value
 */
function isRight({ kind, answers, slack }, value) {
  /** @param {Length} x */
  const near = (x) => (x === null ? value === Infinity : Math.abs(value - x) <= slack * x);
  return kind === "number" ? answers.some(near) : answers.includes(value);
}

/** Letters and digits alone, so that a question stays the same when only its typesetting changes. */
function wording(html = "") {
  return html.replace(/<[^>]*>|&#?\w+;/g, "").normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");
}

/**
 * The first of the kept attempts that was at this question, or else a new one.
 * @param {Question | null} question @param {(Attempt | undefined)[]} kept @returns {Attempt}
 */
export function attemptAt(question, ...kept) {
  const asked = question?.text;
  return kept.find((attempt) => attempt && wording(attempt.asked) === wording(asked)) ?? { asked, tries: 0 };
}

/**
 * A wrong answer that has a hint gets it, and another try.
 * @param {Question} question @param {Attempt} attempt @param {number} value
 */
export function answered(question, attempt, value) {
  const { tries } = attempt;
  const right = isRight(question, value);
  const done = right || tries + 1 >= TRIES || !(question.remarks[value] ?? question.otherwise);
  return { ...attempt, tries: tries + 1, right, done, last: String(value) };
}

/**
 * Keeps the first answer to each question, in words: "" for a right one.
 * @param {Attempt} attempt @param {string} question @param {string} wrongAnswer @returns {Attempt}
 */
export function noted(attempt, question, wrongAnswer) {
  return { ...attempt, firsts: { [question]: wrongAnswer, ...attempt.firsts } };
}

/** @param {Attempt} attempt */
export function skipped(attempt) {
  return { ...attempt, done: true, last: undefined };
}

/**
 * Only first tries count.
 * @param {{ asked: number, right: number }} tally @param {Attempt} attempt
 */
export function tallied(tally, { tries, right }) {
  return tries === 1 ? { asked: tally.asked + 1, right: tally.right + Number(right) } : tally;
}
