"""Every test here runs in WebKit and in Firefox, each time in a browser that has seen nothing."""

import pytest

from scripts.browsers import engines_are_required, missing_packages
from tests.browser.conftest import built_site, host  # noqa: F401 (fixtures)
from tests.engines.drivers import ENGINES


@pytest.fixture(params=ENGINES)
def tab(request, tmp_path_factory):
    if packages := missing_packages(request.param):
        give_up = pytest.fail if engines_are_required() else pytest.skip
        give_up(f"needs Debian's {', '.join(packages)}")
    with ENGINES[request.param](tmp_path_factory.mktemp(request.param)) as tab:
        yield tab
