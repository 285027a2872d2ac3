"""Python's objects as text in oca's grammar.

An object's field is always written into its text, so oca refuses it over any other. NumPy, SymPy,
galois and pandas are never imported here: whoever has one of their objects has done that already.
"""

import numbers
import operator
import sys
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from ._oca import Error

# A float keeps whole numbers exactly up to here.
EXACT_FLOATS = 2**53


@dataclass(frozen=True)
class Rules:
    """Some rules as text, and the settings to read them with."""

    texts: tuple[str, ...]
    q: int
    d: int | None
    mirrored: bool = False

    @classmethod
    def of(cls, rules: tuple[Any, ...], q: int | None, d: int | None, mirrored: bool) -> "Rules":
        written = [write(rule) for rule in rules]
        # The largest, since a prime field lies within its extensions.
        own = max((order for _, order in written), default=2)
        texts = tuple(text for text, _ in written)
        d = None if d is None else setting("d", d)
        return cls(texts, own if q is None else setting("q", q), d, bool(mirrored))

    def options(self) -> list[str]:
        diameter = [] if self.d is None else [f"--d={self.d}"]
        return [f"--q={self.q}", *diameter, *(["--mirrored"] if self.mirrored else [])]


def setting(name: str, value: Any) -> int:
    if not isinstance(value, numbers.Integral) or int(value) < 0:
        raise Error(f"{name} must be a whole number, not {value!r}.")
    return int(value)


def write(rule: Any) -> tuple[str, int]:
    """The rule's text, and the order of its own field, or 2 if it names none."""
    if isinstance(rule, str):
        return rule, 2
    if is_a(rule, "galois", "Poly"):
        return f"Poly({rule.coeffs.tolist()}, field={galois_field(rule.field)})", rule.field.order
    if is_a(rule, "sympy", "Poly"):
        return sympy_polynomial(rule)
    if is_a(rule, "numpy", "poly1d") or is_a(rule, "numpy.polynomial", "Polynomial"):
        return repr(rule), 2
    if isinstance(rule, dict):
        return ", ".join(f"{listed(key)} -> {listed(value)}" for key, value in rule.items()), 2
    if isinstance(rule, numbers.Real) and not isinstance(rule, bool):
        # Unlike `str`, Decimal prints any number of digits.
        return f"code: {Decimal(whole(rule)):f}", 2
    if is_a(rule, "sympy", "Basic") and not hasattr(rule, "tolist"):
        return str(rule), 2
    return sequence(rule)


def sequence(rule: Any) -> tuple[str, int]:
    """A square, a truth table or a list of coefficients."""
    entries = as_list(rule)
    if not entries:
        raise Error(
            f"{rule!r:.60} is not a rule. Give a code, a string, a polynomial, a list or a square."
        )
    if as_list(entries[0]) is not None:
        return f"square: {listed(entries)}", 2
    fields = {type(item) for item in (rule, *entries) if is_a(item, "galois", "FieldArray")}
    if len(fields) > 1:
        raise Error("This list has elements of several fields. Use one.")
    for field in fields:
        return f"GF({listed(entries)}, field={galois_field(field)})", field.order
    # The grammar knows an array of True and False from a plain list of them, which is Sage's.
    return (listed(entries) if isinstance(rule, list | tuple) else f"array({listed(entries)})"), 2


def as_list(value: Any) -> list[Any] | None:
    if is_a(value, "pandas", "DataFrame"):
        value = value.to_numpy()
    if hasattr(value, "tolist"):
        value = value.tolist()
    return list(value) if isinstance(value, list | tuple | range) else None


def listed(value: Any) -> str:
    entries = as_list(value)
    if entries is not None:
        return f"[{', '.join(map(listed, entries))}]"
    return str(value.item() if hasattr(value, "item") else value)


def whole(number: Any) -> int:
    if isinstance(number, numbers.Integral):
        return operator.index(number)
    # NumPy's shorter floats lose digits sooner.
    is_numpy = is_a(number, "numpy", "floating")
    exact = 2 ** (sys.modules["numpy"].finfo(number).nmant + 1) if is_numpy else EXACT_FLOATS
    if not (abs(number) < exact and number == int(number)):
        raise Error(f"{number} is no exact code. Keep codes as integers or strings, not floats.")
    return int(number)


def galois_field(field: Any) -> str:
    """With its modulus, on which the meaning of each coefficient depends."""
    if field.degree == 1:
        return f"GF({field.order})"
    ascending = reversed(field.irreducible_poly.coeffs.tolist())
    modulus = " + ".join(f"{value}*x^{power}" for power, value in enumerate(ascending) if value)
    return f"GF({field.order}, irreducible_poly='{modulus}')"


def sympy_polynomial(polynomial: Any) -> tuple[str, int]:
    domain = polynomial.domain
    order = int(domain.mod) if domain.is_FiniteField else 2
    if not (polynomial.is_univariate and (domain.is_FiniteField or domain.is_ZZ)):
        return str(polynomial), order
    # By its coefficients, so that its variable may have any name.
    ring = f"modulus={order}" if domain.is_FiniteField else "domain='ZZ'"
    return f"Poly({listed(polynomial.all_coeffs())}, {ring})", order


def is_a(value: Any, module: str, name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
