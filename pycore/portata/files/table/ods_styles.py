"""What the styles of an ODS file say about values: number formats, and which sheets are hidden."""

from collections.abc import Mapping
from math import log10

_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style")
_MOST_PARENTS = 20


class Styles:
    """It is fed the elements, by their local names. Formats come out in Excel's notation."""

    def __init__(self) -> None:
        self.hidden_sheets: set[str] = set()
        self._codes: dict[str, str] = {}
        self._cases: dict[str, list[tuple[str, str]]] = {}
        self._cell_styles: dict[str, Mapping[str, str]] = {}
        self._formats: dict[str, str] = {}
        self._name, self._kind = "", ""

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        if tag == "style" or tag.endswith("-style"):
            self._name, self._kind = attributes.get("name", ""), tag
            if tag in _NUMBER_STYLES:
                self._codes[self._name], self._cases[self._name] = "", []
            elif attributes.get("family") == "table-cell":
                self._cell_styles[self._name] = attributes
        elif tag == "table-properties" and attributes.get("display") == "false":
            self.hidden_sheets.add(self._name)
        elif tag == "number" and self._kind in _NUMBER_STYLES:
            thousands = log10(float(attributes.get("display-factor", 1))) / 3
            if not thousands.is_integer() or thousands < 0:
                raise ValueError("a scale that no spreadsheet writes")
            self._codes[self._name] += "0" + "," * int(thousands)
        elif tag == "map" and self._kind in _NUMBER_STYLES:
            condition = attributes["condition"].removeprefix("value()").replace("!=", "<>")
            self._cases[self._name].append((condition, attributes["apply-style-name"]))

    def text(self, words: str) -> None:
        """Of a number style's `text` element."""
        if self._kind in _NUMBER_STYLES:
            code = '"{}"'.format(words.replace('"', '"\\""'))
            scales = self._kind == "percentage-style"
            self._codes[self._name] += code.replace("%", '"%"') if scales else code

    def number_format(self, cell_style: str) -> str:
        if cell_style not in self._formats:
            name = self._data_style(cell_style)
            cases = self._cases.get(name, ())
            parts = [f"[{condition}]{self._codes.get(other, '')}" for condition, other in cases]
            self._formats[cell_style] = ";".join([*parts, self._codes.get(name, "")])
        return self._formats[cell_style]

    def _data_style(self, cell_style: str) -> str:
        for _generation in range(_MOST_PARENTS):
            style = self._cell_styles.get(cell_style, {})
            if "data-style-name" in style:
                return style["data-style-name"]
            cell_style = style.get("parent-style-name", "")
        return ""
