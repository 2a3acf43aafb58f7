"""From a key to the next paint, against st.plotly_chart; and from a click to its answer."""

import statistics
import tempfile
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.serving import CHROMIUM, PICTURE, QUIET, serving, serving_script
from stretchscope.graphs.generators import generate
from stretchscope.writers import to_graphml

# Acts, waits until `watched` changes its text, and then for the frame after that has been painted.
_TIME = """async ([action, watched]) => {
  const text = () => document.querySelector(watched)?.textContent;
  const frame = () => new Promise(requestAnimationFrame);
  const [before, start] = [text(), performance.now()];
  const player = document.querySelector(".ss-player")?.player;
  const key = new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true });
  if (action === "key") document.body.dispatchEvent(key);
  else if (action === "button") document.querySelector(".stButton button").click();
  else action.forEach((vertex) => player.click({ vertex }));
  while (!text() || text() === before) await frame();
  await frame();
  await frame();
  return performance.now() - start;
}"""


def milliseconds(page: Page, url: str, watched: str, actions: list[object]) -> list[float]:
    page.goto(url)
    page.wait_for_selector(watched, timeout=120_000)
    if watched.startswith(".ss-"):
        page.wait_for_selector(PICTURE, timeout=120_000)
    times = []
    for action in actions:
        page.wait_for_timeout(600)
        times.append(page.evaluate(_TIME, [action, watched]))
    return times


def main(page: Page, file: Path) -> None:
    file.write_bytes(to_graphml(generate("Geometric", 400, 25, "Squared length")))
    with serving_script(Path(__file__).with_name("rerun_app.py"), str(file)) as url:
        rerun = statistics.median(milliseconds(page, url, ".gtitle", ["button"] * 9))
    with serving(str(file)) as url:
        steps = milliseconds(page, f"{url}/Construction", ".ss-place", ["key"] * 25)
        step = statistics.median(steps)
        print(
            f"400 vertices, 5,000 edges: a step paints in {step:.0f} ms (slowest {max(steps):.0f}), "
            f"{rerun / step:.1f} times as fast as a rerun's {rerun:.0f} ms"
        )
        for name, size in (("Bunches", 1), ("Query", 2)):
            clicks: list[object] = [[v, v + 30][:size] for v in range(9)]
            times = milliseconds(page, f"{url}/{name}?graph=geometric", ".ss-sentence", clicks)
            print(
                f"The default graph: a click shows in {name} after {statistics.median(times):.0f} ms"
            )


if __name__ == "__main__":
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as folder:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        main(
            browser.new_page(viewport={"width": 1366, "height": 768}), Path(folder, "graph.graphml")
        )
