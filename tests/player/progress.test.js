import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

import { Progress } from "../../stretchscope/player/progress.js";
import { storageOf } from "./storage.js";

const [RELEASED, NAMED] = [1, 2].map((version) => readFileSync(new URL(`../fixtures/progress-version-${version}.json`, import.meta.url), "utf8"));
const NOTHING = { seen: [], answers: {} };
const holding = (text) => new Progress("/", storageOf({ "stretchscope-progress": text }));
const withStory = (story) => holding(JSON.stringify({ version: 1, stories: { story } }));
const answer = (asked, right = true) => ({ asked, tries: 1, right, done: true });

// Since the release, a step was inserted and two changed places.
const PIVOTS = { story: "chapter pivots", steps: ["new", "nearest", "landmarks"], released: ["landmarks", "nearest"] };
// Here steps 1 and 3 were merged, and step 2 is gone.
const MERGED = { story: "chapter m", steps: ["both", "new"], released: ["both", "", "both"] };

function knowing(items) {
  const progress = new Progress("/", storageOf(items));
  progress.know([PIVOTS, MERGED, { story: "practice pivots", steps: ["1"], released: ["1"] }]);
  return progress;
}
const migrated = (stories) => knowing({ "stretchscope-progress:/": JSON.stringify({ version: 1, stories }) });

test("version 1 becomes version 2, from either key, and is left as it was", () => {
  for (const key of ["stretchscope-progress", "stretchscope-progress:/"]) {
    const items = { "stretchscope-progress": "{}", [key]: RELEASED };
    assert.equal(knowing(items).of("site").learn, "#learn/pivots/2");
    knowing(items).record("site", (last) => (last.learn = "#learn/pivots/nearest"));
    assert.deepEqual(JSON.parse(items["stretchscope-progress-2:/"]), JSON.parse(NAMED));
    assert.equal(items[key], RELEASED);
  }
});

test("version 2 opens whole, whatever an older page writes", () => {
  const progress = knowing({ "stretchscope-progress-2:/": NAMED, "stretchscope-progress:/": '{"version":1,"stories":{}}' });
  for (const [story, saved] of Object.entries(JSON.parse(NAMED).stories)) assert.deepEqual(progress.of(story), saved);
  assert.deepEqual([PIVOTS, { story: "practice pivots", steps: ["1"] }].map((entry) => progress.standing(entry)), ["1 of 1 right · 2/3", "1 of 1 right · ✓"]);
});

test("a page that knows no chapters loses nothing of them", () => {
  const items = { "stretchscope-progress": RELEASED };
  new Progress("/", storageOf(items)).see("practice other", "1");
  assert.deepEqual(knowing(items).of("chapter pivots"), JSON.parse(NAMED).stories["chapter pivots"]);
});

test("merged steps keep all their answers, and steps that are gone do not count", () => {
  const progress = migrated({ "chapter m": { seen: [0, 1, 2], answers: { 1: answer("a"), 2: answer("b"), 3: answer("c") } } });
  progress.see("chapter m", "removed");
  assert.deepEqual(progress.answersAt("chapter m", "both"), [answer("a"), answer("c")]);
  assert.deepEqual(progress.answersAt("chapter m", "new"), []);
  assert.deepEqual(progress.of("chapter m").answers[2], answer("b"));
  assert.equal(progress.standing(MERGED), "1 of 1 right · 1/2");
});

test("a step in a frame keeps its answer, until it is reset", () => {
  const framed = (asked) => ({ seen: [0], answers: { 1: answer(asked) } });
  const progress = migrated({ "chapter pivots 2": framed("p"), "chapter m 1": framed("a"), "chapter m 3": framed("c") });
  assert.deepEqual(progress.of("chapter pivots nearest"), { seen: ["nearest"], answers: { nearest: answer("p") } });
  assert.deepEqual(progress.answersAt("chapter m both", "both"), [answer("a"), answer("c")]);
  progress.forget("chapter pivots nearest");
  assert.deepEqual([progress.of("chapter pivots nearest"), progress.of("chapter pivots")], [NOTHING, NOTHING]);
});

test("a course is its folder, and a reset touches no other", () => {
  const storage = storageOf({ "stretchscope-progress": RELEASED });
  const seen = (path) => new Progress(path, storage).of("chapter pivots").seen;
  new Progress("/a/", storage).see("chapter pivots", "catch");
  assert.deepEqual([seen("/a/index.html"), seen("/b/")], [["1", "2", "catch"], ["1", "2"]]);
  new Progress("/a/", storage).forgetAll();
  assert.deepEqual([seen("/a/"), seen("/b/")], [[], ["1", "2"]]);
});

test("one story can be forgotten alone", () => {
  const progress = holding(RELEASED);
  progress.forget("chapter pivots");
  assert.deepEqual([progress.of("chapter pivots"), progress.of("practice pivots").seen], [NOTHING, ["1"]]);
});

test("two tabs keep each other's steps, each step once", () => {
  const storage = storageOf();
  const tabs = [new Progress("/", storage), new Progress("/", storage)];
  ["a", "b", "c", "b"].forEach((step, i) => tabs[i % 2].see("story", step));
  assert.deepEqual(tabs[0].of("story").seen, ["a", "b", "c"]);
});

test("whatever is malformed is dropped, and the rest stays", () => {
  const good = { asked: "?", tries: 1, right: true, done: true };
  for (const bad of [null, -1, true, [null], { tries: "1" }, { tries: 1, right: "no" }, { tries: 1, last: {} }, { tries: 1, asked: 1 }]) {
    assert.deepEqual(withStory({ seen: bad, answers: { 1: good, 2: bad } }).of("story"), { seen: [], answers: { 1: good } });
    assert.deepEqual(withStory({ seen: [2, bad, 2], answers: bad }).of("story"), { seen: ["3"], answers: {} });
    for (const progress of [withStory(bad), holding(JSON.stringify(bad)), holding(JSON.stringify({ version: 1, stories: bad })), holding("{")]) {
      progress.see("story", "a");
      assert.deepEqual([progress.standing({ story: "story", steps: ["a", "b"] }), progress.blocked], ["1/2", false]);
    }
  }
  assert.deepEqual(holding(RELEASED.replace('"version":1', '"version":3')).of("chapter pivots"), NOTHING);
});

test("blocked or full storage is noticed, and the visit is remembered", () => {
  const refuse = () => assert.fail("refused");
  for (const storage of [refuse, () => ({ getItem: () => RELEASED, setItem: refuse })]) {
    const progress = new Progress("/", storage);
    for (const step of ["a", "b"]) progress.see("story", step);
    assert.deepEqual([progress.blocked, progress.of("story").seen], [true, ["a", "b"]]);
  }
});

test("the standing counts finished answers, and is ticked once all is seen", () => {
  const answers = { 1: { tries: 1, right: true, done: true }, 2: { tries: 2, right: false, done: true }, 3: { tries: 1, done: false }, 4: { tries: 0, done: true } };
  const standing = (seen) => withStory({ seen, answers }).standing({ story: "story", steps: ["1", "2", "3", "4"] });
  assert.deepEqual([[], [0, 2], [0, 1, 2, 3]].map(standing), ["", "1 of 3 right · 2/4", "1 of 3 right · ✓"]);
});
