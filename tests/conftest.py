from hypothesis import HealthCheck, settings

from portata.cli.site import site_folder

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Parallel workers that each found the site stale would build it over one another."""
    if config.getoption("numprocesses", None):
        site_folder()
