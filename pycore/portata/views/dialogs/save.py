"""Saving a calculation into a job."""

from portata.files.jobs import CALCULATIONS, JOBS
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState, Dialog, Toast
from portata.state.draft import Draft
from portata.state.messages import Effects
from portata.state.parts import parts_in_use
from portata.views.controls import loose_field
from portata.views.form.controls import action
from portata.views.markup import Node, div, label, option, select

TITLE = _("Save into a job")


def _open(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    state.typed["job"] = next((job["id"] for job in state.records.recent_jobs()), "")
    if state.typed.get("named") != draft.tool.screen:
        state.typed |= {"named": draft.tool.screen, "name": state.style.say(draft.tool.title)}
    state.dialog = Dialog("save")
    return {}


def _save(state: AppState, draft: Draft, _name: str, _value: str) -> Effects:
    typed, records = state.typed, state.records
    job = records.get(typed["job"], JOBS)
    if not (job or typed.get("job-name", "").strip()):
        raise InputError("required", _("Give the new job a name."))
    job = job or records.add_job(typed.pop("job-name").strip())
    parts = parts_in_use(draft.form, draft.tool.medium, records, state.style)
    calculation = {
        "job": job["id"],
        "name": typed.pop("name"),
        "note": typed.pop("note", ""),
        "tool": draft.tool.id,
        "inputs": draft.form.link_inputs(state.style.lang),
        "parts": sorted({part["id"] for part in parts}),
    }
    records.add(CALCULATIONS, calculation)
    del typed["named"]
    state.dialog, state.toast = None, Toast(_("In the job “{job}”.", job=job["name"]))
    return {}


def view(state: AppState, _draft: Draft) -> Node:
    say, typed = state.style.say, state.typed
    jobs = {job["id"]: job["name"] for job in state.records.recent_jobs()}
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
