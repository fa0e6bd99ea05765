"""What each version corrected. An earlier file may differ from today's calculation in these ways, and no other."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from calcs.core import trace
from calcs.review.changed_checks import ChangedCheck

Steps = Mapping[str, trace.Step]

_CALENBERG, _NBR = ("s70", "type-z"), ("nbr-9062", "el-debs")
_BRAZILIAN = (*_NBR, "neoprex")
_CHARACTERISTIC = (*_BRAZILIAN, "aashto-a", "aashto-b")


@dataclass(frozen=True)
class Correction:
    """Of what a method or the seat does with a load case, be it typed or made from reactions."""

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
    # A part of today's formulas, and what always stood in its place.
    replaced: Mapping[str, str] = field(default_factory=dict)
    # Criteria that only the replaced formulas took.
    retired: tuple[str, ...] = ()
    # Constants that each load case looked up as if it were the only one.
    case_by_case: tuple[str, ...] = ()

    def undone(self, formula: str) -> str:
        for now, then in self.replaced.items():
            formula = formula.replace(now, then)
        return formula


@dataclass(frozen=True)
class StateCorrection:
    """Of how states and their loads are made from reactions."""

    rule: str
    # Whether it can have had a part in the change of a check.
    where: Callable[[ChangedCheck], bool] = lambda check: True
    # Each is empty for all.
    methods: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()

    def explains(self, check: ChangedCheck, method: str) -> bool:
        in_reach = method in (self.methods or (method,)) and check.name in (self.checks or (check.name,))
        return in_reach and self.where(check)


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
    ),
    "0.3.0": (
        Correction(
            "the seat is checked to NBR 6118: f_cd is f_ck/1.4, the gain is at most 3.3, and a pad's longer side "
            "counts as at most twice its shorter",
            _BRAZILIAN,
            steps=("f_cd_edge", "a_loaded", "b_loaded"),
            replaced={
                "f_ck / 1.4": "alpha_cc * f_ck / 1.5",
                "f_cd_edge": "f_cd",
                "(a + 2 * front) / a_loaded": "1 + 2 * front / a",
                "(a + 2 * e_spread) / a_loaded": "1 + 2 * e_spread / a",
                "(b + 2 * side) / b_loaded, 3.3": "1 + 2 * side / b, 3",
                "a_loaded * b_loaded": "a * b",
            },
            retired=("alpha_cc",),
        ),
        Correction(
            "the greatest load of all cases sets the edge distances and the least length in each",
            where=lambda steps: "F_greatest" in steps,
            steps=("F_greatest",),
            replaced={"F_greatest": "F_Ed"},
            case_by_case=("a_2", "a_min"),
        ),
        Correction(
            "the splitting forces and their steel are stated along and across the span",
            ("s70",),
            steps=("Z_along", "Z_across", "A_s_along", "A_s_across"),
        ),
        Correction("a single hole's distance from the edge is stated", _CALENBERG, steps=("hole_distance",)),
    ),
}

# All are of 0.3.0.
STATE_CORRECTIONS = (
    StateCorrection("the loads of one family lead together", ChangedCheck.family_leads),
    StateCorrection("winds, snows or temperatures of different groups act together", ChangedCheck.groups_join),
    StateCorrection("a roof load acts with snow and wind", ChangedCheck.roof_joins_weather, _CHARACTERISTIC),
    StateCorrection("shrinkage may be absent", ChangedCheck.shrinkage_is_absent, _CHARACTERISTIC),
    StateCorrection("shrinkage shortens, whatever its sign", ChangedCheck.shrinkage_was_negative),
    StateCorrection("a delta_T with none of the other sign also acts reversed", ChangedCheck.temperature_is_reversed),
    StateCorrection("an end takes its share of the swing of both ends", ChangedCheck.swing_is_shared_unevenly),
    StateCorrection("the swing of a permanent action counts only where it harms", ChangedCheck.permanent_action_swings),
    StateCorrection(
        "contact and sliding are checked under the force that a lifting action leaves",
        ChangedCheck.short_term_sum_lifts,
        _CHARACTERISTIC,
        ("lift_off", "friction", "restraint", "restraint_b", "rotation"),
    ),
    StateCorrection(
        "the least stress is checked under the force that a lifting action leaves",
        ChangedCheck.short_term_sum_lifts,
        ("neoprex",),
        ("min_stress",),
    ),
    StateCorrection(
        "a short-term load that presses resists sliding in the states that have it",
        ChangedCheck.short_term_sum_presses,
        _CHARACTERISTIC,
        ("friction", "min_stress", "slip"),
    ),
    StateCorrection(
        "contact is checked with the signs of the rotations",
        ChangedCheck.rotations_oppose,
        _CHARACTERISTIC,
        ("lift_off", "restraint", "restraint_b", "rotation"),
    ),
    StateCorrection(
        "long-term and short-term displacements add with their signs", ChangedCheck.displacements_oppose, _NBR
    ),
    StateCorrection("uplift is checked, with factors on what lifts and on what holds down", checks=("uplift",)),
    StateCorrection(
        "a permanent action that lifts takes the unfavourable factor in F_perm",
        ChangedCheck.permanent_action_lifts,
        ("en-1337",),
        ("min_stress",),
    ),
    StateCorrection("horizontal forces add by magnitude, whatever their signs", ChangedCheck.forces_oppose),
    StateCorrection("a horizontal force adds to what the displacements do", ChangedCheck.force_acts, ("en-1337",)),
    StateCorrection(
        "slip is checked in every state, if any has a displacement",
        ChangedCheck.nothing_displaces,
        _CALENBERG,
        ("slip",),
    ),
)


def _order(version: str) -> tuple[int, ...]:
    return tuple(int(number) for number in re.findall("[0-9]{1,9}", version)[:3])


def made_states(version: str) -> bool:
    """Whether that version made the states of a support from its reactions as we do."""
    return _order(version) >= _order("0.3.0")


def corrections_since(version: str, method: str) -> list[Correction]:
    return [
        correction
        for release, corrections in CORRECTIONS.items()
        for correction in corrections
        if _order(release) > _order(version) and method in (correction.methods or (method,))
    ]
