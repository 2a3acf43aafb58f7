// Starts the player in the exported course. An address is #learn/pivots/3/pair-4.7, or #practice/bunch/12.

import { pushAddress, replaceAddress } from "./address.js";
import { escape } from "./dom.js";
import { Player } from "./player.js";
import { Prepared } from "./prepared.js";
import { progressOf, record } from "./progress.js";

const byId = (id) => document.getElementById(id);
const { folder, chapters, exercises, instances } = JSON.parse(byId("plan").textContent);
const prepared = new Prepared(folder);
const embedded = new URLSearchParams(location.search).has("embed");

/** { page, name, number, choices }: the number is a chapter's step, or an exercise's instance. */
let place = {};
let latest = null;

function parse(hash) {
  const [word, name, digits, settings = ""] = hash.slice(1).split("/");
  const [page, names] = word === "practice" ? [word, exercises] : ["learn", chapters];
  const number = Math.max(0, parseInt(digits, 10) || 0);
  const choices = [...settings.matchAll(/([a-z0-9]+)-(\d+(?:\.\d+)*)/g)].map(([, key, value]) => [key, value.split(".").map(Number)]);
  return { page, name: names.includes(name) ? name : names[0], number: page === "learn" ? number || 1 : number % instances, choices: Object.fromEntries(choices) };
}

function hashOf({ page, name, number, choices }) {
  const settings = Object.entries(choices).map(([key, value]) => `${key}-${value.join(".")}`).join("_");
  return `#${page}/${name}/${number}${settings && "/"}${settings}`;
}

function remember() {
  byId(place.page).href = hashOf(place);
  if (!embedded) record("site", (last) => (last[place.page] = hashOf(place)));
  replaceAddress(() => new URL(hashOf(place), location));
}

/** In a frame, a step stands alone, and its answers are kept apart from the chapter's. */
function alone(show, { page, number }) {
  const step = page === "learn" ? Math.min(number, show.scenes.length) : 1;
  return { ...show, story: `${show.story} ${step}`, scenes: [show.scenes[step - 1]], before: "", after: "", contents: [] };
}

async function go(wanted, keepStep = false) {
  const { page, name, number, choices } = (latest = wanted);
  try {
    const show = await prepared.show(page === "learn" ? `learn-${name}` : `practice-${name}-${number}`, choices);
    if (latest !== wanted) return;
    place = { ...wanted, number: keepStep ? place.number : number };
    if (!keepStep) player.chosen = {};
    for (const id of ["learn", "practice"]) byId(id).ariaCurrent = id === page ? "page" : null;
    byId("trouble").textContent = "";
    player.load(show.drawings[0], embedded ? alone(show, place) : show, page === "learn" && !embedded ? place.number : 1);
  } catch (error) {
    player.turning = false;
    byId("trouble").textContent = `Part of the course could not be loaded: ${error.message}. Reload the page, and check that the whole folder was copied.`;
  }
}

/** Another chapter or exercise, from which the browser's Back returns. */
function visit(wanted) {
  if (!embedded) pushAddress(hashOf(wanted));
  go(wanted);
}

const player = new Player(window.Plotly, {
  turn: (direction) => visit({ ...place, name: chapters[chapters.indexOf(place.name) + direction], number: direction > 0 ? 1 : 1e6, choices: {} }),
  open: (name) => visit({ ...place, name, number: place.page === "learn" ? 1 : place.number, choices: {} }),
  choose: (choices) => go({ ...place, choices: { ...place.choices, ...choices } }, true),
  another: () => visit({ ...place, number: (place.number + 1) % instances }),
  move(address) {
    if (place.page === "learn" && !embedded) place.number = parseInt(address, 10);
    remember();
  },
});

for (const opener of document.querySelectorAll("[data-opens]")) {
  opener.addEventListener("click", () => {
    const framed = escape(new URL(`?embed${hashOf(place)}`, location));
    byId("link").value = new URL(hashOf(place), location);
    byId("frame").value = `<iframe src="${framed}" title="StretchScope" width="1100" height="640" allow="fullscreen"></iframe>`;
    byId(opener.dataset.opens).showModal();
  });
}
for (const closer of document.querySelectorAll("dialog form button")) {
  closer.addEventListener("click", (event) => {
    event.preventDefault(); // a sandboxed frame may forbid the submission that would close it
    closer.closest("dialog").close();
  });
}
document.body.classList.toggle("embedded", embedded);
document.querySelector("main").append(player.node);
addEventListener("hashchange", () => go(parse(location.hash)));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());
const last = progressOf("site");
for (const page of ["learn", "practice"]) byId(page).hash = last[page] ?? page;
go(parse(location.hash || byId("learn").hash));
