// The learner's progress as a file: to hand in, or to carry to another device. docs/reference.md has its form.

import { button, download, element, entryForm } from "./dom.js";
import { storiesOf } from "./progress.js";

/** @import { Progress } from "./progress.js" */
/** @typedef {{ title: string, parts: string[] }} Course `parts` are its stories, or none for the whole course */

const FORMAT = "stretchscope-homework";
const VERSION = 1;
const MOST_BYTES = 2_000_000;
const LONGEST_NAME = 100;

/** @param {string} name */
const folded = (name) => name.normalize("NFKC").trim().replace(/\s+/g, " ").toLowerCase();

/** Throws an error that can be shown as it is. @param {string} text */
export function handinIn(text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    throw new Error("It is damaged, or is no progress file.");
  }
  if (file?.format !== FORMAT) throw new Error("It is no progress file.");
  if (file.version > VERSION) throw new Error("It comes from a later release of StretchScope.");
  const stories = storiesOf(file.stories);
  if (file.version !== VERSION || !stories || typeof file.student !== "string") throw new Error("It is damaged.");
  return { student: String(file.student), stories };
}

export class HandIn {
  /** @param {Progress} progress @param {Course} course @param {() => void} opened */
  constructor(progress, course, opened) {
    this.progress = progress;
    this.course = course;
    this.opened = opened;
    this.name = element("input", { maxlength: LONGEST_NAME, autocomplete: "name" });
    /** @type {HTMLInputElement} */
    this.file = element("input", { type: "file", onchange: () => this.open() });
    this.said = element("p", { role: "status" });
    /** @type {HTMLDialogElement} */
    this.dialog = element(
      "dialog",
      { class: "ss-handin", "aria-label": "My progress" },
      element("p", {}, "Your progress is kept in this browser. Save it as a file to hand it in, or to go on elsewhere."),
      entryForm({}, () => this.save(), element("label", {}, "Your name or number", this.name), element("button", { class: "ss-primary" }, "Save as a file")),
      element("p", {}, "Opening a saved file adds it to what is here."),
      element("div", { class: "ss-actions" }, button("Open a file", "", () => this.file.click()), button("Close", "", () => this.dialog.close())),
      this.said,
    );
    this.opener = button("My progress", "", () => {
      this.name.value = this.student;
      this.said.textContent = "";
      this.dialog.showModal();
    });
  }

  get student() {
    const { name } = this.progress.of("student");
    return typeof name === "string" ? name : "";
  }

  set student(name) {
    this.progress.record("student", (story) => (story.name = name));
  }

  save() {
    const student = this.name.value.trim();
    if (!student) {
      this.said.textContent = "Type your name or number first.";
      return this.name.focus();
    }
    this.student = student;
    const { title, parts } = this.course;
    const text = JSON.stringify({ format: FORMAT, version: VERSION, student, course: title, parts, stories: this.progress.stories });
    const name = `${`${title || "progress"} ${student}`.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").slice(0, 70)}.json`;
    download(name, new Blob([text], { type: "application/json" }));
    this.said.textContent = `Look for ${name} among your downloads.`;
  }

  async open() {
    const [file] = this.file.files ?? [];
    if (!file) return;
    try {
      if (file.size > MOST_BYTES) throw new Error("It is too large to be a progress file.");
      const { student, stories } = handinIn(await file.text());
      const own = this.name.value.trim() || this.student;
      // On a shared computer, two people's work must not mix unnoticed.
      if (own && folded(own) !== folded(student)) {
        throw new Error(`It is the work of “${student}”, and you are “${own}”. If both are you, type the file's name for you above, and open it again.`);
      }
      this.progress.merge(stories);
      this.name.value = this.student = student;
      this.opened();
      this.said.textContent = `The progress of “${student}” was added to what is here.`;
    } catch (error) {
      this.said.textContent = `${file.name} was not opened. ${error instanceof Error ? error.message : error}`;
    }
    this.file.value = "";
  }
}
