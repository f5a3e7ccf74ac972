"""The hooks of PEP 517 and PEP 660, with nothing but make and the standard library.

As a script, it writes a wheel into the folder that it is given. Where HSGPIC_BUILD names a build
folder, the objects there are used."""
from __future__ import annotations

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import zipfile
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
LIBRARY = "libhsgpic-python.so"
VERSION = re.findall(r'define HSG_VERSION "(.*)"', (TOP / "ref/hsgpic.h").read_text("utf-8"))[0]
NAME = f"hsgpic-{VERSION}"
METADATA = f"""Metadata-Version: 2.2
Name: hsgpic
Version: {VERSION}
Summary: Verify a particle-in-cell code, and measure orders of convergence
License: GPL-3.0-or-later
Requires-Python: >=3.9
Requires-Dist: numpy>=1.21
""".encode()


def scratch_folder() -> tempfile.TemporaryDirectory[str]:
    """make cannot name a target with a blank or a colon, so such a TMPDIR is passed over."""
    plain = re.fullmatch(r"[\w/.+-]+", os.path.realpath(tempfile.gettempdir()))
    return tempfile.TemporaryDirectory(dir=None if plain else TOP)


def make(build: Path, target: str, **defaults: str) -> None:
    """`target` may name {build}. A system library that is missing is named by make."""
    build = build.resolve()
    build = build.relative_to(TOP) if TOP in build.parents else build  # TOP may hold a blank
    if not shutil.which("make"):
        sys.exit("hsgpic is built with GNU make, which is missing (Debian: make).")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else 2
    environment = {**defaults, **os.environ, "MAKEFLAGS": ""}
    command = ["make", "-s", f"-j{cores}", f"BUILD={build}", "MPI_PACKAGE=",
               target.format(build=build)]
    if subprocess.run(command, cwd=TOP, env=environment).returncode != 0:
        sys.exit("hsgpic could not be built: see above, and docs/install.md in its source.")


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(wheel_directory: str, files: dict[str, bytes]) -> str:
    # ctypes ties the wheel to a kind of machine, but to no version of Python.
    tag = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())
    info = f"{NAME}.dist-info"
    files[f"{info}/METADATA"] = METADATA
    files[f"{info}/LICENSE"] = (TOP / "LICENSE").read_bytes()
    files[f"{info}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: hsgpic\nRoot-Is-Purelib: false\n"
                              f"Tag: {tag}\n").encode()
    record = "".join(record_line(*file) for file in files.items()) + f"{info}/RECORD,,\n"
    files[f"{info}/RECORD"] = record.encode()
    with zipfile.ZipFile(Path(wheel_directory, f"{NAME}-{tag}.whl"), "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return f"{NAME}-{tag}.whl"


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    with scratch_folder() as scratch:
        build = Path(os.environ.get("HSGPIC_BUILD") or scratch)
        make(build, "{build}/" + LIBRARY, CFLAGS="-O2")
        files = {f"hsgpic/{LIBRARY}": (build / LIBRARY).read_bytes()}
    package = TOP / "python/hsgpic"
    for path in [*sorted(package.glob("*.py")), package / "py.typed"]:
        files[f"hsgpic/{path.name}"] = path.read_bytes()
    for path in sorted(TOP.glob("cases/*.ini")):  # where the library looks, as after make install
        files[f"hsgpic/share/hsgpic/cases/{path.name}"] = path.read_bytes()
    return write_wheel(wheel_directory, files)


def build_editable(wheel_directory: str, config_settings: object = None,
                   metadata_directory: object = None) -> str:
    """The module stays in the source tree, where it loads whatever make built last."""
    make(Path(os.environ.get("HSGPIC_BUILD") or TOP / "build"), "{build}/" + LIBRARY)
    return write_wheel(wheel_directory, {"hsgpic.pth": bytes(TOP / "python") + b"\n"})


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The tarball of make dist, and PKG-INFO."""
    name = f"{NAME}.tar.gz"
    with scratch_folder() as scratch:
        make(Path(scratch), "dist")
        with tarfile.open(Path(scratch, name)) as source, \
                tarfile.open(Path(sdist_directory, name), "w:gz") as sdist:
            for member in source:
                sdist.addfile(member, source.extractfile(member) if member.isfile() else None)
            info = tarfile.TarInfo(f"{NAME}/PKG-INFO")
            info.size = len(METADATA)
            sdist.addfile(info, io.BytesIO(METADATA))
    return name


if __name__ == "__main__":
    print(Path(sys.argv[1], build_wheel(sys.argv[1])))
