"""`stretchscope results` on 500 files of the whole course, against the same on one."""

import json
import random
import subprocess
import tempfile
from pathlib import Path

from benchmarks.serving import COMMAND
from benchmarks.timing import seconds
from stretchscope.course.homework.summary import graph_key
from stretchscope.course.homework.work import FORMAT, VERSION
from stretchscope.course.practice import INSTANCES
from stretchscope.course.syllabus import WHOLE

STUDENTS, GRAPHS = 500, 3


def finished_course(rng: random.Random, instances: range) -> dict[str, object]:
    """Larger than a real one: every step has a question. Exercises are the most often wrong."""

    def attempt(question: str, first_answers: tuple[str, ...]) -> dict[str, object]:
        firsts = {f"{question} " * 10: rng.choice(first_answers)}
        return {"asked": "x" * 300, "tries": 2, "right": True, "done": True, "firsts": firsts}

    return {
        entry.story: {
            "seen": entry.steps,
            "answers": {graph_key(entry.name, i): attempt("?", ("", "7", "8")) for i in instances}
            if entry.story.startswith("practice ")
            else {step: attempt(step, ("", "", "7", "8")) for step in entry.steps},
        }
        for entry in WHOLE.contents
    }


def time_collecting(students: int, instances: range) -> float:
    rng = random.Random(0)
    with tempfile.TemporaryDirectory() as folder:
        for i in range(students):
            head = {"format": FORMAT, "version": VERSION, "student": f"s{i}", "parts": []}
            text = json.dumps({**head, "stories": finished_course(rng, instances)})
            Path(folder, f"{i}.json").write_text(text, encoding="utf-8")
        command = [COMMAND, "results", folder, "-o", f"{folder}/results.csv"]
        return seconds(lambda: subprocess.run(command, check=True, capture_output=True))


def main() -> None:
    one = time_collecting(1, range(GRAPHS))
    print(f"one file: {one:.1f} s")
    for where, first in [("the site's first graphs", 0), ("graphs beyond the site's", INSTANCES)]:
        many = time_collecting(STUDENTS, range(first, first + GRAPHS))
        print(f"{STUDENTS} files, on {where}: {many:.1f} s, {many / one:.1f} times one")


if __name__ == "__main__":
    main()
