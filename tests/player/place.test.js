import assert from "node:assert/strict";
import test from "node:test";

import { hashOf, parsePlace } from "../../stretchscope/player/place.js";

const PLAN = { chapters: ["a", "b"], exercises: ["x", "y"], instances: 20 };

function opened(hash) {
  const place = parsePlace(hash, PLAN);
  return [hashOf(place), place.problems.length];
}

test("a good address is followed in silence", () => {
  for (const hash of ["#learn/b/3", "#learn/a/one-test/pair-4.7_k-2", "#practice/y/19", "#practice/x/0"]) assert.deepEqual(opened(hash), [hash, 0]);
  for (const hash of ["", "#learn", "#learn/a/"]) assert.deepEqual(opened(hash), ["#learn/a/", 0]);
  assert.deepEqual(opened("#practice/y"), ["#practice/y/0", 0]);
});

test("nothing else is", () => {
  for (const instance of ["20", "27", "-1", "7x", "1.5"]) assert.deepEqual(opened(`#practice/y/${instance}`), ["#practice/y/0", 1]);
  for (const hash of ["#practise/y/2", "#learn/c/2", "#learn/a//k-"]) assert.deepEqual(opened(hash), ["#learn/a/", 1]);
  assert.deepEqual(opened("#practice/z/3"), ["#practice/x/0", 1]);
});
