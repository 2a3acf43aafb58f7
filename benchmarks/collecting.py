"""`stretchscope results` on 500 files of the whole course, against the same on one."""

import json
import random
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.serving import COMMAND
from benchmarks.timing import seconds
from stretchscope.course.homework.work import FORMAT, VERSION
from stretchscope.course.syllabus import WHOLE

STUDENTS, COURSE = 500, WHOLE.contents


def finished_course(rng: random.Random) -> dict[str, object]:
    """Larger than a real one: every step has a question."""

    def attempt(step: str) -> dict[str, object]:
        firsts = {f"{step} " * 10: rng.choice(("", "", "7", "8"))}
        return {"asked": "x" * 300, "tries": 2, "right": True, "done": True, "firsts": firsts}

    return {
        entry.story: {"seen": entry.steps, "answers": {x: attempt(x) for x in entry.steps}}
        for entry in COURSE
    }


def main() -> None:
    times, rng = [], random.Random(0)
    with tempfile.TemporaryDirectory() as folder:
        command = [COMMAND, "results", folder, "-o", f"{folder}/results.csv"]
        for count in (1, STUDENTS):
            for i in range(count):
                head = {"format": FORMAT, "version": VERSION, "student": f"s{i}", "parts": []}
                text = json.dumps({**head, "stories": finished_course(rng)})
                Path(folder, f"{i}.json").write_text(text, encoding="utf-8")
            times.append(seconds(partial(subprocess.run, command, check=True, capture_output=True)))
    one, many = times
    print(f"{STUDENTS} files of {len(text) // 1000} kB: {many:.1f} s, {many / one:.1f} times one")


if __name__ == "__main__":
    main()
