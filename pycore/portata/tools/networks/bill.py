"""The pipes and fittings that a network is made of."""

from collections import Counter
from collections.abc import Iterable, Sequence

from portata.catalogue.valves import Valve
from portata.locale import Text, _
from portata.quantities import units
from portata.quantities.style import Amount
from portata.systems.carrier import Conduit
from portata.systems.segment import Segment
from portata.toolkit.exhibits import Column, Grid
from portata.tools.conduits.medium import Medium
from portata.tools.conduits.valves.words import valve_name


class Bill:
    def __init__(
        self, medium: Medium, segments: Sequence[Segment], to_set: Iterable[Valve]
    ) -> None:
        self.medium = medium
        fitted_valves = (each.valve for segment in segments for each in segment.extras.named)
        self._parts = Counter(part for part in (*fitted_valves, *to_set) if part.id)
        self._conduits: dict[object, Conduit] = {}
        self._lengths: dict[object, float] = {}
        self._pieces: Counter[tuple[object, str, str]] = Counter()
        for segment in segments:
            conduit = segment.conduit
            series = getattr(conduit, "series", None)
            kind = series.id if series else conduit.roughness, *medium.size_inputs(conduit).values()
            self._conduits[kind] = conduit
            self._lengths[kind] = self._lengths.get(kind, 0.0) + segment.length
            for fitted in segment.fittings:
                self._pieces[kind, fitted.fitting.id, fitted.fitting.name] += fitted.pieces

    def values(self) -> list[dict[str, object]]:
        names = {kind: self.medium.conduit_name(each) for kind, each in self._conduits.items()}
        listed = [{"name": names[kind], "length_m": m} for kind, m in self._lengths.items()]
        for (kind, fitting, _name), count in self._pieces.items():
            listed.append({"name": names[kind], "fitting": fitting, "count": count})
        return listed + [
            {"name": valve_name(part), "part": part.id, "count": count}
            for part, count in self._parts.items()
        ]

    def grid(self) -> Grid:
        rows: list[tuple[object, object]] = []
        for kind, conduit in sorted(self._conduits.items(), key=lambda item: -item[1].diameter):
            length = Amount(self._lengths[kind], units.LENGTH, 4, exact=True)
            size = self.medium.size_name(conduit)
            rows.append((self.medium.conduit_name(conduit), length))
            rows += [
                (Text("{name}, {size}", name=Text(name), size=size), count)
                for (of_kind, _fitting, name), count in self._pieces.items()
                if of_kind == kind
            ]
        rows += [(valve_name(part), count) for part, count in self._parts.items()]
        return Grid(_("Bill of materials"), (Column(_("Item")), Column(_("Quantity"))), rows)
