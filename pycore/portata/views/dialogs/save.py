"""Saving a calculation into a job."""

from portata.files.jobs import CALCULATIONS, JOBS
from portata.locale import _
from portata.quantities.errors import InputError
from portata.views.controls import action
from portata.views.effects import Effects
from portata.views.loose_controls import loose_field
from portata.views.markup import Node, div, label, option, select
from portata.views.state.desk import Desk, Dialog, Toast
from portata.views.state.draft import Draft
from portata.views.state.parts import parts_in_use

TITLE = _("Save into a job")


def _open(desk: Desk, draft: Draft, _name: str, _value: str) -> Effects:
    desk.typed["job"] = next((job["id"] for job in desk.records.recent_jobs()), "")
    if desk.typed.get("named") != draft.tool.screen:
        desk.typed |= {"named": draft.tool.screen, "name": desk.style.say(draft.tool.title)}
    desk.dialog = Dialog("save")
    return {}


def _save(desk: Desk, draft: Draft, _name: str, _value: str) -> Effects:
    typed, records = desk.typed, desk.records
    job = records.get(typed["job"], JOBS)
    if not (job or typed.get("job-name", "").strip()):
        raise InputError("required", _("Give the new job a name."))
    job = job or records.add_job(typed.pop("job-name").strip())
    parts = parts_in_use(draft.sheet, draft.tool.medium, records, desk.style)
    calculation = {
        "job": job["id"],
        "name": typed.pop("name"),
        "note": typed.pop("note", ""),
        "tool": draft.tool.id,
        "inputs": draft.sheet.link_inputs(desk.style.lang),
        "parts": sorted({part["id"] for part in parts}),
    }
    records.add(CALCULATIONS, calculation)
    del typed["named"]
    desk.dialog, desk.toast = None, Toast(_("In the job “{job}”.", job=job["name"]))
    return {}


def view(desk: Desk, _draft: Draft) -> Node:
    say, typed = desk.style.say, desk.typed
    jobs = {job["id"]: job["name"] for job in desk.records.recent_jobs()}
    choices = select("#job", data_do="type", data_name="job")[
        [
            option(value=job_id, selected=job_id == typed["job"])[name]
            for job_id, name in (jobs | {"": say(_("New job"))}).items()
        ]
    ]
    return [
        bool(jobs)
        and div(".field.wide")[label(for_="job")[say(_("Job"))], div(".control")[choices]],
        typed["job"] not in jobs
        and loose_field(
            "type", "job-name", say(_("The new job's name")), typed.get("job-name", "")
        ),
        loose_field("type", "name", say(_("The calculation's name")), typed["name"]),
        loose_field("type", "note", say(_("Note")), typed.get("note", ""), lines=True),
        action("save.confirm", css=".button.main")[say(_("Save"))],
    ]


ACTIONS = {"open": _open, "confirm": _save}
