"""The functions of the package. Each runs oca once or twice."""

import json
from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

from ._oca import Error, run
from ._report import Report
from ._rules import Rules, is_a

# oca reads 50 MB at a time, and a pair takes up to 4 MB.
BATCH_BYTES = 40 << 20
PAIR_BYTES = 4 << 20


def inspect(
    f: Any, g: Any, *, q: int | None = None, d: int | None = None, mirrored: bool = False
) -> Report:
    """The report on two rules or Latin squares. Raises `Error` if either cannot be read.

    q is that of the rules' own field, or else 2. d is the least that holds both rules. `mirrored`
    reads codes and truth tables with x1 least significant.
    """
    rules = Rules.of((f, g), q, d, mirrored)
    output = run("inspect", "--json", *rules.options(), rules=rules.texts)
    return Report.from_document(json.loads(output))


def batch(
    pairs: Iterable[Any], *, q: int | None = None, d: int | None = None, mirrored: bool = False
) -> list[Report | Error]:
    """For each pair in order, its report, or the `Error` that `inspect` would raise.

    `pairs` may be a pandas frame with the columns f and g, and perhaps q and d.
    """
    lines: list[str | Error] = []
    for pair, settings in with_settings(pairs, {"q": q, "d": d}):
        try:
            lines.append(line(Rules.of(two_rules(pair), **settings, mirrored=mirrored)))
        except Error as error:
            lines.append(error)
    results = analyse([item for item in lines if isinstance(item, str)], mirrored)
    return [item if isinstance(item, Error) else next(results) for item in lines]


def mates(
    f: Any,
    *others: Any,
    q: int | None = None,
    d: int | None = None,
    mirrored: bool = False,
    linear: bool = False,
    limit: int | None = None,
) -> list[Report]:
    """A report on f with each rule that is orthogonal to all that are given, longest cycle first.

    `linear` tries linear rules only, which reaches larger diameters. `limit` keeps the best few.
    """
    rules = Rules.of((f, *others), q, d, mirrored)
    options = ["--list", "--json", *rules.options(), *(["--linear"] if linear else [])]
    listed = run("mates", *options, rules=rules.texts).splitlines()
    reports = []
    for result in analyse(listed[:limit]):
        if isinstance(result, Error):
            raise result
        reports.append(result)
    return reports


def cite() -> str:
    """BibTeX for the paper and the program."""
    return run("cite")


def with_settings(pairs: Any, settings: dict[str, Any]) -> Iterator[tuple[Any, dict[str, Any]]]:
    if not is_a(pairs, "pandas", "DataFrame"):
        return ((pair, settings) for pair in pairs)
    if not {"f", "g"} <= set(pairs.columns):
        raise Error("This frame has no columns f and g. Give the two rules' columns those names.")
    rows = pairs.to_dict("records")
    return (((row["f"], row["g"]), {k: row.get(k, v) for k, v in settings.items()}) for row in rows)


def two_rules(pair: Any) -> tuple[Any, Any]:
    refusal = Error("This item is not a pair. Give two rules, as in (150, 90).")
    if isinstance(pair, str | bytes | Mapping | Set):
        raise refusal
    try:
        f, g = pair
    except (TypeError, ValueError):
        raise refusal from None
    return f, g


def line(rules: Rules) -> str:
    f, g = rules.texts
    text = json.dumps({"f": f, "g": g, "q": rules.q, "d": rules.d})
    if not (f.strip() and g.strip()):
        raise Error("A rule is empty. Give a code, a formula, a polynomial or a square.")
    if len(text) > PAIR_BYTES:
        raise Error("This pair is past the limit of 4 MB. Write its rules as polynomials.")
    return text


def analyse(lines: list[str], mirrored: bool = False) -> Iterator[Report | Error]:
    """What `oca batch` makes of each line of JSON."""
    options = ["-", "--json", "--errors", *(["--mirrored"] if mirrored else [])]
    start, size = 0, 0
    for end, text in enumerate(lines, 1):
        size += len(text) + 1
        if size >= BATCH_BYTES or end == len(lines):
            chunk = "\n".join(lines[start:end]) + "\n"
            output = run("batch", *options, lines=chunk, partial=True)
            for _, result in zip(range(start, end), output.split("\n")[:-1], strict=True):
                found = json.loads(result)
                yield Error(found["error"]) if "error" in found else Report.from_document(found)
            start, size = end, 0
