import inspect
import math
from pathlib import Path

import hsgpic
import numpy as np
import pytest
from conftest import command, options_of, written

H = 0.5 ** np.arange(3, 9)
ERROR = H**2 * (1 + H)


def test_every_option_but_the_columns_is_a_keyword():
    assert options_of("rate") - {"x", "y"} <= set(inspect.signature(hsgpic.rate).parameters)


@pytest.mark.parametrize("name, x, y, options, verdict", [
    ("h", H, ERROR, dict(expect=2), "pass"), ("h", H, ERROR, dict(expect=3), "fail"),
    ("h", H, ERROR, dict(at_least=1), "pass"), ("h", H, ERROR, {}, "skipped"),
    ("h", H[:2], ERROR[:2], dict(expect=2), "inconclusive"),
    ("h", H, np.r_[ERROR[:-1], np.nan], dict(expect=2), "fail"),
    ("h", H, np.r_[ERROR[:-1], 0], dict(expect=2), "inconclusive"),
    ("h", H, ERROR, dict(expect=2, round_off=1e-4), "pass"),
    ("h", np.r_[H, H], np.r_[ERROR, 1.01 * ERROR], dict(expect=2), "pass"),
    ("count", 1 / H, ERROR, dict(expect=2, x_is="count"), "pass"),
    ("count", H**-3, ERROR, dict(expect=2, x_is="count", dimension=3), "pass"),
    ("level", -np.log2(H), ERROR, dict(expect=2, x_is="level"), "pass"),
    (None, None, ERROR, dict(expect=1, ratio=4), "pass"),
    ("h", H, 1 + ERROR, dict(expect=2, values=True), "pass")])
def test_the_report_is_the_commands(name, x, y, options, verdict):
    columns = {name: x, "value" if "values" in options else "error": y}
    columns.pop(None, None)
    np.savetxt("table.csv", np.c_[tuple(columns.values())], "%.17g", ",", header=",".join(columns),
               comments="")
    words = [f"--{key.replace('_', '-')}" + ("" if value is True else f"={value}")
             for key, value in options.items()]
    done = command("rate", "table.csv", *words, *(["--x", name] if name else []), "--out", "theirs")
    rating = hsgpic.rate(x, y, out="ours", **options)
    assert rating.verdict == verdict and rating.passed == (verdict == "pass")
    ours, theirs = (str(written(out)["checks"]) for out in ("ours", "theirs"))
    assert ours == theirs.replace("line 7", "line 6")  # arrays have no header
    assert done.stdout.replace("line 7", "line 6").endswith(str(rating).split("\n", 1)[1] + "\n")


def test_power_laws_give_their_order():
    random = np.random.default_rng(1)
    for order in random.uniform(0.5, 4, 20):
        h = random.permutation(H)
        assert math.isclose(hsgpic.rate(list(h), np.float32(3 * h**order)).order, order,
                            abs_tol=1e-6)  # the errors are rounded to 32 bits


def test_a_dimension_means_a_count():
    assert math.isclose(hsgpic.rate(H**-3, H**2, dimension=3).order, 2)


def test_each_series_and_error_has_its_order():
    h, degree = np.r_[H, H], np.repeat([1, 2], len(H))
    errors = {"L2": h ** (degree + 1), "H1": h**degree}
    rating = hsgpic.rate(h, errors, by=degree)
    assert np.allclose(rating.orders, [2, 1, 3, 2]) and rating.checks[3].id == "rate/2/H1/order"
    with pytest.raises(ValueError, match="4 series"):
        rating.order
    assert hsgpic.rate(h, errors["L2"], by=degree, series=2, expect=3).passed


@pytest.mark.parametrize("h, error, options, message", [
    (H, ERROR[1:], {}, r"error must have the shape \(6,\), not \(5,\)"), ([], [], {}, "no errors"),
    (H, {}, {}, "no errors"), (-H, ERROR, {}, "positive"), (None, ERROR, {}, "either h or ratio"),
    (H, ERROR, dict(expect=math.nan), "expect"), (H, ERROR, dict(expect=1, at_least=1), "both"),
    (H, ERROR, dict(by="degree"), "label"), (H, ERROR, dict(series=1), "no label"),
    (H, ERROR, dict(x_is="h"), "x_is")])
def test_bad_input_is_named_and_leaves_no_old_verdict(h, error, options, message):
    Path("report.json").touch()
    with pytest.raises(ValueError, match=message):
        hsgpic.rate(h, error, out=".", **options)
    assert not Path("report.json").exists()
