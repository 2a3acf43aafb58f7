// Predict mode: a step's question comes before the step.

import { button, element, entryForm, formatNumber, setHtml, textOf } from "./dom.js";
import { headed, hinted, solved } from "./feedback.js";
import { answered, attemptAt, noted, parseNumber, skipped, tallied } from "./marking.js";

/** @import { Question, Scene } from "./format.js" */
/** @import { Attempt } from "./marking.js" */
/** @import { Player } from "./player.js" */

const LONG_OPTIONS = 50; // characters in all

// These outlive a player, so that the mode and the tally follow the learner from page to page.
let tally = { right: 0, asked: 0 };
let wanted = false;

/** @param {string} html */
const sentence = (html) => (textOf(html).endsWith(".") ? html : `${html}.`);

export class Quiz {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {Map<Scene, Attempt>} */
    this.attempts = new Map();
    /** @type {Question | null} */
    this.shown = null;
    this.muted = false; // while a handout is made
    this.form = entryForm({ class: "ss-controls" }, () => this.submit());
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
    this.attempts.clear();
    this.shown = null;
  }

  /**
   * How this step's question stands. A lesson's answers are kept; Predict's last for one show.
   * @returns {Attempt}
   */
  get attempt() {
    const { cursor, progress, show } = this.player;
    const kept = show.quiz ? progress.answersAt(show.story, cursor.link) : [this.attempts.get(cursor.scene)];
    return attemptAt(cursor.scene.question, ...kept);
  }

  set attempt(attempt) {
    const { cursor, progress, show } = this.player;
    if (show.quiz) progress.record(show.story, ({ answers }) => (answers[cursor.link] = attempt));
    else this.attempts.set(cursor.scene, attempt);
  }

  /** The question that is waiting for an answer, if any. */
  get open() {
    const { question } = this.player.cursor.scene;
    return question && this.on && !this.muted && !this.attempt.done ? question : null;
  }

  skip() {
    this.attempt = skipped(this.attempt);
  }

  /** @param {number} value */
  answer(value) {
    const question = this.open;
    if (!question) return;
    const marked = answered(question, this.attempt, value);
    const attempt = noted(marked, textOf(question.text), marked.right ? "" : textOf(this.answerHtml(question, value)));
    tally = tallied(tally, attempt);
    this.attempt = attempt;
    this.player.render();
    if (attempt.done) this.player.node.focus({ preventScroll: true });
    else this.form.querySelector("input")?.select();
  }

  get verdictHtml() {
    const { question } = this.player.cursor.scene;
    if (!question) return "Step on: some steps ask you first.";
    const { right, done, last } = this.attempt;
    // A lesson's question has made way for the step's own sentence, so it is repeated.
    const solution = this.player.show.quiz
      ? `<span class="ss-asked">${question.text}</span> ${solved(`<strong>${sentence(this.answerHtml(question, question.answers[0] ?? Infinity))}</strong> ${question.why}`)}`
      : question.why && solved(question.why);
    if (last === undefined) return done ? solution : "";
    if (right) return headed("kept", "✓ Right.", solution);
    const hint = question.remarks[last] ?? question.otherwise;
    return done ? headed("missing", "✗ Not quite.", `${hint} ${solution}`) : hinted("Not quite.", hint);
  }

  /** @param {Question} question @param {number} value */
  answerHtml({ kind, options }, value) {
    return kind === "number" ? formatNumber(value) : kind === "vertex" ? this.player.data.name(value) : options[value];
  }

  submit() {
    const field = this.form.querySelector("input");
    if (!field) return;
    const value = parseNumber(field.value);
    field.setCustomValidity(Number.isNaN(value) ? "Type a number, or inf." : "");
    if (field.reportValidity()) this.answer(value);
  }

  /**
   * A digit picks an option, or starts the number, wherever the focus is.
   * @param {string} key
   */
  press(key) {
    const question = this.open;
    if (!question || !/^\d$/.test(key)) return;
    if (question.kind === "number") this.form.querySelector("input")?.focus();
    else if (question.options[Number(key) - 1]) this.answer(Number(key) - 1);
  }

  render() {
    const question = this.open;
    const { scene } = this.player.cursor;
    this.node.hidden = !this.on || this.muted || (this.player.show.quiz && !scene.question);
    this.form.hidden = !question;
    this.score.textContent = tally.asked && !this.player.show.quiz ? `${tally.right} of ${tally.asked} right` : "";
    this.form.classList.toggle("ss-long", textOf(question?.options.join("") ?? "").length > LONG_OPTIONS);
    setHtml(this.verdict, this.verdictHtml);
    if (question && question !== this.shown) this.form.replaceChildren(...this.fields(question));
    this.shown = question;
    const tried = question?.kind === "choice" && this.attempt.last;
    this.form.querySelectorAll("button").forEach((option, i) => option.classList.toggle("ss-tried", String(i) === tried));
  }

  /** @param {Question} question */
  fields({ kind, options }) {
    const oninput = () => this.form.querySelector("input")?.setCustomValidity("");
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
