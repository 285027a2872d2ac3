"""Orthogonal cellular automata and Latin squares: their cycles, mates and S-boxes.

>>> import square_game as sg
>>> sg.inspect(150, 90).cycles
{1: 1, 15: 1}
"""

from importlib.metadata import version

from ._commands import batch, cite, inspect, mates
from ._frame import frame
from ._oca import Error, Note
from ._report import Report

__all__ = ["Error", "Note", "Report", "batch", "cite", "frame", "inspect", "mates"]
__version__ = version("square-game")
