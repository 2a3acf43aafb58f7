// What the learner has seen and answered. It stays in this browser, and goes nowhere else.

const SHARED_KEY = "stretchscope-progress"; // of releases in which all courses on a host had one record
const VERSION = 1;

const isRecord = (value) => value !== null && typeof value === "object" && !Array.isArray(value);
const isCount = (value) => Number.isInteger(value) && value >= 0;
const isAnswer = (answer) =>
  isRecord(answer) && isCount(answer.tries) && ["string", "undefined"].includes(typeof answer.last) &&
  [answer.right, answer.done, answer.helped].every((flag) => ["boolean", "undefined"].includes(typeof flag));

function storiesIn(text) {
  try {
    const { version, stories } = JSON.parse(text);
    return version === VERSION && isRecord(stories) ? stories : {};
  } catch {
    return {};
  }
}

export class Progress {
  /** `path` is where the course lives on its host. `storage()` may throw, and so may what it gives. */
  constructor(path, storage = () => localStorage) {
    Object.assign(this, { key: `${SHARED_KEY}:${path.replace(/\/index\.html?$/, "/")}`, storage, stories: {}, blocked: false });
  }

  /** Once storage has failed, this visit's memory is all there is. */
  #use(action) {
    try {
      if (!this.blocked) action(this.storage());
    } catch {
      this.blocked = true;
    }
  }

  #write(stories) {
    this.stories = stories;
    this.#use((storage) => storage.setItem(this.key, JSON.stringify({ version: VERSION, stories })));
  }

  /**
   * { seen: [step], answers: { [step]: { asked, tries, right, done, last, helped } } }, without whatever is
   * malformed. `asked` names the question. It is read afresh, since another tab may have written.
   */
  of(story) {
    this.#use((storage) => (this.stories = storiesIn(storage.getItem(this.key) ?? storage.getItem(SHARED_KEY))));
    const { seen, answers, ...rest } = isRecord(this.stories[story]) ? this.stories[story] : {};
    return {
      ...rest,
      seen: Array.isArray(seen) ? [...new Set(seen.filter(isCount))] : [],
      answers: Object.fromEntries(Object.entries(isRecord(answers) ? answers : {}).filter(([, answer]) => isAnswer(answer))),
    };
  }

  record(story, change) {
    const progress = this.of(story);
    change(progress);
    this.#write({ ...this.stories, [story]: progress });
  }

  see(story, step) {
    this.record(story, ({ seen }) => seen.includes(step) || seen.push(step));
  }

  forget(story) {
    this.record(story, (progress) => Object.assign(progress, { seen: [], answers: {} }));
  }

  forgetAll() {
    this.#write({});
  }

  /** As the contents list it. */
  standing({ story, steps }) {
    const { seen, answers } = this.of(story);
    const given = Object.values(answers).filter(({ done }) => done);
    const score = given.length ? `${given.filter(({ right }) => right).length} of ${given.length} right · ` : "";
    return seen.length ? score + (seen.length >= steps.length ? "✓" : `${seen.length}/${steps.length}`) : "";
  }
}
