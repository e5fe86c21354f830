"""Saving a calculation into a job."""

from portata.app.dialogs import Actions
from portata.files.jobs import CALCULATIONS, JOBS
from portata.locale import _
from portata.quantities.errors import InputError
from portata.state.app_state import AppState, Dialog, Toast
from portata.state.draft import Draft
from portata.state.messages import Effects
from portata.state.parts import parts_in_use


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


ACTIONS: Actions = {"save.open": _open, "save.confirm": _save}
