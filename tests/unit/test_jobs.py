import json
from base64 import b64decode, b64encode
from math import pi
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import portata
from portata.cli import main
from portata.files.jobs import MIGRATIONS, VERSION, jobs_file, read_jobs
from portata.quantities.errors import InputError
from portata.tools.registry import SCREENS
from tests.unit.screen_driver import Screen

FROZEN = Path(__file__).parents[1] / "frozen"
SAMPLE = FROZEN / "jobs-v1.json"
MARKUP = '</title><img src=x onerror="alert(1)"> {name}'


def restored(content=None, screen=None):
    screen = (screen or Screen("")).do("open", value="#/jobs")
    return screen.do("restore", value=b64encode(content or SAMPLE.read_bytes()).decode())


def saved(screen, job="Cantiere", note=""):
    screen.do("save.open").do("type", "job", "").do("type", "job-name", job)
    return screen.do("type", "note", note).do("save.confirm")


def listed(screen, name):
    return screen.app.state.records.listed(name)


def handed_over(screen):
    return b64decode(screen.effects["file"]["content"])


def changed(change):
    document = json.loads(SAMPLE.read_bytes())
    change(document)
    return json.dumps(document).encode()


@pytest.mark.parametrize("version", range(1, VERSION + 1))
def test_every_released_version_opens_whole(version):
    content = (FROZEN / f"jobs-v{version}.json").read_bytes()
    records, drafts = read_jobs(content)
    assert version == VERSION or version in MIGRATIONS
    assert json.loads(jobs_file(records)) | {"drafts": drafts} == json.loads(content)


@pytest.mark.parametrize("lang", ["it", "en"])
def test_the_command_works_a_job_out_again_with_points_as_decimal_marks(lang, capsys):
    assert main(["report", str(SAMPLE), "--json", "--lang", lang]) == 0
    valve, network = json.loads(capsys.readouterr().out)[0]["calculations"]
    assert valve["values"]["pressure_drop_pa"] == pytest.approx((1.5 / 3) ** 2 * 1e5)
    assert network["values"]["total_flow_m3_s"] == pytest.approx(360 / 3.6e6)


def test_the_command_prints_text_or_a_page_and_owns_up_to_an_unknown_tool(tmp_path, capsys):
    assert main(["report", str(SAMPLE)]) == 0
    assert "25.0 kPa" in capsys.readouterr().out
    job = tmp_path / "job.txt"
    job.write_bytes(changed(lambda d: d["calculations"][0].update(tool="teapot")))
    assert main(["report", str(job), "--html"]) == 2
    page = capsys.readouterr().out
    assert "does not have its calculator" in page
    assert "Ufficio tecnico" in page


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (changed(lambda d: d.update(version=VERSION + 1)), "newer_version"),
        (changed(lambda d: d.update(format="other")), "not_a_job"),
        (changed(lambda d: d["calculations"][1].update(job="gone")), "damaged_file"),
        (changed(lambda d: d["calculations"][1].update(id="c1")), "damaged_file"),
        (changed(lambda d: d["calculations"][1].pop("inputs")), "damaged_file"),
        (changed(lambda d: d["jobs"][0].update(deleted=True)), "damaged_file"),
        (changed(lambda d: d["parts"][0]["inputs"].update(kv=float("nan"))), "not_a_number"),
        (SAMPLE.read_bytes()[:-40], "not_json"),
        (SAMPLE.read_bytes().replace(b"Bagno", b"Bagn\xe8"), "unreadable_file"),
        (b"[" * 100_000, "too_deep"),
        (b" " * 20_000_001, "too_large"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_refused_and_changes_nothing(content, code):
    with pytest.raises(InputError) as refusal:
        read_jobs(content)
    assert refusal.value.code == code
    screen = restored(content)
    assert screen.patches == []
    assert 'class="note error"' in screen.html


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=5,
)


@settings(max_examples=120)
@given(data=st.data())
def test_a_file_with_anything_anywhere_is_shown_or_refused(data):
    def spoil(place):
        while True:
            key = data.draw(
                st.sampled_from(list(place) if isinstance(place, dict) else range(len(place)))
            )
            if not (
                place[key] and isinstance(place[key], dict | list) and data.draw(st.integers(0, 5))
            ):
                place[key] = data.draw(ANY_JSON)
                return
            place = place[key]

    screen = restored(changed(spoil))
    assert bool(screen.patches) != ('class="note error"' in screen.html)
    for route in ("#/job?id=j1", "#/report/job?id=j1", "#/valve"):
        assert "<h1" in screen.do("open", value=route).html


@given(content=st.binary(max_size=60), cut=st.integers(0, 1200))
def test_spoilt_bytes_give_records_or_a_refusal(content, cut):
    sample = SAMPLE.read_bytes()
    try:
        assert len(read_jobs(sample[:cut] + content + sample[cut + len(content) :]).records) == 4
    except InputError as error:
        assert error.text.message  # noqa: PT017 (either outcome is right)


def test_a_restore_never_overwrites_and_never_doubles():
    screen = restored(screen=restored())
    assert len(screen.patches) == 4
    screen.do("edit-record", "note.c1", "Cambiata")
    restored(screen=restored(screen=screen))
    assert [job["name"] for job in listed(screen, "jobs")] == [
        "Scuola, ala nord",
        "Scuola, ala nord (dal file)",
    ]
    assert sorted(c["note"] for c in listed(screen, "calculations")) == [
        "",
        "",
        "Bagno",
        "Cambiata",
    ]


def test_jobs_are_searched_renamed_duplicated_and_deleted_with_undo():
    screen = restored().do("duplicate-job", "j1").do("edit-record", "name.j1", "Università")
    assert len(listed(screen, "calculations")) == 4
    assert "(copia)" not in screen.do("type", "search", "UNIVERSITA bagno").html
    assert "Università" in screen.html
    assert "Università" not in screen.do("delete-record", "j1").html
    assert "Università" in screen.do("open", value="#/jobs").do("undo").html


@pytest.mark.parametrize("name", SCREENS)
def test_any_screen_saved_and_sent_gives_the_same_figures_on_another_phone(name):
    screen = saved(Screen(name))
    figures = screen.outputs
    other = restored(handed_over(screen.do("job-file", listed(screen, "jobs")[0]["id"])))
    other.do("open", value=f"#/job?id={listed(other, 'jobs')[0]['id']}")
    link = next(
        found["href"] for _tag, found in other.elements if found.get("class") == "tool-link"
    )
    assert other.do("open", value=link).outputs == figures


def test_markup_in_names_and_notes_stays_text_everywhere():
    screen = saved(Screen("pipe"), MARKUP, MARKUP)
    job = listed(screen, "jobs")[0]["id"]
    pages = [screen.html]
    for route in ("#/", "#/jobs", f"#/job?id={job}", f"#/report/job?id={job}"):
        pages.append(screen.do("open", value=route).html)
    pages.append(handed_over(screen.do("report-file")).decode())
    assert all("&lt;img" in page and "<img" not in page for page in pages)
    assert screen.effects["file"]["name"].replace("-", "").removesuffix(".html").isalnum()


def test_own_parts_are_used_elsewhere_and_travel_with_the_job():
    own = {"inner_diameter": 20, "kv": 2, "fittings": [{"id": "own", "parameters": {"xi": 7}}]}
    screen = Screen("pipe", {**own, "flow": 900, "length": 5})
    for path, name in (
        ("inner_diameter", "Tubo"),
        ("kv", "Valvola"),
        ("fittings.own.xi", "Filtro"),
    ):
        screen.do("parts.open", path).do("type", "part", name).do("parts.keep")
    pipe, valve, fitting = (part["id"] for part in listed(screen, "parts"))

    screen.do("open", value="#/pipe?series=copper&size=28x1.5&flow=900&length=5")
    screen.do("parts.open", "series").do("parts.use", pipe)
    screen.do("picker", "fittings").do("parts.add-fitting", fitting)
    velocity = 900 / 3.6e6 / (pi * 0.01**2)
    assert screen.number("local_pa") == pytest.approx(7 * 988 * velocity**2 / 2, rel=1e-3)

    saved(screen).do("job-file", listed(screen, "jobs")[0]["id"])
    assert {part["name"] for part in listed(restored(handed_over(screen)), "parts")} == {
        "Tubo",
        "Filtro",
    }
    assert "Le mie valvole: Valvola" in screen.do("parts.open", "kv").do("parts.use", valve).html
    assert "Le mie valvole: Valvola" not in screen.set("kv", "2,5").html


def test_a_pump_is_known_again_in_other_units():
    screen = Screen("pump").do("parts.open", "curve").do("type", "part", "P").do("parts.keep")
    assert "Le mie pompe: P" in screen.do("unit", "curve.*.flow", "l/s").html


def test_a_link_too_long_for_a_qr_code_says_so():
    rows = [{"id": f"T{n}", "from": "S", "series": "copper", "flow": 100} for n in range(60)]
    assert "troppo lungo" in Screen("network-design", {"sections": rows}).do("share.open").html
    assert 'id="qr"' in Screen("variant").do("share.open").html


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_network_exported_by_the_app_is_read_by_the_app_and_the_command(suffix, tmp_path, capsys):
    screen = Screen("network-design")
    required, content = screen.number("required_pa"), handed_over(screen.do("export.file", suffix))
    inputs = screen.app.drafts["network-design"].sheet.link_inputs("en")
    others = [f"{name}={value}" for name, value in inputs.items() if name != "sections"]
    screen.do("remove-row", "sections.1").do("table.open", "sections")
    assert 'id="preview"' in screen.do("table.file", value=b64encode(content).decode()).html
    assert screen.do("table.use").number("required_pa") == pytest.approx(required, rel=1e-9)
    (tmp_path / "table").write_bytes(content)
    assert (
        main(["calc", "network-design", f"sections=@{tmp_path / 'table'}", *others, "--json"]) == 0
    )
    found = json.loads(capsys.readouterr().out)["values"]["required_pa"]
    assert found == pytest.approx(portata.run("network-design", inputs)["values"]["required_pa"])


@pytest.mark.parametrize("name", SCREENS)
def test_every_result_can_be_exported(name):
    screen = Screen(name)
    assert handed_over(screen.do("export.file", "xlsx")).startswith(b"PK")
    assert handed_over(screen.do("export.file", "csv")).count(b"\n") > 1
