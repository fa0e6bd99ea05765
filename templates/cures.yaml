# For the terminal: the input that clears each reservation. {subject} is the key that it is about.
no_rotation: give {subject}; a typed 0 will do
no_permanent_rotation: give that action its alpha or deflection, or the member its EI; a typed 0 will do
no_movement: give {subject}, or another displacement or horizontal force; a typed 0 will do
no_short_term_load: give {subject}; a typed 0 will do
not_in_every_case: give {subject} in every load case; a typed 0 will do
unloaded: give the true least load, if it is above 0
keep_least_load: give F_min
keep_hole_edge: give hole_edge
hole_near_edge: raise hole_edge to t or more
s70_large_holes: enlarge the bearing, or reduce holes or hole_diameter
beyond_tables: choose sides that the maker's tables have
allowances_across: shorten b or raise t
acts_once: give the displacement as u, to have it checked, and remove u_once
outside_curve: add points to deflection_curve that reach this stress
charts_with_sizing: type the chosen size in place of auto or max, with c_s and deflection_curve read for it
no_format_passes: add a format that passes to the criterion formats, or type the cut size
no_installation_error: "give the criterion alpha_0; alpha_0: 0 says that alpha includes the error"
rotation_under_least_load: choose a thicker bearing; or, with loads, give the light load as a case of its own, each case with the rotation that acts in it
slips_if_sheared: choose a smaller plan, or give the action that displaces it a psi_0 above 0 to have this checked
fails_before_shrinkage: choose a bearing that also passes with the shrinkage left out
force_governs_displacement: give the u that goes with H_Ed
least_above_permanent: give a least load that is no higher than the permanent one
least_above_characteristic: give an F_min that is no higher than F_Ek
slides_on_displaced_area: "enlarge the bearing, or have that area checked with the criterion stress_area: displaced"
slides_without_short_term_load: enlarge the bearing, or give H_q in a load case with the N_q and N_min that act with it
long_term_shear: choose a thicker bearing, or restore the criterion shear_limit_permanent
outer_plates: raise t_plate or reduce cover_top
loosened: remove {subject}, unless the office means to depart from the default
no_concrete_class: give the seat's concrete, such as C30/37
near_edge: raise the seat's {subject} to 20 mm or more
tiny_value: check the unit of {subject}, or of what it is worked out from; or type 0
barely_loaded: check the unit of the load, or choose a smaller bearing
slender_plan: check the units of a and b, or give the bearing as a strip
no_cover: give the criterion {subject} above 0
reconstruction: "use en-1337, or compare the rules with the catalogue and record that as rules_confirmed, with source: neoprex"
plain_pad_unconfirmed: "compare the rules with EN 1337-3, 5.4, and record that as rules_confirmed, with source: en-1337"
unfactored_deformations: remove the criterion deformations, unless the office means to depart from it
no_format_suits: add a format that matches the given side, widen tolerance_a or tolerance_b, or type the cut size
reserve_not_kept: widen the sizing criteria or the seat, or raise max_utilisation
concrete_not_checked: check the concrete elsewhere, and remove the seat's concrete
to_be_anchored: "write anchored: no, to have the bearing checked without anchorage"
too_stiff_to_rotate: choose a shorter or a thicker bearing, or use aashto-b, which checks the rotation
