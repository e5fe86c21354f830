"""A network's sections, to and from spreadsheets."""

from portata.files.table.export import results_cells, sections_cells, template_cells
from portata.files.table.sections import Column, Imported, read_sections, reading_sections

__all__ = [
    "Column",
    "Imported",
    "read_sections",
    "reading_sections",
    "results_cells",
    "sections_cells",
    "template_cells",
]
