"""The files that we find and write, as other programs' readers see them."""
import base64
import re
from pathlib import Path
from xml.etree import ElementTree

import hsgpic
import pytest
from conftest import command

BRIEF = ("--set", "particles.count=999", "--set", "time.end=0")


@pytest.mark.parametrize("name", ["landau", "landau.ini", "cases/landau.ini"])
def test_a_shipped_case_is_found_behind_a_folder(name):
    Path(name).mkdir(parents=True)
    assert command("run", name, *BRIEF).returncode == 0
    hsgpic.history(range(99), [1] * 99, case=name)
    Path(name).rmdir()
    hsgpic.history(range(99), [1] * 99, case=name)
    Path(name).write_text("[mine]")
    with pytest.raises(ValueError, match="unknown section"):
        hsgpic.history(range(99), [1] * 99, case=name)


@pytest.mark.parametrize("text", ["a]]>b]]]>", "<![CDATA[<a>&b;&#0;-->", "\"'\\}{^_\x01\uffff"])
def test_any_text_leaves_a_drawing_well_formed(text):
    done = command("run", "landau", *BRIEF, "--set", f"case.title={text}", "--out", "run")
    assert done.returncode == 0
    hsgpic.rate(h=[1, 0.5, 0.25], error={text: [16, 4, 1]}, expect=2, out="rate")
    drawings = [path.read_bytes() for path in Path().rglob("*.svg")]
    embedded = re.findall(r"svg\+xml;base64,([^\"]*)", Path("rate/index.html").read_text("utf-8"))
    assert embedded and len(drawings) > len(embedded)
    for drawing in drawings + [base64.b64decode(image) for image in embedded]:
        ElementTree.fromstring(drawing)


@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_a_snapshot_counts_by_the_cubic_metre(dimension):
    h5py = pytest.importorskip("h5py")
    command("run", "landau-si", *BRIEF, "--set", f"domain.dimension={dimension}", "--out", ".")
    with h5py.File("snapshot_00000000.h5") as snapshot:
        density = snapshot["data/0/meshes/electrons_density"]
        weight = snapshot["data/0/particles/electrons/weighting"]
        assert list(density.attrs["unitDimension"]) == [-3, 0, 0, 0, 0, 0, 0]
        assert list(weight.attrs["unitDimension"]) == [dimension - 3, 0, 0, 0, 0, 0, 0]
        integral = density[:].sum() * density.attrs["gridSpacing"].prod()
        assert weight[:].sum() == pytest.approx(integral)
