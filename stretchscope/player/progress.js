// What the learner has seen and answered. It stays in this browser, and goes nowhere else.

const KEY = "stretchscope-progress";
const VERSION = 1;

let stories = {}; // all there is, where the browser refuses storage

function read() {
  try {
    const saved = JSON.parse(localStorage.getItem(KEY));
    if (saved?.version === VERSION && saved.stories) ({ stories } = saved);
  } catch {
    // Blocked or damaged: carry on with this visit's.
  }
  return stories;
}

function write(all) {
  stories = all;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, stories }));
  } catch {
    // As above.
  }
}

/** { seen: [step], answers: { [step]: { asked, tries, right, done, last } } }. `asked` names the question. */
export function progressOf(story) {
  return { seen: [], answers: {}, ...read()[story] };
}

export function record(story, change) {
  const progress = progressOf(story);
  change(progress);
  write({ ...stories, [story]: progress });
}

export function forgetAll() {
  write({});
}
