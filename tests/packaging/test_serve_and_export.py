import hashlib
import json
import shutil
import socket
import ssl
import struct
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest
import trustme

from portata.cli import main
from portata.cli.site import site_folder
from tests.browser.releases import listing_of
from tests.packaging.serving import served

PORTATA = [sys.executable, "-m", "portata"]


def test_it_serves_on_loopback_with_the_types_that_browsers_need():
    wasm = next(site_folder().glob("runtime-*/pyodide/*.wasm")).relative_to(site_folder())
    with served(PORTATA) as url:
        assert url.startswith("http://127.0.0.1:")
        with urlopen(url + wasm.as_posix()) as response:
            assert response.headers["Content-Type"] == "application/wasm"
        with pytest.raises(HTTPError, match="404"):
            urlopen(url + "icons/")


def test_it_serves_over_tls(tmp_path):
    authority, context = trustme.CA(), ssl.create_default_context()
    authority.configure_trust(context)
    certificate = authority.issue_cert("127.0.0.1")
    certificate.cert_chain_pems[0].write_to_path(tmp_path / "cert.pem")
    certificate.private_key_pem.write_to_path(tmp_path / "key.pem")
    options = ("--cert", tmp_path / "cert.pem", "--key", tmp_path / "key.pem")
    with served(PORTATA, *options) as url, urlopen(url, context=context) as response:
        assert url.startswith("https://")
        assert b"<title>Portata</title>" in response.read()


def test_a_busy_port_or_a_bad_certificate_is_said_plainly(tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        assert main(["serve", "--port", str(busy.getsockname()[1])]) == 2
    assert main(["serve", "--cert", str(tmp_path / "none.pem")]) == 2
    said = capsys.readouterr().err
    assert "cannot listen" in said
    assert "cannot use the certificate" in said


def test_an_export_is_exactly_what_the_service_worker_lists(tmp_path):
    assert main(["export", str(tmp_path)]) == 0
    release = listing_of(tmp_path)
    listed = {path: file for cache in release["caches"].values() for path, file in cache.items()}
    listed["index.html"] = listed.pop("./")
    assert listed == {
        file.relative_to(tmp_path).as_posix(): {
            "hash": hashlib.sha256(file.read_bytes()).hexdigest(),
            "size": file.stat().st_size,
        }
        for file in tmp_path.rglob("*")
        if file.is_file() and file.name not in ("service-worker.js", ".gitattributes")
    }


def test_the_site_has_its_licences_and_its_icons():
    site = site_folder()
    licences = (site / "licences.txt").read_text("utf-8")
    for name in ("pyodide", "@pyscript/core", "idiomorph", "CPython", "openpyxl", "segno"):
        assert f"\n{name} " in licences
    icons = json.loads((site / "manifest.json").read_bytes())["icons"]
    assert "maskable" in [icon.get("purpose") for icon in icons]
    for icon in [*icons, {"src": "icons/apple-touch-icon.png", "sizes": "180x180"}]:
        width, height = struct.unpack(">II", (site / icon["src"]).read_bytes()[16:24])
        assert f"{width}x{height}" == icon["sizes"]


def test_an_export_replaces_an_earlier_one_and_nothing_else(tmp_path):
    (tmp_path / "index.html").write_text("someone's page")
    assert main(["export", str(tmp_path)]) == 2
    assert (tmp_path / "index.html").read_text() == "someone's page"
    (tmp_path / "app-0123456789ab").mkdir()
    (tmp_path / "CNAME").write_text("kept")
    assert main(["export", str(tmp_path)]) == 0
    assert not (tmp_path / "app-0123456789ab").exists()
    assert (tmp_path / "CNAME").read_text() == "kept"


def test_asking_again_for_a_checkouts_site_rewrites_nothing_that_is_in_use():
    site = site_folder()
    in_use = [site / "index.html", site.parent / "locale" / "it.mo"]
    written = [file.stat().st_mtime_ns for file in in_use]
    site_folder()
    assert [file.stat().st_mtime_ns for file in in_use] == written


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_on_windows_commits_and_checks_out_the_very_bytes_exported(tmp_path):
    def git(*arguments):
        settings = ("core.autocrlf=true", "core.safecrlf=false", "user.name=t", "user.email=t@t")
        options = [part for setting in settings for part in ("-c", setting)]
        return subprocess.check_output(["git", *options, *arguments], cwd=pages)

    pages = tmp_path / "pages"
    pages.mkdir()
    (pages / ".gitattributes").write_bytes(b"* text=auto")
    for _ in range(2):
        assert main(["export", str(pages)]) == 0
    rules = (pages / ".gitattributes").read_text().splitlines()
    assert (rules[0], len(rules)) == ("* text=auto", len(set(rules)))
    # As from sources that were checked out on Windows.
    sheet = next(pages.glob("app-*/app.css"))
    sheet.write_bytes(sheet.read_bytes().replace(b"\n", b"\r\n"))
    exported = {f.relative_to(pages): f.read_bytes() for f in pages.rglob("[!.]*.*") if f.is_file()}
    git("init", "--quiet")
    git("add", ".")
    git("commit", "--quiet", "--message=Publish")
    git("clone", "--quiet", ".", "../clone")
    for path, content in exported.items():
        assert git("cat-file", "blob", f"HEAD:{path.as_posix()}") == content, path
        assert (tmp_path / "clone" / path).read_bytes() == content, path
