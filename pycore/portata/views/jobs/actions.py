"""What each tap on the jobs' screens does."""

from base64 import b64decode
from collections.abc import Callable

from portata.files.jobs import JOBS, PARTS, jobs_file, reading_jobs
from portata.files.links import JOB, JOB_LIST, write_route
from portata.locale import _
from portata.systems.steps import Progress, within
from portata.views.effects import Effects, Outcome, file_effect
from portata.views.state.desk import Desk, Toast
from portata.views.state.restoring import restoring


def _type(desk: Desk, name: str, text: str) -> Effects:
    desk.typed[name] = text
    return {}


def _edit(desk: Desk, path: str, text: str) -> Effects:
    """`path` is a field's name and a record's id."""
    name, _dot, record_id = path.partition(".")
    if record_id in desk.records.all:
        desk.records.change(record_id, **{name: text})
    return {}


def _new_job(desk: Desk, _name: str, _value: str) -> Effects:
    job = desk.records.add_job(desk.style.say(_("New job")))
    return {"goto": write_route(JOB, {"id": job["id"]})}


def _duplicate(desk: Desk, job_id: str, _value: str) -> Effects:
    job = desk.records.all[job_id]
    own = [record for record in desk.records.with_contents(job) if record["type"] != PARTS]
    copy = desk.records.add_copies(own, desk.style.say(_("{name} (copy)", name=job["name"])))
    desk.toast = Toast(_("This is the copy."))
    return {"goto": write_route(JOB, {"id": copy["id"]})}


def _delete(desk: Desk, record_id: str, _value: str) -> Effects:
    gone = desk.records.delete(record_id)
    desk.toast = Toast(_("Deleted."), lambda: desk.records.put_back(gone))
    return (
        {"goto": write_route(JOB_LIST, {})} if desk.records.all[record_id]["type"] == JOBS else {}
    )


def _job_file(desk: Desk, job_id: str, _value: str) -> Effects:
    """As .txt, because Chrome will not share a .json file."""
    job = desk.records.all[job_id]
    return file_effect(job["name"], "portata.txt", jobs_file(desk.records.with_contents(job)))


def _restore(desk: Desk, _name: str, content: str) -> Progress[Effects]:
    records, drafts = yield from within(0, 0.4, reading_jobs(b64decode(content)))
    suffix = desk.style.say(_("(from the file)"))
    added = (yield from within(0.4, 1, restoring(desk.records, records, suffix))).patches
    desk.records.take(added)
    desk.toast = Toast(
        _("The file's contents were added.") if added else _("You have it all already.")
    )
    return {"drafts": drafts}


ACTIONS: dict[str, Callable[[Desk, str, str], Outcome]] = {
    "type": _type,
    "edit-record": _edit,
    "new-job": _new_job,
    "duplicate-job": _duplicate,
    "delete-record": _delete,
    "job-file": _job_file,
    "restore": _restore,
}
