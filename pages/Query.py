"""How is this pair answered, and why must the bound hold?"""

from stretchscope.scenes.query import query_show
from stretchscope.ui import current
from stretchscope.ui.component import play
from stretchscope.ui.page import page
from stretchscope.ui.pairs import level_menu, pair_boxes, pair_buttons

with page("Query") as heading:
    with heading:
        pair_boxes()
        pair_buttons()
        level_menu()
    play(
        ("query", current.pair()),
        lambda: query_show(current.voice(), current.study().oracle, current.explanation()),
    )
