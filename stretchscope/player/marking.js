// Marks the answer to a step's question. An attempt is { asked, tries, right, done, last }.

const TRIES = 2;

export function parseNumber(text) {
  const bare = text.trim().replace(/\s*(km|m)$/, "").replaceAll(" ", "");
  if (/^(∞|inf(inity)?)$/i.test(bare)) return Infinity;
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(bare);
  return bare ? Number(grouped ? bare.replaceAll(",", "") : bare.replace(",", ".")) : NaN;
}

/** JSON has no ∞, so null stands for it. */
function isRight({ kind, answers, slack }, value) {
  const near = (x) => (x === null ? value === Infinity : Math.abs(value - x) <= slack * x);
  return kind === "number" ? answers.some(near) : answers.includes(value);
}

/** Letters and digits alone, so that a question stays the same when only its typesetting changes. */
function wording(html = "") {
  return html.replace(/<[^>]*>|&#?\w+;/g, "").normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");
}

/** The first of the kept attempts that was at this question, or else a new one. */
export function attemptAt(question, ...kept) {
  const asked = question?.text;
  return kept.find((attempt) => attempt && wording(attempt.asked) === wording(asked)) ?? { asked, tries: 0 };
}

/** A wrong answer that has a hint gets it, and another try. */
export function answered(question, { asked, tries }, value) {
  const right = isRight(question, value);
  const done = right || tries + 1 >= TRIES || !(question.remarks[value] ?? question.otherwise);
  return { asked, tries: tries + 1, right, done, last: String(value) };
}

export function skipped(attempt) {
  return { ...attempt, done: true, last: undefined };
}

/** Only first tries count. */
export function tallied(tally, { tries, right }) {
  return tries === 1 ? { asked: tally.asked + 1, right: tally.right + right } : tally;
}
