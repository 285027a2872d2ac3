"""Reports as a table."""

from collections.abc import Iterable
from dataclasses import fields
from typing import TYPE_CHECKING, Any

from ._oca import Error
from ._report import Report

if TYPE_CHECKING:
    import pandas

SBOX_COLUMNS = ["degree", "nonlinearity", "differential_uniformity", "linear_components"]
# These stay Python integers, which neither overflow nor turn into floats beside a missing value.
EXACT_COLUMNS = ["f", "g", "longest", "cycles"]


def frame(reports: Iterable[Report | Error]) -> "pandas.DataFrame":
    """A row for each report, with its S-box figures. A bad pair's row has only its `error`."""
    import pandas

    names = [field.name for field in fields(Report)]

    def row(report: Report | Error) -> dict[str, Any]:
        if isinstance(report, Error):
            return {"error": str(report)}
        return {name: getattr(report, name) for name in names} | (report.sbox or {})

    rows = [row(report) for report in reports]
    columns = {}
    for name in [*names, *SBOX_COLUMNS, "error"]:
        column = pandas.Series([row.get(name) for row in rows], dtype=object)
        columns[name] = column if name in EXACT_COLUMNS else column.convert_dtypes()
    return pandas.DataFrame(columns)
