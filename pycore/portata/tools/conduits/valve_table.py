"""The field for a balancing valve's table of Kv by setting."""

from itertools import pairwise

from portata.locale import Text, _
from portata.quantities import units
from portata.systems.network.balancing import ValveTable
from portata.toolkit.fields import Number, Rows, Values
from portata.toolkit.result import Refusal

VALVE_TABLE = Rows(
    "valve_table",
    _("The balancing valve's table"),
    _("Its Kv at each setting, from its data sheet, to get the setting to dial."),
    advanced=True,
    row_label=_("Setting"),
    add_label=_("Add a setting"),
    least=0,
    most=100,
    compact=True,
    items=(
        Number("setting", _("Setting"), quantity=units.NUMBER, maximum=1e4, required=True),
        Number("kv", Text("Kv"), quantity=units.KV, maximum=1e6, required=True),
    ),
)


def build_valve_table(values: Values) -> ValveTable | None:
    rows = values.get("valve_table")
    if not rows:
        return None
    if len(rows) < 2:
        raise Refusal("valve_table", "required", _("Rows needed: at least {least}.", least=2))
    by_setting = sorted(range(len(rows)), key=lambda index: rows[index]["setting"])
    for before, index in pairwise(by_setting):
        if not (
            rows[before]["kv"] < rows[index]["kv"]
            and rows[before]["setting"] < rows[index]["setting"]
        ):
            raise Refusal(
                f"valve_table.{index}.kv", "not_rising", _("Kv must rise with the setting.")
            )
    return ValveTable(*([rows[index][name] for index in by_setting] for name in ("kv", "setting")))
