"""What each version corrected. An earlier file may differ from today's calculation in these ways, and no other."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from calcs.core import trace

Steps = Mapping[str, trace.Step]

_CALENBERG, _NBR = ("s70", "type-z"), ("nbr-9062", "el-debs")


@dataclass(frozen=True)
class Correction:
    rule: str
    # Empty for all.
    methods: tuple[str, ...] = ()
    # Whether it touches a load case, from today's steps.
    where: Callable[[Steps], bool] = lambda steps: True
    # Checks and steps that earlier versions did not have.
    checks: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()
    # A step that formulas now take, and the one that they took in its place.
    in_place_of: Mapping[str, str] = field(default_factory=dict)
    # Criteria, with the default that they had.
    defaults: Mapping[str, str] = field(default_factory=dict)
    # Constants that were higher, on the safe side.
    eased: tuple[str, ...] = ()


CORRECTIONS: Mapping[str, tuple[Correction, ...]] = {
    "0.2.0": (
        Correction(
            "slip is checked in every load case but one that gives u: 0",
            _CALENBERG,
            lambda steps: "u" in steps and bool(steps["u"].get("absent")),
            checks=("slip",),
            steps=("sigma_req", "F_req", "sigma_min"),
        ),
        Correction(
            "without F_min, slip takes F_Ek and not the factored load", _CALENBERG, in_place_of={"F_Ek": "F_Ed"}
        ),
        Correction("the design stress is stated", _CALENBERG, steps=("sigma_Ed",)),
        Correction("covers of 2.5 mm or less take no shear", ("en-1337",), steps=("T_q",), in_place_of={"T_q": "T"}),
        Correction(
            "friction takes at least the force that the displacement causes",
            ("en-1337",),
            steps=("H_d",),
            in_place_of={"H_d": "H_Ed"},
        ),
        Correction(
            "the strains take at least the displacement that H_Ed causes",
            ("en-1337",),
            steps=("v_H", "v_d"),
            in_place_of={"v_d": "v"},
        ),
        Correction(
            "friction is checked under N_min too",
            _NBR,
            checks=("friction_min",),
            steps=("sigma_n", "mu_min", "H_min_lim"),
        ),
        Correction(
            "the shear stress is taken in the thickest layer, a cover included",
            ("nbr-9062",),
            steps=("beta_min",),
            in_place_of={"beta_min": "beta"},
        ),
        Correction(
            "the coefficients of lift-off default to 10 and 2",
            ("el-debs",),
            defaults={"k1_lift_off": "4", "k2_lift_off": "3"},
        ),
        Correction(
            "the load spreads no further than the back of the seat, unless it is a corbel",
            steps=("e_spread",),
            in_place_of={"e_spread": "front"},
        ),
        Correction(
            "the concrete is checked under 1.4 times the load, which also picks the edge distance",
            _NBR,
            checks=("concrete",),
            steps=("F_Ed", "f_cd", "k_sigma", "sigma_c", "k_spread", "F_Rdu"),
            eased=("a_2",),
        ),
        Correction(
            "under edge_rule: en-1992 a bearing has a least length", checks=("bearing_length",), steps=("a_min",)
        ),
        Correction(
            "a seat with no concrete class states its pressure", where=lambda s: "f_ck" not in s, steps=("sigma_c",)
        ),
    )
}


def _order(version: str) -> tuple[int, ...]:
    return tuple(int(number) for number in re.findall("[0-9]{1,9}", version)[:3])


def corrections_since(version: str, method: str) -> list[Correction]:
    return [
        correction
        for release, corrections in CORRECTIONS.items()
        for correction in corrections
        if _order(release) > _order(version) and method in (correction.methods or (method,))
    ]
