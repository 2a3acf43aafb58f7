"""Why is the oracle small, and why is it built faster?"""

from stretchscope.scenes.cost import TOPICS
from stretchscope.ui.cost import cost
from stretchscope.ui.page import page
from stretchscope.ui.widgets import panel_switch

with page("Cost") as heading:
    with heading:
        topic = panel_switch(TOPICS)
    cost(topic, heading)
