"""Running the program that comes in the wheel."""

import functools
import inspect
import subprocess
import tempfile
import warnings
from collections.abc import Sequence
from importlib.metadata import distribution
from pathlib import Path

BAD_INPUT = 2


class Error(ValueError):
    """Input that cannot be read, or is past a limit. The message names the cause and the fix."""


class Note(UserWarning):
    """What was assumed in reading a rule that has more than one reading."""


@functools.cache
def program() -> str:
    """This package's own `oca`. One on PATH may be of another version, or not be there."""
    package = distribution("square-game")
    for file in package.files or []:
        if file.name in ("oca", "oca.exe"):
            return str(package.locate_file(file))
    raise FileNotFoundError("The package square-game has lost its program oca. Install it again.")


def run(
    command: str, *options: str, rules: Sequence[str] = (), lines: str = "", partial: bool = False
) -> str:
    """The output of a command. With `partial`, bad input is an error only if there is none."""
    # In a file, a rule can be of any length, and is never taken for an option or a file's name.
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, str(place)) for place in range(len(rules))]
        for path, rule in zip(paths, rules, strict=True):
            path.write_text(rule, encoding="utf-8", errors="replace")
        done = subprocess.run(
            [program(), command, *options, *(f"@{path}" for path in paths)],
            input=lines,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
    said = []
    for line in done.stderr.splitlines():
        if line.startswith("note: "):
            warn(line.removeprefix("note: "))
        else:
            said.append(line)
    message = "\n".join(said).removeprefix("error: ")
    if done.returncode == BAD_INPUT and not (partial and done.stdout):
        raise Error(message)
    if done.returncode not in (0, BAD_INPUT):
        raise RuntimeError(f"oca stopped with status {done.returncode}. {message}")
    return done.stdout


def warn(message: str) -> None:
    """Warns from the user's own line, since Python shows a warning only once for each line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, Note, stacklevel=level)
