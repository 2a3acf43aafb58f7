// Predict mode: a step's question comes before the step.

import { button, element, setHtml } from "./dom.js";

// These outlive a player, so that the mode and the tally follow the learner from page to page.
const tally = { right: 0, asked: 0 };
let wanted = false;

function parseNumber(text) {
  const bare = text.trim().replace(/\s*(km|m)$/, "").replaceAll(" ", "");
  if (/^(∞|inf(inity)?)$/i.test(bare)) return Infinity;
  const grouped = /^\d{1,3}(,\d{3})+(\.\d*)?$/.test(bare);
  return bare ? Number(grouped ? bare.replaceAll(",", "") : bare.replace(",", ".")) : NaN;
}

export class Quiz {
  constructor(player) {
    this.player = player;
    this.outcomes = new Map();
    this.form = element("form", { class: "ss-controls", onsubmit: (event) => this.submit(event) });
    this.verdict = element("div", { class: "ss-verdict", role: "status" });
    this.score = element("span", { class: "ss-score" });
    this.node = element("div", { class: "ss-quiz" }, element("div", {}, this.form, this.verdict), this.score);
  }

  get on() {
    return wanted || this.player.show.quiz;
  }

  toggle() {
    wanted = !wanted;
  }

  reset() {
    this.outcomes.clear();
    this.shown = null;
  }

  /** The question that is waiting for an answer, if any. */
  get open() {
    const { scene } = this.player.cursor;
    return this.on && !this.muted && !this.outcomes.has(scene) ? scene.question : null;
  }

  skip() {
    this.outcomes.set(this.player.cursor.scene, this.open.why);
  }

  answer(value) {
    const { kind, answers, why, remarks, otherwise, slack } = this.open;
    const near = (x) => (x === null ? value === Infinity : Math.abs(value - x) <= slack * x);
    const right = kind === "number" ? answers.some(near) : answers.includes(value);
    tally.asked += 1;
    tally.right += right;
    const remark = kind === "vertex" && !right ? (remarks[value] ?? otherwise) : "";
    const verdict = right ? "✓ Right." : "✗ Not quite.";
    const html = `<strong class="ss-tint ss-${right ? "kept" : "missing"}">${verdict}</strong> ${remark} ${why}`;
    this.outcomes.set(this.player.cursor.scene, html);
    this.player.render();
    this.player.node.focus({ preventScroll: true });
  }

  submit(event) {
    event.preventDefault();
    const field = this.form.querySelector("input");
    const value = parseNumber(field.value);
    field.setCustomValidity(Number.isNaN(value) ? "Type a number, or inf." : "");
    if (field.reportValidity()) this.answer(value);
  }

  /** A digit picks an option, or starts the number, wherever the focus is. */
  press(key) {
    const question = this.open;
    if (!question || !/^\d$/.test(key)) return;
    if (question.kind === "number") this.form.querySelector("input").focus();
    else if (question.options[key - 1]) this.answer(key - 1);
  }

  render() {
    const question = this.open;
    const { scene } = this.player.cursor;
    this.node.hidden = !this.on || this.muted || (this.player.show.quiz && !scene.question);
    this.form.hidden = !question;
    this.score.textContent = tally.asked ? `${tally.right} of ${tally.asked} right` : "";
    const idle = "Step on: some steps ask you first.";
    setHtml(this.verdict, question ? "" : (this.outcomes.get(scene) ?? idle));
    if (question && question !== this.shown) this.form.replaceChildren(...this.fields(question));
    this.shown = question;
  }

  fields({ kind, options }) {
    const oninput = ({ target }) => target.setCustomValidity("");
    const own = {
      choice: () => options.map((option, i) => button(option, "", () => this.answer(i))),
      vertex: () => [element("span", {}, "Click it, or type its name below.")],
      number: () => [
        element("input", { size: 9, inputmode: "decimal", "aria-label": "Your answer", oninput }),
        element("button", { class: "ss-primary" }, "Check"),
      ],
    }[kind]();
    return [element("strong", {}, "Your turn:"), ...own, button("Show me", "", () => this.player.act("forward"), { class: "ss-quiet" })];
  }
}
