"""Seeded properties, and `--quick`."""

from hypothesis import HealthCheck, Phase, settings

_QUICK_EXAMPLES = 3

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    phases=[Phase.explicit, Phase.generate],  # shrinking a failed build takes many minutes
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="no browser, and fewer examples")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--quick"):
        return
    slow = [item for item in items if "browser" in item.fixturenames or "slow" in item.keywords]
    config.hook.pytest_deselected(items=slow)
    items[:] = [item for item in items if item not in slow]
    for test in (item.function for item in items):
        # A test's own @settings would outrank a profile.
        if usual := getattr(test, "_hypothesis_internal_use_settings", None):
            test._hypothesis_internal_use_settings = settings(usual, max_examples=_QUICK_EXAMPLES)
