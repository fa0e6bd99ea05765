"""Every reservation: when it is raised, what clears it, and the rule that finds it. The manual's list is this table."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from calcs.core.trace import MessageKind
from calcs.reservations import actions, fixing, office, seat, slips, typed
from calcs.reservations.findings import Checked, Finding


class Reservation(NamedTuple):
    when: str
    # {subject} is the key that it is about, and {actions} are its actions.
    cure: str
    # None where a method raises it from its own source's formulas, or sizing does.
    rule: Callable[[Checked], Iterable[Finding]] | None = None
    kind: MessageKind = "warning"
    needs_reactions: bool = False
    # The forces of the hand-over that rest on what was left out.
    withholds: tuple[str, ...] = ()


def _of_reactions(when: str, cure: str, rule: Callable[[Checked], Iterable[Finding]]) -> Reservation:
    return Reservation(when, cure, rule, needs_reactions=True)


_HORIZONTAL = ("horizontal", "fixing_H")

LEFT_OUT = {
    "no_rotation": Reservation("No rotation along the span", "give {subject}; a typed 0 will do", typed.no_rotation),
    "missing_rotation": _of_reactions(
        "A gravity action of over a tenth of the permanent load has no rotation, beside an action that has",
        "give {actions} its alpha or deflection, or the member its EI; alpha: 0 will do",
        actions.missing_rotation,
    ),
    "no_movement": Reservation(
        "Typed cases with neither a displacement nor a horizontal force",
        "give {subject}, or another displacement or horizontal force; a typed 0 will do",
        typed.no_movement,
        withholds=_HORIZONTAL,
    ),
    "nothing_moves": Reservation(
        "A free support with no shrinkage, temperature or displacement; a swing is none",
        "add a shrinkage or a temperature with its u, or with its strain or cooling and the member's span; "
        "u: 0 on any action will do",
        actions.nothing_moves,
        needs_reactions=True,
        withholds=_HORIZONTAL,
    ),
    "one_way_temperature": _of_reactions(
        "Temperatures that all move the support one way",
        "give {actions} both cooling and warming, or add a temperature whose u has the other sign; 0 will do",
        actions.one_way_temperature,
    ),
    "no_later_permanent": _of_reactions(
        "A self-weight with no later permanent action",
        "keep {actions} to the bare member, and give what it carries as an action of kind permanent; 0 kN will do",
        actions.no_later_permanent,
    ),
    "no_camber_growth": _of_reactions(
        "A prestress beside axis_height, with no rotation on a shrinkage",
        "give the growth of the camber as the alpha of a shrinkage, negative for more camber; alpha: 0 will do",
        actions.no_camber_growth,
    ),
    "opposed_rotations": _of_reactions(
        "Permanent rotations that oppose each other, with no self-weight",
        "give the bare member the kind self-weight, its camber the kind prestress, and what comes later the kind "
        "permanent",
        actions.opposed_rotations,
    ),
    "restraint_not_determined": Reservation(
        "A member held at both ends has a shrinkage, a temperature or another action with a strain, and no H for it",
        "give {actions} the force H that the frame's analysis finds; H: 0 will do",
        fixing.restraint_not_determined,
        withholds=_HORIZONTAL,
    ),
    "no_force_on_fixing": Reservation(
        "A held member with no horizontal force at all",
        "give the horizontal force on the fixing as {subject}; a typed 0 will do",
        fixing.no_force_on_fixing,
        withholds=_HORIZONTAL,
    ),
    "no_uplift_given": Reservation(
        "A tie-down, and typed cases with no T_Ed",
        "give the design uplift as T_Ed; a typed 0 will do",
        fixing.no_uplift_given,
        withholds=("fixing_T",),
    ),
    "may_lift": Reservation(
        "A kept pad with a least load of 0, and neither a tie-down nor a T_Ed",
        "give the design uplift as T_Ed; a typed 0 will do",
        fixing.may_lift,
    ),
    "share_from_defaults": Reservation(
        "A free support takes a share under 1 from the defaults, in a project that has an other_end: free",
        "give share on the support or its type: 1 if its member is held at the other end",
        fixing.share_from_defaults,
    ),
    "low_share": Reservation(
        "A free support with a share under 0.5",
        "if the member is held here, say so with fixing and remove share; otherwise give 0.5 or more",
        fixing.low_share,
    ),
    "holes_not_placed": Reservation(
        "Under a fixing, several holes with no spacing",
        "give hole_spacing_b for a row across the span, hole_spacing_a for one along it, or both for four holes",
        fixing.holes_not_placed,
    ),
    "not_in_every_case": Reservation(
        "A rotation or displacement in some load cases only; a case with no movement beside one that has",
        "give {subject} in every load case; a typed 0 will do",
        typed.not_in_every_case,
    ),
    "no_short_term_load": Reservation(
        "A short-term rotation with no short-term load", "give {subject}; a typed 0 will do", typed.no_short_term_load
    ),
    "no_installation_error": Reservation(
        "EN 1337-3 with no installation error",
        "give the criterion alpha_0; alpha_0: 0 says that alpha includes the error",
    ),
    "force_below_displacement": Reservation(
        "EN 1337-3: H_Ed is above 0, and less than the force that the displacement alone causes",
        "give a force from outside as H_ext, which is added; H_Ed is the whole force, and may be left out",
    ),
    "force_governs_displacement": Reservation(
        "EN 1337-3: H_Ed causes more displacement than was given",
        "give the u that goes with H_Ed, or give a force from outside as H_ext",
    ),
    "keep_hole_edge": Reservation(
        "Several holes in a Type Z, with no spacing or edge distance", "give their spacing, or hole_edge"
    ),
    "no_concrete_class": Reservation(
        "A seat with no concrete class", "give the seat's concrete, such as C30/37", seat.no_concrete_class, "condition"
    ),
    "tiny_value": Reservation(
        "A rotation under 0.05 ‰ or a displacement under 0.05 mm, but not 0; a plain pad under 5 mm",
        "check the unit of {subject}, or of what it is worked out from; or type 0",
        slips.tiny_value,
    ),
    "barely_loaded": Reservation(
        "Compression is used to under 1 %",
        "check the unit of the load, or choose a smaller bearing",
        slips.barely_loaded,
    ),
    "slender_plan": Reservation(
        "Sides in a ratio of over 10", "check the units of a and b, or give the bearing as a strip", slips.slender_plan
    ),
    "no_cover": Reservation("A cover of 0", "give the criterion {subject} above 0", slips.no_cover),
    "least_above_permanent": Reservation(
        "A least load above the permanent one",
        "give a least load that is no higher than the permanent one",
        typed.least_above_permanent,
    ),
    "least_above_characteristic": Reservation(
        "F_min above F_Ek", "give an F_min that is no higher than F_Ek", typed.least_above_characteristic
    ),
}

CONDITIONS_OF_USE = {
    "no_horizontal_resistance": Reservation(
        "A horizontal force on a fixing that has no H_Rd",
        "give the fixing its design resistance H_Rd",
        fixing.no_horizontal_resistance,
        "condition",
    ),
    "no_tension_resistance": Reservation(
        "A force on a tie-down that has no T_Rd",
        "give the fixing its design resistance T_Rd",
        fixing.no_tension_resistance,
        "condition",
    ),
    "beyond_tables": Reservation(
        "Calenberg: a side beyond the maker's tables", "choose sides that the maker's tables have"
    ),
    "allowances_across": Reservation(
        "Calenberg: the allowances across b alone exceed their limit", "shorten b or raise t"
    ),
    "s70_large_holes": Reservation(
        "S 70: holes over 10 % of the plan", "enlarge the bearing, or reduce holes or hole_diameter"
    ),
    "hole_near_edge": Reservation(
        "S 70 and the Brazilian pads: a hole nearer to the edge than t",
        "enlarge the bearing or reduce the holes' spacing; with no spacing, raise hole_edge to t or more",
    ),
    "holes_close": Reservation(
        "S 70 and the Brazilian pads: a gap under t between two holes", "widen the spacing, or reduce t"
    ),
    "not_static": Reservation(
        "Calenberg: a crane or traffic, as the sheets are for static, mainly permanent loads",
        "use a laminated bearing, as under en-1337, or have the maker confirm this one for {actions}",
        actions.not_static,
        "condition",
        needs_reactions=True,
    ),
    "acts_once": Reservation("S 70: u_once", "give the displacement as u, to have it checked, and remove u_once"),
    "charts_with_sizing": Reservation(
        "Calenberg: a support's own chart readings, on a sized bearing",
        "give the stiffness as the criterion shear_stiffness, or type the chosen size with c_s and deflection_curve "
        "read for it",
    ),
    "slides_on_displaced_area": Reservation(
        "NBR: friction holds on the full area, but not on the displaced one that other programs take",
        "enlarge the bearing, or have that area checked with the criterion stress_area: displaced",
    ),
    "long_term_shear": Reservation(
        "NBR 9062: the long-term shear exceeds shear_limit_permanent, which only El Debs checks",
        "choose a thicker bearing, or restore the criterion shear_limit_permanent",
    ),
    "outer_plates": Reservation(
        "Covers thicker than the layers, beside which the outer plates are too thin",
        "raise t_plate or reduce cover_top",
    ),
    "too_stiff_to_rotate": Reservation(
        "AASHTO Method A: too little deflection for the rotation, by the Texas DOT's rule",
        "choose a shorter or a thicker bearing, or use aashto-b, which checks the rotation",
    ),
    "to_be_anchored": Reservation(
        "AASHTO: an anchorage, which is not checked",
        "write anchored: no, to have the bearing checked without anchorage",
    ),
    "concrete_not_checked": Reservation(
        "AASHTO: a concrete class, which is not checked",
        "check the concrete elsewhere, and remove the seat's concrete",
        seat.concrete_not_checked,
    ),
    "near_edge": Reservation(
        "A front or side distance under 20 mm, unless EN 1992 set it; the same at the back, unless on a corbel",
        "raise the seat's {subject} to 20 mm or more",
        seat.near_edge,
    ),
    "unloaded": Reservation(
        "A least load of 0, so that the bearing must be fixed",
        "give the true least load, or say with fixing how the pad is kept",
        typed.unloaded,
        "condition",
    ),
    "reserve_not_kept": Reservation(
        "No size keeps max_utilisation", "widen the sizing criteria or the seat, or raise max_utilisation"
    ),
    "loosened": Reservation(
        "A limit or factor that is looser than its default. A check that uses it then cites the office",
        "remove {subject}, unless the office means to depart from the default",
        office.loosened,
    ),
    "unfactored_deformations": _of_reactions(
        "Calenberg: rotations and displacements without their partial factors",
        "remove the criterion deformations, unless the office means to depart from it",
        office.unfactored_deformations,
    ),
    "reconstruction": Reservation(
        "NEOPREX, whose rules are reconstructed",
        "use en-1337, or compare the rules with the catalogue and record that as rules_confirmed, with source: neoprex",
    ),
    "plain_pad_unconfirmed": Reservation(
        "Plain pads to EN 1337-3, whose rules are unconfirmed",
        "compare the rules with EN 1337-3, 5.4, and record that as rules_confirmed, with source: en-1337",
    ),
}

OPEN_STATES = {
    "rotation_under_least_load": Reservation(
        "The edge would lift off if the rotation met the least load",
        "choose a thicker bearing, give the light load as a case of its own, or give reactions in place of loads",
    ),
    "slides_without_short_term_load": Reservation(
        "NBR: friction would fail without the short-term load",
        "enlarge the bearing, or give H_q in a load case with the N_q and N_min that act with it",
    ),
    "keep_least_load": Reservation("Calenberg: a sheared bearing with no least load", "give F_min"),
}

TABLE = LEFT_OUT | CONDITIONS_OF_USE | OPEN_STATES

# A search avoids these. Where no size avoids them all, the first is the most to be avoided.
CLEARED_BY_SIZE = (
    "rotation_under_least_load",
    "slides_without_short_term_load",
    "slides_on_displaced_area",
    "too_stiff_to_rotate",
    "outer_plates",
    "long_term_shear",
    "beyond_tables",
    "allowances_across",
    "s70_large_holes",
    "hole_near_edge",
    "force_governs_displacement",
    "holes_close",
    "force_below_displacement",
    "slender_plan",
)
