"""What is wrong with a network, in words and by field."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from portata.locale import Text, _
from portata.systems.network.graph import NetworkError
from portata.toolkit.result import Refusal

_MOST_NAMED = 12
_SEE_FLOWS = _(
    "The terminals' flows do not settle these: use “Real flows” (network-flows),"
    " with every size given."
)

# By code: the field (of the first section named, if it starts with a dot), and the message.
_FAULTS = {
    "unknown_supply": ("supply", _("No section touches the node {nodes}.")),
    "unknown_return": ("return", _("No section leads to the node {nodes}.")),
    "same_ends": ("return", _("It cannot be the supply node too.")),
    "no_source": ("supply", _("Every node is fed by another: say which is the supply.")),
    "several_sources": (
        "supply",
        _("Nothing feeds the nodes {nodes}. Connect all but the supply."),
    ),
    "no_return": ("return", _("No section ends at a leaf: say which node is the return.")),
    "same_node": (".to", _("It starts and ends at the same node.")),
    "disconnected": (".from", _("Not connected to the supply: {sections}.")),
    "no_terminals": ("", _("No section has a design flow or power, so there is no terminal.")),
    "open_leaf": (
        ".flow",
        _(
            "It ends at the return, but has no design flow."
            " For a bypass, use “Real flows” (network-flows)."
        ),
    ),
    "ring": ("", _("There is a loop: {sections}. {see}")),
    "bypass": ("", _("There is a bypass: {sections}. {see}")),
    "reversed_terminal": (".from", _("It runs from the return to the supply: swap its nodes.")),
    "unreached_terminal": (
        ".flow",
        _(
            "This terminal is in series with another, or cut off."
            " Only terminals have a design flow."
        ),
    ),
    "short_circuit": ("", _("Nothing limits the flow through {sections}.")),
    "not_converged": (
        "",
        _("The calculation did not settle, so no flows are given. Look for extreme figures."),
    ),
}


def some_of(names: Sequence[str]) -> Text:
    if len(names) <= _MOST_NAMED:
        return Text("{names}", names=list(names))
    return _(
        "{names} and {count} more", names=list(names[:_MOST_NAMED]), count=len(names) - _MOST_NAMED
    )


@contextmanager
def faults_named(table: str, ids: Sequence[str]) -> Iterator[None]:
    """Turns the NetworkError of the table in the field `table` into a refusal."""
    try:
        yield
    except NetworkError as error:
        field, message = _FAULTS[error.code]
        if field.startswith("."):
            field = f"{table}.{error.sections[0]}{field}"
        sections = some_of([ids[index] for index in error.sections])
        text = Text(message.message, sections=sections, nodes=some_of(error.nodes), see=_SEE_FLOWS)
        raise Refusal(field or table, error.code, text) from None
