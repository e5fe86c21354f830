"""Liquids, sizing, valves, heat, the other kinds of fitting, and the handbook's pages."""

import csv
from math import log, pi
from xml.etree import ElementTree

import numpy
import pytest
from CoolProp.CoolProp import PropsSI
from hypothesis import given
from hypothesis import strategies as st

import portata
from portata.catalogue.pipes import pipe_series
from portata.cli import main
from tests.support import LITRES_PER_HOUR, MM_OF_WATER, copper, errors, notes, values
from tests.unit.screen_driver import Screen


def test_water_has_the_handbooks_properties_unless_true_ones_are_asked_for():
    printed = values("liquid", temperature=90)
    assert printed["density_kg_m3"] == pytest.approx(965.2, abs=0.05)
    assert printed["viscosity_m2_s"] == pytest.approx(0.352e-6, abs=0.0005e-6)
    assert "0.32" in notes("liquid", temperature=90)["methods_differ"]
    for temperature in (20, 90, 150):
        found = values("liquid", temperature=temperature, method="colebrook")
        expected = [PropsSI(key, "T", temperature + 273.15, "Q", 0, "Water") for key in "DCP"]
        keys = ("density_kg_m3", "specific_heat_j_kg_k", "vapour_pressure_pa")
        assert [found[key] for key in keys] == pytest.approx(expected, rel=0.002)
    assert {"method_switched", "boils"} == set(notes("liquid", temperature=120))


@pytest.mark.parametrize(("percent", "protection"), [(15, -5), (30, -15), (45, -30)])
def test_the_handbooks_protection_temperatures_both_ways(percent, protection):
    found = values("liquid", fluid="ethylene-glycol", glycol=percent)
    assert found["freezing_c"] < found["protection_c"] == pytest.approx(protection)
    needed = values("antifreeze", protection=protection, volume=200)
    assert (needed["glycol_pct"], needed["glycol_m3"]) == pytest.approx((percent, 0.002 * percent))


@given(st.sampled_from(["ethylene-glycol", "propylene-glycol"]), st.floats(-42, -0.1))
def test_the_glycol_needed_is_enough_and_no_more(glycol, protection):
    percent = values("antifreeze", fluid=glycol, protection=protection)["glycol_pct"]
    enough, less = (values("liquid", fluid=glycol, glycol=p) for p in (percent, percent - 1))
    assert enough["freezing_c"] <= enough["protection_c"] <= protection + 1e-6
    assert (less["protection_c"] or 0) > protection


def test_no_mixture_protects_without_limit():
    assert errors("antifreeze", protection=-58) == {"protection": "out_of_range"}


@pytest.mark.parametrize("coefficient", [{"kv": 2.5}, {"kv001": 250}, {"cv": 2.89}])
def test_any_two_of_a_valves_figures_give_the_third(coefficient):
    expected = {
        "flow_m3_s": 1 / 3600,
        "pressure_drop_pa": 16_000,
        "kv": 2.5,
        "kv001": 250,
        "cv": 2.89,
        "setting": None,
    }
    for known in ({"flow": 1000} | coefficient, {"pressure_drop": 16} | coefficient):
        assert values("valve", **known) == pytest.approx(expected)
    assert values("valve", flow=1000, pressure_drop=16) == pytest.approx(expected)
    assert values("pipe", **copper("28", 1), flow=1000, **coefficient)["local_pa"] == pytest.approx(
        16_000
    )


def test_a_valve_needs_exactly_two_figures_that_make_sense():
    assert errors("valve", flow=1) == {"pressure_drop": "required"}
    assert errors("valve", flow=1, pressure_drop=1, cv=1) == {"cv": "conflict"}
    assert errors("valve", flow=1, kv=1, cv=1) == {"cv": "conflict"}
    assert errors("valve", flow=1, kv001=0) == {"kv001": "shut_valve"}
    assert errors("valve", flow=1, pressure_drop=0) == {"pressure_drop": "zero"}
    assert values("valve", pressure_drop=9, kv=0)["flow_m3_s"] == 0


def test_any_two_of_power_flow_and_delta_t_give_the_third():
    rho, cp = (PropsSI(key, "T", 323.15, "Q", 0, "Water") for key in "DC")
    known = {"power": 12, "flow": 12_000 / (rho * cp * 5) / LITRES_PER_HOUR, "delta_t": 5}
    expected = {"power_w": 12_000, "flow_m3_s": known["flow"] * LITRES_PER_HOUR, "delta_t_k": 5}
    for missing in known:
        assert values("heat-flow", **known | {missing: None}) == pytest.approx(expected, rel=0.002)
    assert errors("heat-flow", power=12, flow=0) == {"flow": "too_small"}


def test_the_screen_turns_to_another_unknown_without_changing_the_answer():
    screen = Screen("valve")
    kv = screen.number("kv")
    screen.do("solve-for", value="flow")
    assert ("flow" in screen.fields, float(screen.fields["kv"].replace(",", "."))) == (
        False,
        pytest.approx(kv, 1e-3),
    )
    assert screen.number("flow_m3_s") == pytest.approx(800 * LITRES_PER_HOUR, rel=1e-3)


@given(
    st.sampled_from(list(pipe_series())),
    st.floats(1, 20_000),
    st.floats(50, 900),
    st.floats(0.3, 3),
)
def test_the_size_chosen_is_the_first_within_both_limits(series, flow, gradient, velocity):
    def fits(size):
        pipe = values("pipe", series=series, size=size.name, flow=flow)
        return pipe["gradient_pa_m"] <= gradient and pipe["velocity_m_s"] <= velocity

    found = values(
        "pipe-size", series=series, flow=flow, max_gradient=gradient, max_velocity=velocity
    )
    assert found["size"] == next(
        (size.name for size in pipe_series()[series].sizes if fits(size)), None
    )


@pytest.mark.parametrize(
    ("limits", "size"),
    # 1045 l/h loses 50 mm c.a./m at 0.92 m/s in 22x1, and runs at 1.44 m/s in 18x1.
    [
        ({}, "28x1.5"),
        ({"max_velocity": 1.5}, "18x1"),
        ({"max_gradient": 500}, "22x1"),
        ({"limits": "radiator"}, "35x1.5"),
    ],
)
def test_default_single_and_preset_limits(limits, size):
    assert values("pipe-size", series="copper", flow=1045, **limits)["size"] == size


def test_the_heating_preset_allows_more_in_large_pipes():
    # 1.05 m/s in a 39 mm bore is too fast; 1.22 m/s in a 51 mm one is not.
    assert values("pipe-size", series="copper", flow=4500, limits="heating")["size"] == "54x1.5"
    assert values("pipe-size", series="copper", flow=9000, limits="heating")["size"] == "54x1.5"
    assert errors("pipe-size", series="copper", flow=1, limits="heating", max_velocity=1) == {
        "max_velocity": "conflict"
    }


def test_sizing_from_a_power_and_in_every_other_material():
    found = values("pipe-size", series="copper", power=12, delta_t=5)
    assert found["flow_m3_s"] == values("heat-flow", power=12, delta_t=5)["flow_m3_s"]
    assert set(found["equivalents"]) == set(pipe_series()) - {"copper"}
    assert (
        found["equivalents"]["ppr"]["size"]
        == values("pipe-size", series="ppr", power=12, delta_t=5)["size"]
    )
    assert errors("pipe-size", series="copper", power=12) == {"delta_t": "required"}


def test_when_nothing_fits_it_says_so():
    reply = portata.run("pipe-size", {"series": "copper", "flow": "500 m3/h"})
    assert (reply["status"], reply["values"]["size"]) == ("warning", None)
    assert reply["notes"][0]["code"] == "nothing_fits"


def test_fanizzis_example_by_his_coefficients_and_by_equivalent_lengths():
    pipe = {"inner_diameter": 57, "flow": "10 m3/h", "temperature": 20, "length": 11.5}
    pipe |= {"method": "strickler", "strickler": 140}
    ends = {"inlet-sharp": 1, "outlet-sharp": 1}
    direct = {"bend-90-r1": 3, "equal-tee-split-run": 1, "ball-valve-open": 1}
    indirect = {"le-elbow-90": 3, "le-tee-run": 1, "le-ball-valve": 1}
    for fittings, metres in ((direct, 0.379), (indirect, 0.403)):
        total = values("pipe", **pipe, fittings=ends | fittings)["total_pa"]
        assert total / (1000 * MM_OF_WATER) == pytest.approx(metres, abs=0.001)


def test_lengths_by_dn():
    def metres(**pipe):
        return values("pipe", **pipe, flow=5000, fittings={"dn-tee-branch": 1})[
            "equivalent_length_m"
        ]

    assert metres(series="steel-threaded", size="DN32") == pytest.approx(1.8)
    assert metres(series="copper", size="54") == pytest.approx(3.0)
    assert errors("pipe", **copper("22x1", 1) | {"flow": 1, "fittings": {"dn-bend-90": 1}}) == {
        "fittings.dn-bend-90": "out_of_range"
    }


def test_press_and_ppr_fittings():
    ppr = {"ppr-socket": 5, "ppr-elbow": 3, "ppr-tee-threaded": 4}
    assert values("pipe", series="ppr", size=32, flow=1, fittings=ppr)["sum_xi"] == pytest.approx(
        8.05
    )
    press = {"series": "multilayer-thin", "flow": 500, "fittings": {"press-elbow-90": 1}}
    assert [values("pipe", **press, size=size)["sum_xi"] for size in (16, 26)] == [3.4, 2.4]
    assert "indicative" in notes("pipe", **press, size=16)
    assert "press_fittings" in notes("pipe", **press | {"fittings": {"bend-90": 1}}, size=16)
    assert errors("pipe", **press | {"fittings": {"press-elbow-45": 1}}, size=16) == {
        "fittings.press-elbow-45": "out_of_range"
    }


@pytest.mark.parametrize(
    ("series", "first"),
    [("multilayer", "press-elbow-90"), ("ppr", "ppr-elbow"), ("copper", "bend-90-tight")],
)
def test_the_fittings_made_for_the_material_are_offered_first(series, first):
    screen = Screen("pipe").set("series", series).do("picker", "fittings")
    offered = [e["data-name"] for _tag, e in screen.elements if e.get("data-do") == "add-fitting"]
    assert offered[0] == f"fittings.{first}"


def starved(**more):
    sides = {
        side: [{"inner_diameter": 30, "length": 0, "kv": kv}]
        for side, kv in (("planned", 2), ("variant", 1))
    }
    return values("variant", flow=1000, **sides, **more)


def test_a_fan_coils_output_follows_the_exchanger_equation():
    # With exponent 1 the difference from the room decays as exp(-NTU); half the flow doubles NTU.
    found = starved(emitter="fan-coil", temperature=45, delta_t=10, room_temperature=20)
    left = 20 / 30
    assert found["heat_change_pct"] == pytest.approx(100 * (0.5 * (1 - left**2) / (1 - left) - 1))
    chilled = starved(emitter="fan-coil", temperature=5, delta_t=10, room_temperature=30)
    assert chilled["heat_change_pct"] == pytest.approx(found["heat_change_pct"])


def test_a_radiators_output_balances_its_characteristic():
    share = 1 + starved(temperature=70, delta_t=10)["heat_change_pct"] / 100
    back = 55 - 10 * share / 0.5
    assert share == pytest.approx((log_mean(55, back) / log_mean(55, 45)) ** 1.3)
    assert starved(temperature=70, emitter_exponent=1.1)["heat_change_pct"] > 100 * (share - 1)
    assert (
        starved(temperature=10)["heat_change_pct"]
        is starved(emitter="none")["heat_change_pct"]
        is None
    )


def log_mean(a, b):
    return (a - b) / log(a / b)


def test_the_variant_gives_its_real_velocity():
    assert starved()["velocity_m_s"] == pytest.approx(500 * LITRES_PER_HOUR / (pi * 0.015**2))


def test_pipe_data_is_the_handbooks():
    inch = next(
        size
        for size in values("pipe-data", series="steel-threaded")["sizes"]
        if size["size"] == "1"
    )
    keys = ("surface_m2_per_m", "area_m2", "volume_m3_per_m", "weight_kg_m")
    assert [inch[key] for key in keys] == pytest.approx([0.104, 590e-6, 0.59e-3, 2.17], rel=0.005)


def test_a_table_says_where_it_leaves_the_handbook():
    assert (
        "Where the glycol is slow"
        in notes("pipe-table", series="copper", fluid="ethylene-glycol", glycol=30)[
            "method_switched"
        ]
    )
    assert "methods_differ" in notes("pipe-table", series="steel-press")


def test_the_command_writes_the_table_for_an_italian_spreadsheet(capsysbinary):
    assert main(["calc", "pipe-table", "series=copper", "--csv", "--lang=it"]) == 0
    rows = list(
        csv.DictReader(
            capsysbinary.readouterr().out.decode("utf-8-sig").splitlines(), delimiter=";"
        )
    )
    row = next(row for row in rows if row["Perdita [mm c.a./m]"] == "50")
    assert float(row["22×1 [l/h]"].replace(",", ".")) == pytest.approx(1045, abs=1.5)


def test_the_charts_working_point_lies_on_its_sizes_line(capsysbinary):
    assert main(["calc", "pipe-chart", "series=copper", "size=22x1", "flow=800", "--svg"]) == 0
    svg = ElementTree.fromstring(capsysbinary.readouterr().out)
    paths = {e.get("class"): e.get("d") for e in svg.iter("{http://www.w3.org/2000/svg}path")}
    line, [(x, y), _same] = (
        [tuple(map(float, p.split())) for p in paths[name][1:].split("L")]
        for name in ("is-main", "is-point")
    )
    assert numpy.interp(x, *zip(*line, strict=True)) == pytest.approx(y, abs=0.2)
    assert main(["calc", "valve", "flow=1", "kv=1", "--svg"]) == 2
