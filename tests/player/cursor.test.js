import assert from "node:assert/strict";
import test from "node:test";

import { Cursor, stepProblems } from "../../stretchscope/player/cursor.js";

const showOf = (names, released) => ({
  story: "story",
  scenes: names.map((name, i) => ({ name, stage: `stage ${i >> 1}`, finer: i === 1 ? [{}, {}] : [] })),
  contents: released ? [{ story: "other", released: [] }, { story: "story", released }] : [],
});
const NUMBERED = showOf(["", "", ""]);
// Released as a, b, c, d, e. Since then c has moved, d has joined a, e is gone, and two steps are new.
const EDITED = showOf(["new", "c", "a", "b", "end"], ["a", "b", "c", "a", ""]);

function opened(link, show) {
  const cursor = new Cursor(show);
  cursor.follow(link);
  return [cursor.link, cursor.address, stepProblems(link, show).length];
}

test("a name opens its step, wherever that stands", () => {
  assert.deepEqual(["new", "b", "c.2"].map((link) => opened(link, EDITED)), [["new", "1", 0], ["b", "4", 0], ["c.2", "2.2", 0]]);
});

test("among named steps a number is a released position", () => {
  const links = ["1", "2", "03", "3.1", "4"].map((link) => opened(link, EDITED));
  assert.deepEqual(links, [["a", "3", 0], ["b", "4", 0], ["c", "2", 0], ["c.1", "2.1", 0], ["a", "3", 0]]);
});

test("the ends are today's, and a step may be called last", () => {
  assert.deepEqual(["", "last"].map((link) => opened(link, EDITED)), [["new", "1", 0], ["end", "5", 0]]);
  assert.deepEqual(opened("last", showOf(["last", "a"], [])), ["last", "1", 0]);
});

test("a step that is not there is named", () => {
  for (const link of ["5", "0", "gone", "2x", ".1"]) assert.deepEqual(opened(link, EDITED), ["new", "1", 1], link);
  assert.deepEqual([opened("6", EDITED), opened("c.3", EDITED)], [["end", "5", 1], ["c.2", "2.2", 1]]);
  assert.deepEqual(stepProblems("gone", EDITED), ["There is no step “gone” here, so this is step 1 of 5."]);
});

test("steps without names go by position", () => {
  assert.deepEqual(["3", "2.1", "9"].map((link) => opened(link, NUMBERED)), [["3", "3", 0], ["2.1", "2.1", 0], ["3", "3", 1]]);
  const named = ["", "1", "02", "2.01", "last", "0", "4", "1.1", "2.3", "2x", "x"].filter((link) => stepProblems(link, NUMBERED).length);
  assert.deepEqual(named, ["0", "4", "1.1", "2.3", "2x", "x"]);
});

test("stepping passes over finer steps unless it is among them, and stops at the ends", () => {
  const cursor = new Cursor(NUMBERED);
  const after = (...moves) => moves.map((move) => (cursor[move](), cursor.address));
  assert.deepEqual(after("back", "forward", "forward", "forward"), ["1", "2", "3", "3"]);
  cursor.go(1, 0);
  assert.deepEqual(after("back", "back"), ["2", "1"]);
  cursor.go(1, 0);
  assert.deepEqual(after("forward", "forward"), ["2.2", "3"]);
});

test("a jump goes to the start of a stage", () => {
  const cursor = new Cursor(EDITED);
  assert.deepEqual([1, 1, 1, -1, -1, -1].map((direction) => (cursor.jumpStage(direction), cursor.step)), [2, 4, 4, 2, 0, 0]);
});
