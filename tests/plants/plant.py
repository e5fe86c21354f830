"""What a plant is made of, in SI units."""

from dataclasses import dataclass, replace
from functools import cache

from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

HOUR = 3600
LITRES_PER_HOUR = 1e-3 / HOUR

SIZES = {
    "copper": ("10x1", "12x1", "14x1", "16x1", "18x1", "22x1", "28x1.5", "35x1.5", "42x1.5"),
    "multilayer": ("14x2", "16x2.25", "20x2.5", "26x3", "32x3", "40x3.5", "50x4"),
    "multilayer-thin": ("16x2", "18x2", "20x2", "26x3", "32x3", "40x3.5", "50x4"),
    "steel-threaded": ("3/8", "1/2", "3/4", "1", "1-1/4", "1-1/2", "2", "2-1/2", "3", "4"),
}
STEEL_BORES_MM = (12.7, 16.4, 21.8, 27.4, 36.1, 42, 53.2, 68.8, 80.7, 105)
DUCT_SIZES_MM = (63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630)
SHEET_METAL, FLEXIBLE = "smooth", "rough"
ROUGHNESS_MM = {
    "copper": 0.0015,
    "multilayer": 0.007,
    "multilayer-thin": 0.007,
    "steel-threaded": 0.045,
    SHEET_METAL: 0.09,
    FLEXIBLE: 0.9,
}


def sizes_of(material):
    return SIZES.get(material, DUCT_SIZES_MM)


@cache
def bore(material, size):
    if material not in SIZES:
        return size / 1000
    if material == "steel-threaded":
        return STEEL_BORES_MM[SIZES[material].index(size)] / 1000
    outer, wall = map(float, size.split("x"))
    return (outer - 2 * wall) / 1000


@dataclass(frozen=True)
class Fluid:
    is_air: bool
    temperature: int
    density: float
    viscosity: float
    specific_heat: float


@cache
def fluid(name, temperature):
    state = ("T", temperature + 273.15, "P", 101325 if name == "Air" else 2e5, name)
    return Fluid(name == "Air", temperature, *(PropsSI(key, *state) for key in "DVC"))


@dataclass(frozen=True)
class Section:
    id: str
    start: str
    end: str | None
    """None for the common return; the length then counts flow and return pipe together."""
    material: str
    size: str | int
    length: float
    bends: float = 0.0
    """Their ξ. Pipe and bends are the run that an installer describes; all below is the rest."""
    xi: float = 0.0
    kv: float | None = None
    component: float = 0.0
    rated_flow: float | None = None
    """At which the component loses that."""
    has_data_sheet: bool = False
    """Whether the rated flow is typed. If not, it is the plan's design flow."""
    throttle: float | None = None
    """A balancing valve's Kv, or a damper's ξ."""
    flow: float | None = None
    """The design flow of a terminal."""
    closed: bool = False

    @property
    def bore(self):
        return bore(self.material, self.size)


@dataclass(frozen=True)
class Pump:
    """Its curve falls as a parabola from `shut_off` to nothing at `run_out`."""

    mode: str
    shut_off: float
    run_out: float
    droop: float
    """The linear part of that fall."""
    setting: float | None = None
    boost: float = 0.0

    def curve(self, flow):
        share = flow / self.run_out
        return self.shut_off * (1 - self.droop * share - (1 - self.droop) * share * abs(share))

    @property
    def set_flow(self):
        """Where the curve gives the setting."""
        linear, square, fall = self.droop, 1 - self.droop, 1 - self.setting / self.shut_off
        return self.run_out * ((linear**2 + 4 * square * fall) ** 0.5 - linear) / (2 * square)

    def pressure(self, flow):
        if self.mode == "fixed":
            return self.curve(flow) + self.boost
        share = 1 if self.mode == "constant" else 0.5 + 0.5 * flow / self.set_flow
        return min(self.setting * share, self.curve(flow)) + self.boost

    def dialled(self, flow, pressure):
        """Set to give that pressure, which must be under the curve, at that flow."""
        setting = brentq(
            lambda tried: replace(self, setting=tried).pressure(flow) - pressure,
            pressure / 2,
            self.curve(flow),
        )
        return replace(self, setting=setting)

    def raised(self, flow, extra):
        """By its dial if the curve allows, or else as a stronger pump."""
        wanted = self.pressure(flow) + extra
        if self.mode == "fixed" or wanted >= self.curve(flow):
            return replace(self, boost=extra)
        return self.dialled(flow, wanted)


@dataclass(frozen=True)
class Plant:
    fluid: Fluid
    sections: tuple[Section, ...]
    branch: str
    """The situation of a terminal's branch."""
    main: str
    """The situation of the sections whose id begins with `main`, which carry the whole flow."""
    delta_t: float | None = None
    pump: Pump | None = None
    balancing: str = "none"
    """Or `on site`, with each valve a little off, or `as designed`."""

    @property
    def terminals(self):
        return [section for section in self.sections if section.flow and not section.closed]

    @property
    def design_flow(self):
        return sum(terminal.flow for terminal in self.terminals)

    def with_sections(self, sections):
        return replace(self, sections=tuple(sections))

    def edited(self, edits):
        """With the fields given for each id."""
        return self.with_sections(replace(s, **edits.get(s.id, {})) for s in self.sections)
