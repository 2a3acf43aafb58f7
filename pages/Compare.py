"""What does each construction cost, in theory and as measured?"""

from stretchscope.ui import compare
from stretchscope.ui.page import page
from stretchscope.ui.widgets import panel_switch

PANELS = {
    "Theory": compare.theory_panel,
    "Measured": compare.measured_panel,
    "Scaling": compare.scaling_panel,
}

with page("Compare") as heading:
    with heading:
        panel = panel_switch(PANELS)
    PANELS[panel]()
