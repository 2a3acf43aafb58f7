"""Tabs that are used again. One that has compiled Streamlit and Plotly loads a page far faster."""

from urllib.parse import urlsplit

BLANK = "about:blank"


class Tab:
    """It has a browser context to itself, so that two visitors share nothing."""

    def __init__(self, browser, device):
        self.device, self.page = device, browser.new_context(**device).new_page()
        self.tools, self.origins = self.page.context.new_cdp_session(self.page), set()
        self.page.on("framenavigated", lambda frame: self.origins.add(urlsplit(frame.url)[:2]))

    def forget(self):
        """All but the caches."""
        for scheme, host in self.origins:
            if scheme in ("http", "file"):
                what = {"origin": f"{scheme}://{host}", "storageTypes": "local_storage,cookies"}
                self.tools.send("Storage.clearDataForOrigin", what)
        self.origins.clear()
        self.tools.send("Page.resetNavigationHistory")
        self.page.mouse.move(0, 0)


class Tabs:
    """Stands in for the browser. A tab is free while it is blank."""

    def __init__(self, browser):
        self.browser, self.tabs = browser, []

    def _free(self):
        return [tab for tab in self.tabs if tab.page.url == BLANK and not tab.page.is_closed()]

    def free_contexts(self):
        return {tab.page.context for tab in self._free()}

    def new_page(
        self,
        viewport,
        color_scheme="light",
        reduced_motion="no-preference",
        offline=False,
        **device,
    ):
        tab = next((tab for tab in self._free() if tab.device == device), None)
        if tab is None:
            self.tabs.append(tab := Tab(self.browser, device))
        tab.forget()
        tab.page.set_viewport_size(viewport)
        tab.page.emulate_media(color_scheme=color_scheme, reduced_motion=reduced_motion)
        tab.page.context.set_offline(offline)
        return tab.page
