"""Numbers and units as they are printed. Rounding is half up, and only ever for display."""

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal

from calcs.core.trace import Bearing
from calcs.core.units import at_most, convert, same, scale

SIGNIFICANT = 4
NO_VALUE = "—"

_EXACT = Context(prec=400, rounding=ROUND_HALF_UP)
_TECHNICAL = {
    "mm": "cm",
    "mm^2": "cm^2",
    "mm^2/m": "cm^2/m",
    "kN": "tf",
    "kN/m": "tf/m",
    "kN/m^2": "tf/m^2",
    "kN/mm": "tf/cm",
    "MPa": "kgf/cm^2",
    "N/mm^2": "kgf/cm^2",
    "permille*mm": "permille*cm",
    "kN*m^2": "tf*m^2",
    "kN*m^2/m": "tf*m^2/m",
    "in": "cm",
    "ksi": "kgf/cm^2",
}
_US = {
    "mm": "in",
    "mm^2": "in^2",
    "mm^2/m": "in^2/ft",
    "l": "in^3",
    "kN": "kip",
    "kN/m": "kip/ft",
    "kN/m^2": "kip/ft^2",
    "kN/mm": "kip/in",
    "MPa": "ksi",
    "N/mm^2": "ksi",
    "permille*mm": "permille*in",
    "kN*m^2": "kip*in^2",
    "kN*m^2/m": "kip*in^2/ft",
    "K": "delta_degF",
    "1/K": "1/delta_degF",
}
# For each system, the unit in which it shows one of the trace's.
SYSTEMS = {"si": {"in": "mm", "ksi": "MPa"}, "technical": _TECHNICAL, "us": _US}
_UNIT = r"(?:mm|cm|m|in|ft|kN|tf|kip|MPa|N/mm|kgf|ksi|rad|mrad|K|Shore)(?![^\W²³])|[‰%°]"
_BINDING_SPACE = re.compile(
    rf"(?<=[0-9]) (?={_UNIT}|[×+] [0-9Ø])|(?<=[0-9] [×+]) (?=[0-9Ø])|(?<=Ø) |(?<=Shore) | (?== )|(?<= =) "
)


def unbroken(text: str) -> str:
    """So that no line ends between a number and its unit, or inside a size."""
    return _BINDING_SPACE.sub("\xa0", text)


def rounded(value: float, decimals: int) -> str:
    # Fourteen digits first, so that 11.549999999999999 is rounded as the 11.55 that it stands for.
    number = Decimal(f"{value:.14g}").quantize(Decimal(1).scaleb(-decimals), context=_EXACT)
    return f"{number if number else abs(number):f}"


def decimals_for(value: float, significant: int = SIGNIFICANT) -> int:
    """Enough for the significant digits, and one at least below 10 000, as the makers print forces."""
    if not value:
        return 0
    return max(significant - 1 - math.floor(math.log10(abs(value))), int(abs(value) < 10_000))


def trimmed(digits: str) -> str:
    return digits.rstrip("0").rstrip(".") if "." in digits else digits


def short(value: float, significant: int = SIGNIFICANT) -> str:
    return trimmed(rounded(value, decimals_for(value, significant)))


def utilisation_digits(utilisation: float | None) -> str:
    if utilisation is None:
        return NO_VALUE
    return rounded(utilisation if at_most(utilisation, 1.0) else max(utilisation, 1.01), 2)


def unit_sign(unit: str) -> str:
    for name, sign in (
        ("^2", "²"),
        ("^3", "³"),
        ("delta_degF", "°F"),
        ("1/", "/"),
        ("ppm", "µm/m"),
        ("permille", "‰"),
        ("percent", "%"),
        ("deg", "°"),
        ("*", "·"),
    ):
        unit = unit.replace(name, sign)
    return unit


class Numbers:
    """Prints with one decimal mark, in one system of units."""

    def __init__(self, mark: str = ".", units: str = "si") -> None:
        self.mark = mark
        self.separator = "; " if mark == "," else ", "
        self._units = SYSTEMS[units]

    def unit(self, unit: str) -> str:
        return self._units.get(unit, unit)

    def digits(self, digits: str, unit: str = "") -> str:
        """Digits written with a point, in this decimal mark and with a unit that is already the displayed one."""
        number = digits.replace(".", self.mark).replace("-", "−")
        return f"{number} {unit_sign(unit)}".replace(" °", "°" if unit == "deg" else " °") if unit else number

    def bare(self, value: float, unit: str, significant: int = 6) -> str:
        return self.digits(short(convert(value, unit, self.unit(unit)), significant))

    def measure(self, value: float, unit: str, significant: int = SIGNIFICANT) -> str:
        return self.digits(short(convert(value, unit, self.unit(unit)), significant), self.unit(unit))

    def dimension(self, millimetres: float, upward: bool) -> tuple[str, bool]:
        """On a drawing: to the millimetre, or the hundredth of an inch. Also whether that is exact."""
        value, decimals = convert(millimetres, "mm", self.unit("mm")), {"mm": 0, "cm": 1}.get(self.unit("mm"), 2)
        digits = trimmed(
            rounded(math.ceil(round(value * 10**decimals, 6)) / 10**decimals if upward else value, decimals)
        )
        return self.digits(digits), same(float(digits), value)

    def typed(self, digits: str, unit: str) -> str:
        """A value as it was typed, unless this system has another unit for it."""
        if self.unit(unit) == unit or same(scale(unit), scale(self.unit(unit))):
            return self.digits(digits, unit)
        return self.measure(float(digits), unit, 5)

    def utilisation(self, utilisation: float | None) -> str:
        return self.digits(utilisation_digits(utilisation))

    def size(self, bearing: Bearing) -> str:
        """160 × 370 × 15 mm, or 250 × 300 mm, 2 × 10 + 3 × 2 mm for the layers and the plates."""
        unit = self.unit("mm")
        side = {
            key: self.bare(entry["value"], "mm", 5 if unit == "in" else 6)
            for key, entry in bearing.items()
            if isinstance(entry, dict)
        }
        plan = f"Ø {side['diameter']}" if "diameter" in side else " × ".join(side[key] for key in "ab" if key in side)
        if "layers" not in bearing:
            return f"{plan} × {side['t']} {unit}"
        n = bearing["layers"]
        return f"{plan} {unit} ({n} × {side['t_layer']} + {n + 1} × {side['t_plate']} {unit})"
