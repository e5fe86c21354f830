"""What a first visit costs, from a host that compresses. `pytest -s` prints the figures."""

import gzip

from portata.cli.site import site_folder

MB = 1_000_000


def gzipped(files):
    return sum(len(gzip.compress(file.read_bytes(), compresslevel=6)) for file in files)


def test_the_site_is_within_its_download_budget():
    site = site_folder()
    files = {file for file in site.rglob("*") if file.is_file()}
    screens = set(site.glob("app-*/screens/*/*.json"))
    later = screens | set(site.rglob("*.whl"))
    first_answer = gzipped(files - later) + max(gzipped([screen]) for screen in screens)
    whole = gzipped(files)
    print(f"first answer {first_answer / MB:.2f} MB, whole site {whole / MB:.2f} MB")
    assert first_answer <= 7 * MB
    assert whole <= 14 * MB
