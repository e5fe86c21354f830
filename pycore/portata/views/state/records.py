"""The user's jobs, calculations and parts. The page stores them; this makes the changes."""

from collections.abc import Iterable, Mapping, Sequence
from os import urandom
from time import strftime

from portata.files.jobs import CALCULATIONS, JOBS, PARTS, Record, content_of


class Records:
    """A change is a patch of only the fields that it touches, so that two tabs can share a job.

    A deleted record is kept, marked, which makes undo a patch like any other.
    """

    def __init__(self, stored: Iterable[Record] = ()) -> None:
        self.all = {record["id"]: record for record in stored}
        self.patches: list[dict[str, object]] = []

    def get(self, record_id: str, list_name: str) -> Record | None:
        record = self.all.get(record_id)
        live = record and record.get("type") == list_name and not record.get("deleted")
        return record if live else None

    def listed(self, list_name: str, **wanted: str) -> list[Record]:
        """Oldest first."""
        found = (
            record
            for record_id, record in self.all.items()
            if self.get(record_id, list_name) and wanted.items() <= record.items()
        )
        return sorted(found, key=lambda record: record.get("date", ""))

    def recent_jobs(self) -> list[Record]:
        latest = {
            calculation["job"]: calculation["date"] for calculation in self.listed(CALCULATIONS)
        }
        jobs = self.listed(JOBS)
        return sorted(jobs, key=lambda job: max(job["date"], latest.get(job["id"], "")))[::-1]

    def search(self, wanted: str) -> list[Record]:
        """The jobs that have every word in their own texts or their calculations'."""
        texts = {
            job["id"]: f"{job['name']} {job['author']} {job['note']}" for job in self.listed(JOBS)
        }
        for calculation in self.listed(CALCULATIONS):
            if calculation["job"] in texts:
                texts[calculation["job"]] += f" {calculation['name']} {calculation['note']}"
        words = _plain(wanted).split()
        return [j for j in self.recent_jobs() if all(w in _plain(texts[j["id"]]) for w in words)]

    def with_contents(self, job: Record) -> list[Record]:
        """The job, its calculations, and the parts that they use."""
        calculations = self.listed(CALCULATIONS, job=job["id"])
        used = {part for calculation in calculations for part in calculation["parts"]}
        return [job, *calculations, *(part for part in self.listed(PARTS) if part["id"] in used)]

    def change(self, record_id: str, **fields: object) -> None:
        record = self.all.setdefault(record_id, {})
        was = {name: record[name] for name in fields if name in record}
        record.update(fields)
        self.patches.append({"id": record_id, "set": fields, "was": was})

    def add(self, list_name: str, fields: Mapping[str, object]) -> Record:
        """Under a new id, unless `fields` has one."""
        now = strftime("%Y-%m-%dT%H:%M:%S")
        record = content_of({"id": urandom(8).hex(), "date": now, **fields, "type": list_name})
        self.change(record["id"], type=list_name, **record)
        return self.all[record["id"]]

    def last_author(self) -> str:
        return next((job["author"] for job in self.recent_jobs() if job["author"]), "")

    def add_job(self, name: str) -> Record:
        return self.add(JOBS, {"name": name, "author": self.last_author()})

    def add_copies(self, records: Sequence[Record], name: str) -> Record:
        """A job and its calculations, under new ids."""
        job, *calculations = ({k: v for k, v in r.items() if k != "id"} for r in records)
        copy = self.add(JOBS, job | {"name": name})
        for calculation in calculations:
            self.add(CALCULATIONS, calculation | {"job": copy["id"]})
        return copy

    def restore(self, records: Sequence[Record], copy_suffix: str) -> int:
        """Nothing stored is overwritten: what differs comes in as a copy. It counts new records."""
        before = len(self.patches)
        for part in (record for record in records if record["type"] == PARTS):
            if not any(_alike([part], [own]) for own in self.listed(PARTS)):
                taken = part["id"] in self.all
                self.add(PARTS, {k: v for k, v in part.items() if not (taken and k == "id")})
        theirs, ours = _by_job(records), _by_job(self.listed(JOBS) + self.listed(CALCULATIONS))
        for group in theirs.values():
            renamed = [group[0] | {"name": f"{group[0]['name']} {copy_suffix}"}, *group[1:]]
            if any(_alike(group, own) or _alike(renamed, own) for own in ours.values()):
                continue
            if any(record["id"] in self.all for record in group):
                self.add_copies(group, (renamed if group[0]["id"] in ours else group)[0]["name"])
            else:
                for record in group:
                    self.add(record["type"], record)
        return len(self.patches) - before


def _plain(text: str) -> str:
    return text.casefold().translate(str.maketrans("àèéìòù", "aeeiou"))


def _by_job(records: Sequence[Record]) -> dict[str, list[Record]]:
    groups = {record["id"]: [record] for record in records if record["type"] == JOBS}
    for record in records:
        if record["type"] == CALCULATIONS and record["job"] in groups:
            groups[record["job"]].append(record)
    return groups


def _alike(these: Sequence[Record], those: Sequence[Record]) -> bool:
    """Whether `those` hold all that `these` do, ids aside."""

    def bare(record: Record) -> Record:
        return content_of(record) | {"id": "", "job": ""}

    return bare(these[0]) == bare(those[0]) and all(bare(r) in map(bare, those) for r in these)
