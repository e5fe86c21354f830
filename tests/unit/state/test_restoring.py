from tests.unit.support import listed, restored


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
