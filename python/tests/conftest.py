import json
import os
import subprocess
from pathlib import Path

import pytest

TOP = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("HSGPIC_BUILD", TOP / "build")).resolve()


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    """Each test has an empty working folder, from which a child still finds the module."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", f"{TOP}/python:{TOP}/python/examples:{TOP}/python/tests")
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("HSGPIC_NO_SKIPS") and reporter.stats.get("skipped"):
        reporter.write_line("\nFailed: HSGPIC_NO_SKIPS is set, and tests were skipped")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def command(*words):
    return subprocess.run([BUILD / "hsgpic", *map(str, words)], capture_output=True, text=True)


def written(folder):
    return json.loads(Path(folder, "report.json").read_text())


def options_of(name):
    """The keywords that stand for the command's options."""
    lines = command(name, "--help").stdout.splitlines()
    options = {line.split()[0] for line in lines if line.startswith("  --")}
    assert "--out" in options
    return {option[2:].replace("-", "_") for option in options} - {"help", "version"}
