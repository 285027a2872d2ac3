"""What is known about one pair."""

import json
from dataclasses import InitVar, dataclass
from decimal import Decimal
from typing import Any

from ._oca import Error, run
from ._rules import Rules

KINDS = ("linear", "affine", "nonlinear")
# The most characters of a rule that a report's `repr` shows.
SHOWN = 40


@dataclass(frozen=True, repr=False)
class Report:
    """A pair's cycles. In a notebook it shows them as rings."""

    q: int
    d: int
    f: int | str
    """The standard Wolfram code, or the formula where the truth table is too long for one."""
    g: int | str
    kind: str
    orthogonal: bool
    longest: int | None
    maximal: bool
    cycles: dict[int, int] | None
    """How many cycles there are of each length, or None if the pair is not orthogonal."""
    source: InitVar[dict[str, Any]]

    def __post_init__(self, source: dict[str, Any]) -> None:
        # It is no field, so that it makes no column in a frame.
        object.__setattr__(self, "_document", source)

    @classmethod
    def from_document(cls, document: dict[str, Any]) -> "Report":
        """From what `oca inspect --json` prints."""
        rules = [document["f"], document["g"]]
        # Unlike `int`, Decimal reads any number of digits.
        f, g = (int(Decimal(rule["code"])) if rule["code"] else rule["anf"] for rule in rules)
        cycles = {int(term["length"]): int(term["count"]) for term in document["cycles"] or []}
        return cls(
            q=document["q"],
            d=document["d"],
            f=f,
            g=g,
            kind=max((rule["kind"] for rule in rules), key=KINDS.index),
            orthogonal=document["orthogonal"],
            longest=max(cycles, default=None),
            maximal=document["maximal"],
            cycles=cycles or None,
            source=document,
        )

    @property
    def document(self) -> dict[str, Any]:
        """The whole JSON report, with the formulas and the algebra."""
        document: dict[str, Any] = vars(self)["_document"]
        return document

    @property
    def sbox(self) -> dict[str, int] | None:
        """The S-box figures of a binary pair up to d = 8."""
        figures: dict[str, int] | None = self.document["sbox"]
        return figures

    def squares(self) -> list[list[list[int]]]:
        """The squares of f and of g, counted from 1."""
        squares: list[list[list[int]]] = json.loads(self._run("squares", "--json"))["squares"]
        return squares

    def sbox_table(self) -> list[int]:
        """The next cell of each cell of a binary pair, numbered (row - 1) + N * (column - 1)."""
        table: list[int] = json.loads(f"[{self._run('sbox')}]")
        return table

    def svg(self, figure: str = "rings") -> str:
        """A figure of `oca draw`, such as "rings", "board" or "histogram"."""
        return self._run("draw", f"--figure={figure}", "--format=svg")

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except Error:
            # It has no rings, so the notebook shows its `repr`.
            return None

    def __repr__(self) -> str:
        texts = (self.document[name]["code"] or self.document[name]["anf"] for name in "fg")
        f, g = (text if len(text) <= SHOWN else f"{text[:SHOWN]}..." for text in texts)
        result = f"longest={self.longest}, maximal={self.maximal}"
        result = result if self.orthogonal else "not orthogonal"
        return f"<Report f={f}, g={g}, q={self.q}, d={self.d}: {result}>"

    def _run(self, command: str, *options: str) -> str:
        labelled = (rule if isinstance(rule, int) else f"anf: {rule}" for rule in (self.f, self.g))
        rules = Rules.of(tuple(labelled), self.q, self.d, mirrored=False)
        return run(command, *options, *rules.options(), rules=rules.texts)
