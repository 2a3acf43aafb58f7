// What is said after an answer. A hint and a solution each carry their name, so that colour is never the only sign.

/** @import { Colour, Html } from "./format.js" */

/** @param {Colour} colour @param {Html} head @param {Html} words */
export const headed = (colour, head, words) => `<strong class="ss-tint ss-${colour}">${head}</strong> ${words}`;

/** @param {Html} head @param {Html} hint */
export const hinted = (head, hint) => headed("missing", `✗ ${head}`, `<b class="ss-hint">Hint:</b> ${hint} <b>Try again.</b>`);

/** @param {Html} words */
export const solved = (words, name = "Answer:") => `<b class="ss-answer">${name}</b> ${words}`;
