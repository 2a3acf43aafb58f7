import assert from "node:assert/strict";
import test from "node:test";

import { answered, attemptAt, parseNumber, skipped, tallied } from "../../stretchscope/player/marking.js";

const ask = (more) => ({ text: "Which?", kind: "choice", answers: [1, 3], remarks: {}, otherwise: "", slack: 0.01, ...more });
const play = (question, ...values) => values.reduce((attempt, value) => answered(question, attempt, value), attemptAt(question));
const rightOnes = (question, values) => values.filter((value) => play(question, value).right);

test("numbers are read as people write them", () => {
  const read = { " 21 ": 21, "2.5": 2.5, "2,5": 2.5, "0,125": 0.125, "3,162 km": 3162, "1 234": 1234, "1,234.5": 1234.5, inf: Infinity, "∞": Infinity, "": NaN, km: NaN, "2x": NaN };
  for (const [text, value] of Object.entries(read)) assert.equal(parseNumber(text), value, text);
});

test("a number is right within its slack, on either side, and no other is", () => {
  const values = [-200, 0, 197, 199, 200, 201, 203, Infinity];
  assert.deepEqual(rightOnes(ask({ kind: "number", answers: [200] }), values), [199, 200, 201]);
  assert.deepEqual(rightOnes(ask({ kind: "number", answers: [0] }), values), [0]);
  assert.deepEqual(rightOnes(ask({ kind: "number", answers: [null] }), values), [Infinity]);
});

test("each listed vertex or option is right, and no neighbour of one", () => {
  assert.deepEqual(rightOnes(ask(), [0, 1, 2, 3, 4]), [1, 3]);
  assert.deepEqual(rightOnes(ask({ kind: "vertex", answers: [500] }), [499, 500, 501]), [500]);
});

test("only a hint earns another try, and only one", () => {
  const hinted = ask({ remarks: { 0: "Look again." } });
  assert.deepEqual(play(hinted, 0), { asked: "Which?", tries: 1, right: false, done: false, last: "0" });
  assert.deepEqual(play(hinted, 0, 1), { asked: "Which?", tries: 2, right: true, done: true, last: "1" });
  assert.equal(play(hinted, 0, 0).done, true);
  assert.equal(play(hinted, 2).done, true);
  assert.equal(play(ask({ otherwise: "No." }), 2).done, false);
  assert.equal(play(ask({ otherwise: "No." }), 1).done, true);
});

test("a skipped question is over, and not right", () => {
  const { done, right, last } = skipped(play(ask({ otherwise: "No." }), 0));
  assert.deepEqual([done, right, last], [true, false, undefined]);
});

test("an answer to another question is not kept", () => {
  const kept = play(ask(), 1);
  assert.equal(attemptAt(ask(), kept), kept);
  assert.deepEqual(attemptAt(ask({ text: "And now?" }), kept), { asked: "And now?", tries: 0 });
});

test("a question stays the same when only its typesetting changes", () => {
  const kept = play(ask({ text: "Is <i>p</i>₁&#x27;s bunch &lt; 2<i>n</i><sup>1/3</sup>?" }), 1);
  const set = (root) => ask({ text: `Is <math alttext="p₁"><msub><mi>p</mi><mn>1</mn></msub></math>’s bunch <math><mo>&#60;</mo><mn>2</mn><msup><mi>𝑛</mi><mfrac><mn>1</mn><mn>${root}</mn></mfrac></msup></math>?` });
  assert.equal(attemptAt(set(3), play(ask(), 1), kept), kept);
  assert.equal(attemptAt(set(4), kept).tries, 0);
});

test("the tally counts first tries", () => {
  const attempts = [play(ask(), 1), play(ask(), 0), play(ask(), 0, 1)];
  assert.deepEqual(attempts.reduce(tallied, { asked: 0, right: 0 }), { asked: 2, right: 1 });
});
