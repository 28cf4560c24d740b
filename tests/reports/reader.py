"""Use the report as a person would, and note everything that goes wrong meanwhile."""

from contextlib import contextmanager

COMPARISON = "One-day comparison"
DAY_PAGES = ["Hubs", "Routes", "Who is left out", "Decisions", "Study"]
PAGES = [
    "Overview",
    "Need",
    "The week",
    "Budget",
    "Brief",
    "Data and method",
    COMPARISON,
    *DAY_PAGES,
]

_SETTLED = "document.querySelector('main') && !document.querySelector('[aria-busy=true]')"
_EMPTY_DRAWINGS = """() => {
    const isDrawn = (box) => {
        if (box.dataset.table) return box.querySelector('td');
        if (box.dataset.map) {
            const canvas = box.querySelector('canvas');
            if (!canvas) return box.querySelector('path[d*=L]');
            const image = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
            return image.data.some((value) => value > 0);
        }
        const marks = box.querySelectorAll('.bar, svg path[fill^="#"], svg path[fill^="rgb"]');
        return [...marks].some((mark) => mark.getBoundingClientRect().width > 0);
    };
    return [...document.querySelectorAll('[data-table], [data-map], [data-chart]')]
        .filter((box) => !isDrawn(box))
        .map((box) => Object.values(box.dataset)[0]);
}"""
_TWO_FRAMES = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"


class Reader:
    def __init__(self, browser, address, width=1200):
        self.address, self.problems, self.requests = address, [], []
        self.page = page = browser.new_page(viewport={"width": width, "height": 900})
        page.set_default_timeout(30_000)
        page.on("pageerror", lambda error: self.problems.append(f"error: {error}"))
        page.on("console", self._on_console)
        page.context.on("request", self._on_request)
        page.context.on("response", self._on_response)

    def _on_console(self, message):
        if message.type == "error":
            self.problems.append(f"console: {message.text}")

    def _on_request(self, request):
        self.requests.append(request.url)
        if not request.url.startswith((self.address, "data:", "blob:")):
            self.problems.append(f"outside request: {request.url}")

    def _on_response(self, response):
        if response.status >= 400:
            self.problems.append(f"{response.status}: {response.url}")

    def open(self, path=""):
        self.page.goto(self.address + path)
        self._is_outdated = False
        self._settle()

    def go(self, title):
        if self._is_outdated:
            self.open()
        link = self.page.locator("nav").get_by_text(title, exact=True)
        if title in DAY_PAGES and not link.count():
            self.go(COMPARISON)
        link.click()
        self.page.locator("nav [aria-current]", has_text=title).wait_for()
        self._settle()

    def reload(self):
        self.page.reload()
        self._settle()

    def choose(self, county_name, scenario, program=None):
        for selector, label in (("county", county_name), ("scenario", scenario)):
            (plan_id,) = self.page.select_option(f"#{selector}", label=label)
            self.page.locator(f"main[data-plan='{plan_id}']").wait_for()
        if program:
            (name,) = self.page.select_option("#program", label=program)
            self.page.locator(f"main[data-program='{name}']").wait_for()
        self._settle()

    @contextmanager
    def rewriting(self, file, rewrite):
        """Serve a JSON file of the site as `rewrite` changes it, to pages opened meanwhile."""
        pattern = f"**/{file}.json"
        self.page.route(pattern, lambda route: route.fulfill(json=rewrite(route.fetch().json())))
        try:
            yield
        finally:
            self.page.unroute(pattern)
            self._is_outdated = True

    def _settle(self):
        self.page.wait_for_function(_SETTLED)
        self.page.evaluate(_TWO_FRAMES)

    def text(self, selector="main"):
        return " ".join(self.page.locator(selector).first.inner_text().split())

    def bars(self, title):
        """Each bar's label and figure."""
        labels = self.page.locator(f'[data-chart^="{title}"] .label')
        parts = labels.evaluate_all(
            "(all) => all.map((l) => [...l.children].map((c) => c.innerText))"
        )
        return [tuple(" ".join(part.split()) for part in bar) for bar in parts]

    def figure(self, label):
        return self.text(f"[data-figure='{label}'] .value")

    def table(self, name, *titles):
        """The named columns of the rows on show."""
        rows = self.page.locator(f"[data-table='{name}'] table:visible").evaluate(
            "(table) => [...table.rows].map((row) => [...row.cells].map((cell) => cell.innerText))"
        )
        header, *body = [[" ".join(cell.split()) for cell in row] for row in rows if any(row)]
        return [tuple(row[header.index(title)] for title in titles) for row in body]

    def empty_drawings(self):
        return self.page.evaluate(_EMPTY_DRAWINGS)

    def tooltip(self, marker):
        """Markers may overlap, so the event goes straight to this one."""
        marker.dispatch_event("mouseover")
        text = self.page.locator(".leaflet-tooltip").last.inner_text()
        marker.dispatch_event("mouseout")
        return text
