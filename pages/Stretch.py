"""Does the bound hold for every pair? Which is worst?"""

from stretchscope.ui import current
from stretchscope.ui.page import page
from stretchscope.ui.stretch import download_button, evidence

with page("Stretch") as heading:
    study = current.study()
    with heading:
        download_button(study)
    evidence(study)
