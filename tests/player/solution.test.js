import assert from "node:assert/strict";
import test from "node:test";

import { Progress } from "../../stretchscope/player/progress.js";
import { CLOSE, Solution } from "../../stretchscope/player/solution.js";
import { storageOf } from "./storage.js";

const move = (pick, more) => ({ pick, right: true, needs: [], says: "", ...more });
const ROUNDS = [
  { kind: "vertices", closing: "All.", moves: [move("1"), move("2", { needs: [["1", "1 first"]] }), move("3", { right: false })] },
  { kind: "edge", anyOne: true, moves: [move("0,1"), move("0,2")] },
  { kind: "option", moves: [move("0"), move("1")] },
];
const RIGHT = ["1", "2", CLOSE, "0,2", "1", "0"];

/** Each go reads the storage anew. It starts again, unless it is after a `reload`. */
function learner() {
  const storage = storageOf();
  const go = (actions, graph = "g") => {
    const inWords = (round, pick) => [round.kind, pick];
    const open = () => new Solution(ROUNDS, { progress: new Progress("/", storage), story: "practice story", graph, joined: (a) => a === 0, inWords });
    open().abandon();
    let solution = open();
    for (const action of actions) {
      if (action === "reload") solution = open();
      else if (["undo", "showMove"].includes(action)) solution[action]();
      else solution.judge(action);
    }
    return solution;
  };
  return { go, standing: () => new Progress("/", storage).standing({ story: "practice story", steps: ["1"] }) };
}

test("it counts once the last move is made", () => {
  const { go, standing } = learner();
  go(RIGHT.slice(0, -1));
  assert.equal(standing(), "");
  assert.equal(go(RIGHT).outcome, "Solved, with no mistake.");
  assert.equal(standing(), "1 of 1 right · ✓");
});

for (const [pick, head] of [["3", "Not quite"], ["9", "Not quite"], ["2", "Too early"], [CLOSE, "Not all yet"]]) {
  test(`${pick} first is a mistake, which Undo does not take back`, () => {
    const { go, standing } = learner();
    assert.match(go([pick]).said, new RegExp(head));
    assert.equal(go([pick, "undo", ...RIGHT]).outcome, "Solved, with 1 wrong try.");
    assert.equal(standing(), "0 of 1 right · ✓");
  });
}

test("a repeated pick, or two vertices with no edge, is neither a move nor a mistake", () => {
  const { made, mistakes } = learner().go(["1", "1", "2", CLOSE, "1,2"]);
  assert.deepEqual([made.length, mistakes], [3, 0]);
});

test("Undo goes back into the round before", () => {
  const solution = learner().go([...RIGHT.slice(0, 4), "undo"]);
  assert.deepEqual([solution.place, solution.has("0,2")], [1, false]);
});

test("each graph counts once, by its best go", () => {
  const { go, standing } = learner();
  for (const actions of [["3", ...RIGHT], RIGHT, ["3", ...RIGHT], ["showMove"]]) go(actions);
  go(["3", ...RIGHT], "other");
  assert.equal(standing(), "1 of 2 right · ✓");
});

test("a graph on which a move was shown never counts, but another does", () => {
  const { go, standing } = learner();
  assert.equal(go(RIGHT.map(() => "showMove")).outcome, "Finished, with the model answer.");
  assert.match(go(RIGHT).outcome, /does not count/);
  assert.equal(standing(), "");
  go(RIGHT, "other");
  assert.equal(standing(), "1 of 1 right · ✓");
});

test("help does not turn a solution with mistakes into a right one", () => {
  const { go, standing } = learner();
  for (const actions of [["3", ...RIGHT], ["showMove"], RIGHT]) go(actions);
  assert.equal(standing(), "0 of 1 right · ✓");
});

test("a reload anywhere keeps the moves, and the mistakes too", () => {
  const actions = ["3", ...RIGHT.slice(0, 4), "undo", ...RIGHT.slice(3)];
  for (let i = 1; i < actions.length; i += 1) {
    const solution = learner().go([...actions.slice(0, i), "reload", ...actions.slice(i)]);
    assert.deepEqual([solution.outcome, solution.made.length], ["Solved, with 1 wrong try.", RIGHT.length]);
  }
});

test("a finished exercise opens afresh, and one finished with help is on record as that", () => {
  const { made, kept } = learner().go(["showMove", "reload", ...RIGHT.slice(1), "reload"]);
  assert.deepEqual([made, kept.finished, kept.done], [[], true, undefined]);
});

test("each round's first mistake is kept, however a later go ends", () => {
  const { go } = learner();
  go(["3", "9", ...RIGHT]);
  assert.deepEqual(go([...RIGHT.slice(0, 3), "0,5", ...RIGHT.slice(3)]).kept.firsts, { vertices: "3", edge: "", option: "" });
});
