"""A network's sections, to and from spreadsheets; and curves and valves' tables, from them."""

from portata.files.table.choices import Choices, Match
from portata.files.table.export import results_cells, sections_cells, template_cells
from portata.files.table.reading import Column, Imported, read_sections, read_table

__all__ = [
    "Choices",
    "Column",
    "Imported",
    "Match",
    "read_sections",
    "read_table",
    "results_cells",
    "sections_cells",
    "template_cells",
]
