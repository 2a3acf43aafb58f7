"""A new visitor's first picture on a warm server, against a one-line Streamlit page."""

import sys
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.serving import CHROMIUM, PICTURE, QUIET, serving, serving_script

ROUNDS = 3
CHART = ".js-plotly-plot .legend"

# Seconds from the start of the visit until the frame that shows `selector` has been painted.
PAINTED = """async (selector) => {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector(selector)) await new Promise((wake) => setTimeout(wake, 20));
  await frame();
  await frame();
  return performance.now() / 1000;
}"""
_FILES = """() => performance.getEntriesByType("resource").map((file) =>
  [file.startTime, file.responseEnd, file.transferSize / 1000, file.name.split("/").pop()])"""


def arrive(browser: Browser, url: str, selector: str) -> tuple[Page, float]:
    """Each page has a cache of its own, which starts empty."""
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto(url, wait_until="commit")
    return page, page.evaluate(PAINTED, selector)


def turn_to(page: Page, name: str) -> float:
    page.wait_for_timeout(300)
    link = page.get_by_role("link", name=name).first
    start: float = link.evaluate("(link) => (link.click(), performance.now() / 1000)")
    return float(page.evaluate(PAINTED, CHART)) - start


def main(browser: Browser, plain: str, ours: str) -> None:
    times: dict[str, list[float]] = {}
    for _ in range(1 + ROUNDS):  # the first round warms the servers
        for name in ("Stretch", "Compare"):
            page, seconds = arrive(browser, plain, ".stText")
            times.setdefault("One line", []).append(seconds)
            page.close()
            page, seconds = arrive(browser, ours, PICTURE)
            times.setdefault("First picture", []).append(seconds)
            files = page.evaluate(_FILES)
            times.setdefault(f"From there to {name}", []).append(turn_to(page, name))
            page.close()
    warm = {name: each[len(each) // (1 + ROUNDS) :] for name, each in times.items()}
    for name, each in warm.items():
        print(
            f"{name}: {median(each):.2f} s ({min(each):.2f} to {max(each):.2f}), "
            f"{median(each) / median(warm['One line']):.1f} times the one-line page"
        )
    if "--files" in sys.argv:
        for file in files:
            print("{:5.0f} to {:5.0f} ms {:5.0f} kB  {}".format(*file))


if __name__ == "__main__":
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "line.py")
        script.write_text("import streamlit as st; st.text('Hello')", encoding="utf-8")
        with serving_script(script) as plain, serving() as ours:
            main(playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET), plain, ours)
