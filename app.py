"""Learn: what is a distance oracle, and what is new in this paper?"""

from stretchscope.ui.learn import lesson, lesson_controls
from stretchscope.ui.page import page

with page("Learn") as heading:
    with heading:
        lesson_controls()
    lesson()
