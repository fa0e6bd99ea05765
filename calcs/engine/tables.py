"""Calenberg's design tables, computed by the methods themselves."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calcs.core.calculation import Calculation, Given
from calcs.core.units import force_unit
from calcs.methods import METHODS
from calcs.methods.calenberg import s70, type_z
from calcs.wording.numbers import rounded

_S70_SIDES = (*range(50, 170, 10), 175, *range(200, 650, 50))
_S70_LENGTHS = (*range(70, 160, 10), 175, 200, 225, 250, 275, *range(300, 550, 50))
_S70_EXTRA = {15: ((75,), (75,)), 20: ((), (125,))}
_TYPE_Z_SIDES = (120, 130, 140, *range(150, 650, 50))
_OUT_OF_SCOPE = "-"


class Table(NamedTuple):
    # The key of its title in the catalogues.
    title: str
    rows: list[list[str]]
    t: int | None = None


def _values(method: str, shape: str, wanted: Sequence[str], **sizes: float) -> list[str]:
    """The limits of a bearing, which do not depend on its load."""
    inputs = {key: Given(size, "mm", "", "", "bearing") for key, size in sizes.items()}
    loads = {"F_Ed": force_unit(shape), "alpha": "permille", "u": "mm"}
    inputs |= {key: Given(1, unit, "", "", "load") for key, unit in loads.items()}
    calc = Calculation(inputs, {"shape": shape})
    METHODS[method].scope(calc)
    if calc.in_scope:
        METHODS[method].checks(calc)
    steps = {step.id: step.value for step in calc.steps}
    return [rounded(steps[name], int(name != "F_Rd")) if calc.in_scope else _OUT_OF_SCOPE for name in wanted]


def _by_thickness(
    method: str, shape: str, sides: Sequence[int], thicknesses: Sequence[int], *wanted: str
) -> list[list[str]]:
    keys = {"rectangle": ("a", "b"), "strip": ("a",), "round": ("diameter",)}[shape]
    rows = [
        ["t [mm]", *(str(t) for t in thicknesses for _ in wanted)],
        [f"{keys[0].replace('diameter', 'D')} [mm]", *wanted * len(thicknesses)],
    ]
    for side in sides:
        cells = (_values(method, shape, wanted, t=t, **dict.fromkeys(keys, side)) for t in thicknesses)
        rows.append([str(side), *(value for values in cells for value in values)])
    return rows


def _s70_tables() -> Iterator[Table]:
    for t in s70.THICKNESSES:
        sides, lengths = (
            sorted(size for size in (*usual, *extra) if size >= 5 * t)
            for usual, extra in zip((_S70_SIDES, _S70_LENGTHS), _S70_EXTRA.get(t, ((), ())), strict=True)
        )
        rows = [["a \\ b", "alpha_max", *map(str, lengths)]]
        for a in sides:
            stresses = [_values("s70", "rectangle", ["sigma_Rd"], a=a, b=b, t=t)[0] for b in lengths]
            rows.append([str(a), *_values("s70", "rectangle", ["alpha_max"], a=a, b=lengths[-1], t=t), *stresses])
        yield Table("s70_rectangle", rows, t)
    strips = _by_thickness("s70", "strip", range(50, 260, 10), s70.THICKNESSES, "F_Rd", "alpha_max")
    yield Table("s70_strip", strips)


def _type_z_tables() -> Iterator[Table]:
    for shape in ("rectangle", "round"):
        rows = _by_thickness("type-z", shape, _TYPE_Z_SIDES, type_z.THICKNESSES, "sigma_Rd", "alpha_max", "u_max")
        yield Table(f"type_z_{shape}", rows)


TABLES = {"s70": _s70_tables, "type-z": _type_z_tables}
