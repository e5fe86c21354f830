"""Drives the app as the page does, with no browser."""

from html.parser import HTMLParser

from portata.app.controller import App
from portata.files.links import screen_route


class Screen(HTMLParser):
    def __init__(self, tool, inputs=None, lang="it", units="technical"):
        super().__init__()
        self.patches = []
        self.app, self.route = App(), screen_route(tool, inputs or {})
        self.send(
            {"do": "style", "lang": lang, "units": units}, {"do": "open", "value": self.route}
        )

    def send(self, *events):
        pages = [self.app.handle(events)]
        while pages[-1]["busy"]:
            pages.append(self.app.handle([{"do": "work"}]))
        # On a slow machine even a short task gives its file or its patches in a later reply.
        self.effects = page = {key: value for each in pages for key, value in each.items()}
        self.patches += [patch for each in pages for patch in each.get("patches", ())]
        edited = {name: to for each in pages for name, to in each.get("edited", {}).items()}
        self.route = next(iter(edited.values()), self.route)
        self.html, self.elements, self.fields, self.outputs = (
            pages[-1].get("html") or page["home"],
            [],
            {},
            {},
        )
        self.feed(self.html)
        return self

    def do(self, what, name="", value=""):
        return self.send({"do": what, "name": name, "value": value})

    def set(self, name, value):
        return self.do("set", name, value)

    def reopened(self, lang="it"):
        other = Screen("", lang=lang)
        return other.do("open", value=self.route)

    def number(self, key):
        return float(self.outputs[key])

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.elements.append((tag, found))
        if tag == "output":
            assert found["name"] not in self.outputs or 'class="report"' in self.html
            self.outputs[found["name"]] = found.get("data-si")
        elif tag == "select":
            self._select = found.get("name") or found["id"]
        elif tag == "option" and "selected" in found:
            self.fields[self._select] = found["value"]
        elif tag == "input" and (found["type"] == "text" or "checked" in found):
            self.fields[found.get("name") or found["id"]] = found["value"]
