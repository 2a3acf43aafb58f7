"""What a visitor can do, in a visitor's terms."""

from playwright.sync_api import expect

from benchmarks.serving import PICTURE
from tests.browser.tabs import BLANK

PHONE = {"viewport": {"width": 390, "height": 844}, "has_touch": True, "is_mobile": True}
_LOCATE = """({ player }, label) => {
  const picture = player.stage.pictures[0];
  const vertex = player.data.drawing.labels.indexOf(label);
  const box = picture.canvas.getBoundingClientRect();
  return [box.left + picture.frame.x(vertex), box.top + picture.frame.y(vertex)];
}"""


class Visitor:
    def __init__(self, browser, url, ready=PICTURE, **options):
        options.setdefault("viewport", {"width": 1366, "height": 768})
        self.page = browser.new_page(**options)
        self.problems, self.requests = [], []
        self._home = ("/".join(url.split("/")[:3]) + "/", "data:", "blob:")
        self._listeners = {
            "console": lambda m: m.type == "error" and self.problems.append(m.text),
            "pageerror": lambda error: self.problems.append(error.message),
            "request": self._hear_request,
        }
        for event, listener in self._listeners.items():
            self.page.on(event, listener)
        self.player = self.page.locator(".ss-player")
        self.sentence = self.page.locator(".ss-sentence")
        self.page.goto(url)
        self.page.wait_for_selector(ready, timeout=60_000)

    def leave(self):
        """Frees the tab for another visitor."""
        listeners, self._listeners = self._listeners, {}
        for event, listener in listeners.items():
            self.page.remove_listener(event, listener)
        if listeners and not self.page.is_closed():
            self.page.goto(BLANK)

    def _hear_request(self, request):
        self.requests.append(request.url)
        if not request.url.startswith(self._home):
            self.problems.append(request.url)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def is_at(self, step):
        expect(self.player).to_have_attribute("data-step", str(step))

    def reads(self, text):
        expect(self.sentence).to_contain_text(text)

    def where(self, label, player=None):
        return (player or self.player.first).evaluate(_LOCATE, label)

    def click_vertices(self, *labels):
        for label in labels:
            self.page.mouse.click(*self.where(label))

    def click(self, name, role="button"):
        self.page.get_by_role(role, name=name).first.click()

    def choose(self, box, option):
        self.page.get_by_role("combobox", name=box).first.click()
        self.page.keyboard.press("Control+A")
        self.page.keyboard.type(option)
        self.page.get_by_role("option", name=option).first.click()

    def paint_every_step(self):
        """Returns how many there are."""
        steps = int(self.page.get_by_role("slider", name="Step").get_attribute("max"))
        for _ in range(steps - 1):
            self.press("ArrowRight")
            assert self.sentence.inner_text()
        self.is_at(steps)
        return steps
