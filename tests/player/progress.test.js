import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

import { Progress } from "../../stretchscope/player/progress.js";
import { storageOf } from "./storage.js";

const RELEASED = readFileSync(new URL("../fixtures/progress-version-1.json", import.meta.url), "utf8");
const NOTHING = { seen: [], answers: {} };
const holding = (text) => new Progress("/", storageOf({ "stretchscope-progress": text }));
const withStory = (story) => holding(JSON.stringify({ version: 1, stories: { story } }));

test("version 1 opens whole, also after more is saved", () => {
  const items = { "stretchscope-progress": RELEASED };
  new Progress("/a/", storageOf(items)).see("new", 0);
  const later = new Progress("/a/", storageOf(items));
  for (const [story, saved] of Object.entries(JSON.parse(RELEASED).stories)) assert.deepEqual(later.of(story), saved);
  assert.equal(items["stretchscope-progress"], RELEASED);
});

test("a course is its folder, and a reset touches no other", () => {
  const storage = storageOf({ "stretchscope-progress": RELEASED });
  const seen = (path) => new Progress(path, storage).of("chapter pivots").seen;
  new Progress("/a/", storage).see("chapter pivots", 3);
  assert.deepEqual([seen("/a/index.html"), seen("/b/")], [[0, 1, 3], [0, 1]]);
  new Progress("/a/", storage).forgetAll();
  assert.deepEqual([seen("/a/"), seen("/b/")], [[], [0, 1]]);
});

test("one story can be forgotten alone", () => {
  const progress = holding(RELEASED);
  progress.forget("chapter pivots");
  assert.deepEqual([progress.of("chapter pivots"), progress.of("practice pivots").seen], [NOTHING, [0]]);
});

test("two tabs keep each other's steps, each step once", () => {
  const storage = storageOf();
  const tabs = [new Progress("/", storage), new Progress("/", storage)];
  [0, 1, 2, 1].forEach((step, i) => tabs[i % 2].see("story", step));
  assert.deepEqual(tabs[0].of("story").seen, [0, 1, 2]);
});

test("whatever is malformed is dropped, and the rest stays", () => {
  const good = { asked: "?", tries: 1, right: true, done: true };
  for (const bad of [null, -1, "text", true, [null], { tries: "1" }, { tries: 1, right: "no" }, { tries: 1, last: {} }]) {
    assert.deepEqual(withStory({ seen: bad, answers: { 1: good, 2: bad } }).of("story"), { seen: [], answers: { 1: good } });
    assert.deepEqual(withStory({ seen: [2, bad, 2], answers: bad }).of("story"), { seen: [2], answers: {} });
    for (const progress of [withStory(bad), holding(JSON.stringify(bad)), holding(JSON.stringify({ version: 1, stories: bad })), holding("{")]) {
      progress.see("story", 0);
      assert.deepEqual([progress.standing({ story: "story", steps: 2 }), progress.blocked], ["1/2", false]);
    }
  }
  assert.deepEqual(holding(RELEASED.replace('"version":1', '"version":2')).of("chapter pivots"), NOTHING);
});

test("blocked or full storage is noticed, and the visit is remembered", () => {
  const refuse = () => assert.fail("refused");
  for (const storage of [refuse, () => ({ getItem: () => RELEASED, setItem: refuse })]) {
    const progress = new Progress("/", storage);
    for (const step of [0, 1]) progress.see("story", step);
    assert.deepEqual([progress.blocked, progress.of("story").seen], [true, [0, 1]]);
  }
});

test("the standing counts finished answers, and is ticked once all is seen", () => {
  const answers = { 1: { tries: 1, right: true, done: true }, 2: { tries: 2, right: false, done: true }, 3: { tries: 1, done: false }, 4: { tries: 0, done: true } };
  const standing = (seen) => withStory({ seen, answers }).standing({ story: "story", steps: 3 });
  assert.deepEqual([[], [0, 2], [0, 1, 2]].map(standing), ["", "1 of 3 right · 2/3", "1 of 3 right · ✓"]);
});
