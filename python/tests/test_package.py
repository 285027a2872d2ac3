"""The installed package, with the objects of the real NumPy, SymPy, galois and pandas."""

import re
import subprocess
import sys
import warnings
from pathlib import Path
from xml.etree import ElementTree

import galois
import numpy as np
import pandas as pd
import pytest
import sympy

import square_game as sg

ROOT = Path(__file__).parents[2]
LONG_CODES = (10850976253656798870, 6172933524171347370)
x, x1, x2, x3 = sympy.symbols("x x1 x2 x3")


def walked(f, g):
    """The cycles of two squares that count from 0, straight from the definition."""
    cycles, unseen = {}, {(row, column) for row in range(len(f)) for column in range(len(f))}
    while unseen:
        cell, length = min(unseen), 0
        while cell in unseen:
            unseen.remove(cell)
            cell, length = (int(f[cell[0]][cell[1]]), int(g[cell[0]][cell[1]])), length + 1
        cycles[length] = cycles.get(length, 0) + 1
    return cycles


def square(polynomial):
    """The square of a galois polynomial of degree 1, in its field's own arithmetic."""
    slope, constant = polynomial.coeffs
    elements = polynomial.field.elements
    return constant * elements[:, None] + slope * elements[None, :]


def test_the_package_is_installed_outside_the_checkout_and_needs_no_path():
    assert ROOT not in Path(sg.__file__).parents
    code = (
        "import square_game as sg, sys; print(sg.inspect(150, 90).longest, 'numpy' in sys.modules)"
    )
    output = subprocess.check_output([sys.executable, "-c", code], env={"PATH": ""}, text=True)
    assert output.split() == ["15", "False"]
    assert (ROOT / "python/LICENSE").read_text() == (ROOT / "LICENSE").read_text()


def test_a_report():
    pair = sg.inspect(150, 90)
    assert (pair.longest, pair.maximal, pair.cycles) == (15, True, {1: 1, 15: 1})
    assert (pair.f, pair.g, pair.q, pair.d, pair.kind) == (150, 90, 2, 3, "linear")
    assert pair.squares()[0] == [[1, 4, 3, 2], [2, 3, 4, 1], [4, 1, 2, 3], [3, 2, 1, 4]]
    assert (pair.sbox["nonlinearity"], pair.sbox_table()[:3]) == (0, [0, 5, 11])
    assert pair.document["version"] == sg.__version__
    assert sg.__version__ in sg.cite()
    assert sg.inspect(39270, 21930, mirrored=True).f == 42330
    flawed = sg.inspect(90, 90)
    assert (flawed.orthogonal, flawed.longest, flawed.cycles) == (False, None, None)


@pytest.mark.filterwarnings("ignore::square_game.Note")
@pytest.mark.parametrize(
    "rule",
    [
        "x1 + x2 +\nx3",
        np.uint8(150),
        150.0,
        sympy.Integer(150),
        [1, 1, 1],
        (0, 1, 1, 0, 1, 0, 0, 1),
        np.array([0, 1, 1, 0, 1, 0, 0, 1], dtype=float),
        np.array([0, 1, 1, 0, 1, 0, 0, 1], dtype=bool),
        pd.Series([1, 1, 1]),
        {f"{i:03b}": i.bit_count() % 2 for i in range(8)},
        x**2 + x + 1,
        x1 ^ x2 ^ x3,
        sympy.Poly(x1 + x2 + x3, modulus=2),
        sympy.Poly([1, 1, 1], sympy.Symbol("lambda")),
        galois.Poly([1, 1, 1]),
        galois.GF2([1, 1, 1]),
    ],
    ids=repr,
)
def test_every_kind_of_rule(rule):
    assert sg.inspect(rule, 90).f == sg.batch([(rule, 90)])[0].f == 150


def test_each_library_keeps_its_order_of_coefficients():
    descending = [1, 0, 1, 1]
    rules = [np.poly1d(descending), np.polynomial.Polynomial(descending[::-1])]
    rules += [galois.Poly(descending), sympy.Poly(descending, x)]
    assert {sg.inspect(rule, 21930).document["f"]["anf"] for rule in rules} == {"x1 + x2 + x4"}


@pytest.mark.parametrize("order", [3, 4, 7, 8, 9])
def test_a_galois_polynomial_brings_its_field(order):
    field = galois.GF(order)
    f, g = galois.Poly([1, order - 1], field), galois.Poly([2, 2], field)
    pair = sg.inspect(f, g)
    assert (pair.q, pair.cycles) == (order, walked(square(f), square(g)))
    assert sg.inspect(square(f), square(g)) == sg.batch([(f, g)])[0] == pair


def test_coefficients_of_0_and_1_do_not_fall_back_to_gf2():
    f, g = [1, 1, 1], [1, 0, 1]
    field = galois.GF(3)
    over_gf3 = sg.inspect("x^2 + x + 1", "x^2 + 1", q=3)
    assert over_gf3.longest != sg.inspect("x^2 + x + 1", "x^2 + 1").longest
    assert sg.inspect(galois.Poly(f, field), galois.Poly(g, field)) == over_gf3
    assert sg.inspect(sympy.Poly(f, x, modulus=3), sympy.Poly(g, x, modulus=3)) == over_gf3
    assert sg.inspect(field(f), list(field(g))) == over_gf3
    assert sg.inspect(sympy.Poly(x + 2, modulus=3), "x + 1").document["f"]["polynomial"] == [2, 1]


def test_a_field_is_never_swapped_for_another():
    other = galois.GF(8, irreducible_poly="x^3 + x^2 + 1")
    over = {order: galois.Poly([1, 1], galois.GF(order)) for order in (3, 5)}
    for rules, settings, cause in [
        ((galois.Poly([1, 2], other), galois.Poly([1, 3], other)), {}, "Conway"),
        ((other([1, 2]), other([1, 3])), {}, "Conway"),
        ((over[3], over[5]), {}, r"over GF\(3\)"),
        ((over[3], over[3]), {"q": 2}, r"over GF\(3\)"),
        ((sympy.Poly(x + 1, modulus=4), "x + 2"), {}, "integers modulo 4"),
    ]:
        with pytest.raises(sg.Error, match=cause):
            sg.inspect(*rules, **settings)


@pytest.mark.parametrize(
    "kind", [list, np.array, pd.DataFrame, sympy.Matrix, sympy.ImmutableMatrix]
)
def test_every_kind_of_square(kind):
    f, g = ([[(slope * r + c) % 15 for c in range(15)] for r in range(15)] for slope in (1, 2))
    pair = sg.inspect(kind(f), kind(g))
    assert pair.cycles == walked(f, g)
    assert (np.array(pair.squares()) - 1).tolist() == [f, g]


def test_errors_and_notes_are_those_of_oca():
    with pytest.raises(ValueError, match=r"^Rule f, character 1: .oops. is not part of a rule"):
        sg.inspect("oops", 90)
    for rule in [None, True, float("nan"), float(LONG_CODES[0]), -150, [], "-", "--help", object()]:
        with pytest.raises(sg.Error):
            sg.inspect(rule, 90)
    with pytest.warns(sg.Note, match="descending") as caught:
        sg.inspect([1, 1, 0, 1], 21930)
    assert caught[0].filename == __file__


def test_a_string_is_never_a_file_name(tmp_path):
    (tmp_path / "rule").write_text("150")
    with pytest.raises(sg.Error):
        sg.inspect(f"@{tmp_path / 'rule'}", 90)


def test_one_bad_pair_does_not_cost_a_batch():
    bad = [("oops", 1), (150,), None, "15", (None, 90), ("", 90), ('"}\n{', "\u2028"), ("#", "[")]
    results = sg.batch(pair for item in bad * 30 for pair in (item, (150, 90)))
    assert [type(result) for result in results] == [sg.Error, sg.Report] * 30 * len(bad)
    assert "oops" in str(results[0])
    assert sg.batch([]) == []
    assert [type(result) for result in sg.batch([("oops", 1)])] == [sg.Error]
    assert sg.batch(np.array([[39270, 21930]]), mirrored=True)[0].f == 42330


def test_mates_come_longest_first():
    assert [(mate.f, mate.g, mate.longest) for mate in sg.mates(150)] == [
        (150, 90, 15),
        (150, 165, 15),
    ]
    assert sg.mates(30) == []
    with pytest.warns(sg.Note, match="proved"):
        (best,) = sg.mates("0123456/3016245/6530124/4265301/5401632/1342560/2654013", limit=1)
    assert walked(*(np.array(best.squares()) - 1)) == {49: 1}


def test_long_codes_stay_exact():
    wide = ("X^31 + X^3 + 1", "X^31 + X^6 + 1")
    results = sg.batch([LONG_CODES, (90, 90), wide, ("oops", 1)])
    for table in (sg.frame(results), pd.DataFrame(results[:2])):
        assert (int(table.f[0]), int(table.g[0])) == LONG_CODES
    table = sg.frame(results)
    assert table.longest.tolist() == [results[0].longest, None, results[2].longest, None]
    assert table.error.notna().tolist() == [False, False, False, True]
    assert sg.batch(table[:3]) == results[:3]


def test_a_code_may_have_more_digits_than_python_prints():
    pair = sg.inspect("X^14 + X + 1", "X^14 + 1")
    assert pair.f.bit_length() > 30_000
    assert sg.inspect(pair.f, pair.g) == pair
    assert len(repr(pair)) < 200
    assert sg.frame([pair]).f[0] == pair.f


def test_a_notebook_shows_rings():
    assert ElementTree.fromstring(sg.inspect(26010, 22185)._repr_svg_()).tag.endswith("svg")
    assert sg.inspect(90, 90)._repr_svg_() is None


def test_the_manual_prints_what_it_says(capsys):
    names = {}
    for example in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", sg.Note)
            exec(example, names)
        assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*  # (.*)", example)
    assert "sg" in names
