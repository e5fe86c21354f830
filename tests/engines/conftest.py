"""Every test here runs in WebKit and in Firefox, each time in a browser that has seen nothing."""

import pytest

from portata.cli.site import site_folder
from scripts.browsers import engines_are_required, missing_packages
from tests.browser.conftest import Host
from tests.engines.drivers import ENGINES


@pytest.fixture(scope="session")
def built_site():
    return site_folder()


@pytest.fixture
def host(tmp_path, built_site):
    with Host(tmp_path / "host", built_site) as host:
        yield host


@pytest.fixture(params=ENGINES)
def tab(request, tmp_path_factory):
    if packages := missing_packages(request.param):
        give_up = pytest.fail if engines_are_required() else pytest.skip
        give_up(f"needs Debian's {', '.join(packages)}")
    with ENGINES[request.param](tmp_path_factory.mktemp(request.param)) as tab:
        yield tab
