import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

import { handinIn } from "../../stretchscope/player/handin.js";
import { merged } from "../../stretchscope/player/merging.js";

const FIXTURE = readFileSync(new URL("../fixtures/homework-version-1.json", import.meta.url), "utf8");
const saved = (value) => JSON.parse(JSON.stringify(value));
const story = (seen, answers) => ({ s: { seen, answers } });

function bothWays(a, b, expected) {
  for (const [mine, theirs] of [[a, b], [b, a]]) {
    assert.deepEqual(saved(merged(story([], { q: mine }), story([], { q: theirs })).s.answers.q), { firsts: {}, ...expected });
  }
}

test("what only one device has is kept", () => {
  const all = merged({ ...story(["a", "b"], { p: { tries: 1 } }), t: { seen: ["x"], answers: {} } }, story(["b", "c"], { q: { tries: 2 } }));
  assert.deepEqual(all, { ...story(["a", "b", "c"], { p: { tries: 1 }, q: { tries: 2 } }), t: { seen: ["x"], answers: {} } });
});

test("the better outcome stands, with the wrong first answer and the help", () => {
  const right = { tries: 1, right: true, done: true };
  bothWays({ ...right, firsts: { Q: "" } }, { tries: 2, done: true, firsts: { Q: "7" } }, { ...right, firsts: { Q: "7" } });
  const draft = { picks: ["1", "2"], mistakes: 0 };
  bothWays({ tries: 0, draft }, { tries: 0, helped: true, draft: { picks: ["1"], mistakes: 0 } }, { tries: 0, draft, helped: true });
  bothWays({ tries: 0, draft }, right, right);
});

test("the file of version 1 opens whole", () => {
  const { student, stories } = JSON.parse(FIXTURE);
  assert.deepEqual(handinIn(FIXTURE), { student, stories });
});

test("another file is refused with its cause", () => {
  const changed = (more) => JSON.stringify({ ...JSON.parse(FIXTURE), ...more });
  const causes = [[FIXTURE.slice(0, -9), /damaged/], ["null", /no progress file/], [changed({ version: 2 }), /later release/], [changed({ stories: [] }), /damaged/]];
  for (const [text, cause] of causes) assert.throws(() => handinIn(text), cause);
});
