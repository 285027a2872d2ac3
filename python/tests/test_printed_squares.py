"""Squares as the real libraries print and save them are read as the squares that they are."""

import io
import json
import pprint

import galois
import numpy as np
import pandas as pd
import pytest
import sympy
from sympy.polys.matrices import DomainMatrix

import square_game as sg

pytestmark = pytest.mark.filterwarnings("ignore::square_game.Note")


def saved(array, **options):
    text = io.StringIO()
    np.savetxt(text, array, **options)
    return text.getvalue()


def over_field(style, show):
    def way(array):
        field = galois.GF(len(array))
        with field.repr(style):
            return show(field(array))

    return way


def lettered(array):
    names = [f"c{place}" for place in range(len(array))]
    return pd.DataFrame(array, columns=names, index=[f"r{name[1:]}" for name in names])


def frame(method, **options):
    return lambda array: getattr(pd.DataFrame(array), method)(**options)


WAYS = {
    "list": lambda a: str(a.tolist()),
    "pprint": lambda a: pprint.pformat(a.tolist(), width=20),
    "json": lambda a: json.dumps({"square": a.tolist()}, indent=2),
    "list of arrays": lambda a: str(list(a)),
    "list of scalars": lambda a: str([list(row) for row in a]),
    "numpy str": str,
    "numpy repr": repr,
    "numpy bytes": lambda a: repr(a.astype(np.uint8)),
    "numpy floats": lambda a: repr(a + 1.0),
    "numpy strings": lambda a: repr(a.astype(str)),
    "numpy wrapped": lambda a: np.array2string(a, max_line_width=9),
    "savetxt": saved,
    "savetxt header": lambda a: saved(a, fmt="%d", delimiter=";", header="order 5", footer="end"),
    "savetxt padded": lambda a: saved(a, fmt="%02d"),
    "frame": lambda a: repr(pd.DataFrame(a)),
    "frame from 1": lambda a: repr(pd.DataFrame(a + 1)),
    "frame with names": lambda a: repr(lettered(a)),
    "frame with axes": lambda a: repr(pd.DataFrame(a).rename_axis(index="row", columns="col")),
    "frame with size": frame("to_string", show_dimensions=True),
    "csv": frame("to_csv"),
    "csv, no index": frame("to_csv", index=False),
    "csv, no header": frame("to_csv", header=False),
    "csv, quoted": frame("to_csv", quoting=1, sep=";"),
    "csv with names": lambda a: lettered(a).to_csv(sep="\t"),
    "csv, decimal commas": lambda a: pd.DataFrame(a * 1.0).to_csv(sep=";", decimal=","),
    "markdown": frame("to_markdown"),
    "grid": frame("to_markdown", tablefmt="fancy_grid"),
    "latex": frame("to_latex"),
    "html": frame("to_html"),
    "json values": frame("to_json", orient="values"),
    "json records": frame("to_json", orient="records"),
    "json split": frame("to_json", orient="split"),
    "sympy str": lambda a: str(sympy.Matrix(a)),
    "sympy repr": lambda a: repr(sympy.Matrix(a)),
    "sympy srepr": lambda a: sympy.srepr(sympy.Matrix(a)),
    "sympy pretty": lambda a: sympy.pretty(sympy.Matrix(a), use_unicode=True),
    "sympy ascii": lambda a: sympy.pretty(sympy.Matrix(a), use_unicode=False),
    "sympy latex": lambda a: sympy.latex(sympy.Matrix(a)),
    "sympy octave": lambda a: sympy.octave_code(sympy.Matrix(a)),
    "sympy mathematica": lambda a: sympy.mathematica_code(sympy.Matrix(a)),
    **{
        f"galois {style} {show.__name__}": over_field(style, show)
        for style in ("int", "poly", "power")
        for show in (str, repr)
    },
}


def shuffled(order, seed):
    rows, columns, symbols = (np.random.default_rng(seed + i).permutation(order) for i in range(3))
    return symbols[(rows[:, None] + columns[None, :]) % order]


@pytest.mark.parametrize("name", WAYS)
def test_a_printed_square(name):
    squares = [shuffled(order, order) for order in (3, 4, 5, 9, 16)]
    results = sg.batch((WAYS[name](square), square) for square in squares)
    for square, result in zip(squares, results, strict=True):
        assert isinstance(result, sg.Report), f"{result}\n{WAYS[name](square)}"
        assert result.f == result.g, WAYS[name](square)


@pytest.mark.parametrize("name", WAYS)
def test_two_printed_squares_in_one_text(name):
    f, g = shuffled(5, 1), shuffled(5, 2)
    assert sg.inspect(f"{WAYS[name](f)}\n{WAYS[name](g)}", "") == sg.inspect(f, g)


def test_residues():
    square = shuffled(7, 1)
    matrix = DomainMatrix.from_Matrix(sympy.Matrix(square)).convert_to(sympy.GF(7))
    for text in (str(matrix.to_dense()), str(matrix.to_Matrix())):
        assert sg.inspect(text, square) == sg.inspect(square, square)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (pd.DataFrame(shuffled(5, 1)).to_json(), "columns or its rows"),
        (str(pd.DataFrame(shuffled(5, 1)).to_dict("list")), "columns or its rows"),
        (pd.DataFrame(shuffled(5, 1)).iloc[::-1].to_csv(), "Headings must count up"),
        (repr(pd.DataFrame(shuffled(70, 1))), "Print it in full"),
        (repr(shuffled(40, 1)), "Print it in full"),
    ],
    ids=["json", "dict", "rows out of order", "cut frame", "cut array"],
)
def test_what_is_unclear_is_refused_with_its_cause(text, cause):
    with pytest.raises(sg.Error, match=cause):
        sg.inspect(text, text)
