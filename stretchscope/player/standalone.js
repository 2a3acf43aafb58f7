// Starts the player in an exported page. The address, such as #2/7, names the part and the step.

import { replaceAddress } from "./address.js";
import { stepProblems } from "./cursor.js";
import { element } from "./dom.js";
import { Player } from "./player.js";

/** @import { Drawing, Show } from "./format.js" */

/** @type {{ titles: string[], drawing: Drawing, shows: Show[] }} */
const { titles, drawing, shows } = JSON.parse(document.getElementById("data")?.textContent ?? "");
const parts = /** @type {HTMLSelectElement} */ (document.querySelector("header select"));
parts.append(...titles.map((title) => element("option", {}, title)));

const player = new Player(() => window.Plotly, {
  turn: (direction) => open(parts.selectedIndex + direction, direction > 0 ? "" : "last"),
  move: (address) => replaceAddress(() => new URL(`#${parts.selectedIndex + 1}/${address}`, location.href)),
});

/** @param {number} part @param {string} address */
function open(part, address) {
  parts.selectedIndex = shows[part] ? part : 0;
  player.load(drawing, shows[parts.selectedIndex], address);
}

function followAddress() {
  const [part, address = ""] = location.hash.slice(1).split("/");
  const index = Number(part) - 1;
  if (index === parts.selectedIndex && address === player.cursor?.address) return;
  open(index, address);
  const lost = part && !shows[index] ? [`There is no part “${part}”, so this is the first.`] : [];
  player.notice.update({ problems: [...lost, ...stepProblems(address, player.show)] });
}

document.querySelector("main")?.append(player.node);
parts.addEventListener("change", () => open(parts.selectedIndex, ""));
addEventListener("hashchange", followAddress);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());
followAddress();
