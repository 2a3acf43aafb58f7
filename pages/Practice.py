"""Can you run the algorithm yourself?"""

from stretchscope.ui.page import page
from stretchscope.ui.practice import exercise_switch, practice

with page("Practice") as heading:
    with heading:
        name = exercise_switch()
    practice(name)
