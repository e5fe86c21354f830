"""The field for a balancing valve's table of Kv by setting."""

from itertools import pairwise

from portata.catalogue.valves import Valve
from portata.locale import Text, _
from portata.quantities import units
from portata.toolkit.fields import Condition, Number
from portata.toolkit.groups import Rows
from portata.toolkit.inputs import Inputs, Refusal
from portata.tools.conduits.valves.fields import VALVE

_SETTING = Number("setting", _("Setting"), quantity=units.NUMBER, maximum=1e4, required=True)
_KV = Number("kv", Text("Kv"), quantity=units.KV, maximum=1e6, required=True)
VALVE_TABLE = Rows(
    "valve_table",
    _("The balancing valve's table"),
    _("Its Kv at each setting, from its data sheet, to get the setting to dial."),
    advanced=True,
    when=Condition(
        lambda raw: not VALVE.is_given(raw), _("The valve is named, and has its own table.")
    ),
    row_label=_("Setting"),
    add_label=_("Add a setting"),
    least=0,
    most=100,
    compact=True,
    importable=True,
    items=(_SETTING, _KV),
)


def build_valve_table(inputs: Inputs) -> Valve | None:
    if not (rows := inputs.get(VALVE_TABLE)):
        return None
    if len(rows) < 2:
        raise Refusal(VALVE_TABLE, "required", _("Rows needed: at least {least}.", least=2))
    by_setting = sorted((row[_SETTING], index, row[_KV]) for index, row in enumerate(rows))
    for (setting_before, _index, kv_before), (setting, index, kv) in pairwise(by_setting):
        if not (kv_before < kv and setting_before < setting):
            text = _("Kv must rise with the setting.")
            raise Refusal(f"valve_table.{index}.kv", "not_rising", text)
    settings, _indices, kvs = zip(*by_setting, strict=True)
    return Valve(kvs, settings)
