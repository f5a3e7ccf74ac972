"""Install into fresh virtual environments, with no index, and use the module away from the source.
NumPy, pytest and pip are the system's. The git URL installs the last commit.
TMPDIR has a blank in its name."""
import os
import shutil
import subprocess
import venv
from pathlib import Path

import pytest
from conftest import BUILD, TOP


@pytest.fixture(autouse=True)
def environment(elsewhere, monkeypatch):
    for name in ("PYTHONPATH", "HSGPIC_BUILD", "MAKEFLAGS", "MAKELEVEL"):
        monkeypatch.delenv(name, raising=False)
    Path("my tmp").mkdir()
    monkeypatch.setenv("TMPDIR", str(Path("my tmp").resolve()))
    venv.create("l'été env", system_site_packages=True, symlinks=True)


def python(*words, **variables):
    return subprocess.run(["l'été env/bin/python", *map(str, words)], text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          env={**os.environ, **variables})


def pip(action, *words, **variables):
    return python("-m", "pip", action, "--no-index", "--no-cache-dir", *words, **variables)


def succeeds(done):
    assert done.returncode == 0, done.stdout
    return done.stdout


def the_example_passes(place="l'été env"):
    assert place in succeeds(python("-c", "import hsgpic; print(hsgpic.__file__)"))
    succeeds(python("-c", "import hsgpic\n"
                    "hsgpic.history(range(99), [1] * 99, case='cases/landau.ini')"))
    shutil.copytree(TOP / "python/examples", "mine")
    assert "1 passed" in succeeds(python("-m", "pytest", "mine"))


def test_a_wheel():
    succeeds(pip("wheel", "--no-deps", TOP, HSGPIC_BUILD=str(BUILD)))
    succeeds(pip("install", *Path().glob("hsgpic-*.whl")))
    the_example_passes()


def test_a_git_url():
    succeeds(pip("install", f"git+{TOP.as_uri()}", CFLAGS="-O0"))
    the_example_passes()


def test_an_editable_install(monkeypatch):
    monkeypatch.setenv("HSGPIC_BUILD", str(BUILD))
    succeeds(pip("install", "-e", TOP))
    the_example_passes(str(TOP / "python"))


def test_a_source_distribution_names_a_missing_library():
    succeeds(python("-c", "import hsgpic_backend; hsgpic_backend.build_sdist('.')",
                    PYTHONPATH=str(TOP / "python/backend")))
    Path("gsl").mkdir()
    Path("gsl/gsl_blas.h").write_text("#error not installed\n")
    done = pip("install", *Path().glob("hsgpic-*.tar.gz"), CPPFLAGS=f"-I{Path.cwd()}")
    assert done.returncode != 0 and "libgsl-dev" in done.stdout, done.stdout
