# How the workbench says errors, warnings and cures. The terminal's wording stands in the code, beside each id.
# {name} is a value; {name:key}, {name:reaction} and {name:choice} show it by its label, and {name:unit} as a unit.
# [F_Ed] is that key's label, and [kinds.wind] that text of templates/locales/. ~ is the terminal's wording.

faults:
  # Parts of other texts
  followed: "{first} {second}"
  and_more: ~
  from_to: ~
  did_you_mean: Did you mean {match}?
  use_one_of: Use {choices}.
  more_errors: And {count} more errors.
  # Files
  unreadable: "The file cannot be read: {cause}."
  cannot_read: "{file} cannot be read: {cause}."
  give_path: Choose the file again.
  lock_file: it is the lock file of an open document; choose the document itself
  kind_not_read: this kind of file is not read; save the table as .xlsx, .ods or .csv
  not_a_file: ~
  no_such_file: the file does not exist
  system_refuses: the system refuses to open the file
  file_too_large: it is over {most} MB; split it
  record_names_file: ~
  not_utf8: The file is not UTF-8, and was read as Windows-1252. Check the accents in the note.
  maybe_mac_roman: Its accents may be misread; save the file as UTF-8.
  not_text: The file is no readable text. Save it as UTF-8.
  newer_format: A newer version of the program wrote this file. Update the program.
  not_an_image: ~
  logo_left_out: "The logo {file} is left out: {cause}."
  # A project file that was edited as text
  invalid_yaml: The file's form is broken here. Mend the indentation, the brackets or the quotes in a text editor.
  control_character: The file holds a control character here. Delete it in a text editor.
  comment_in_text: "The file's text is read only up to its #. To keep {whole}, type it here again."
  repeated_key: The file gives this on line {line} too. Keep one.
  repeated_name: This repeats {other}, spelt otherwise. Keep one.
  unknown_key: The file has {typed}, which is not known.
  comma_in_braces: Put a value that holds a comma in quotes.
  space_after_colon: Put a space after the colon.
  not_a_mapping: The file must give named values here. Enter them anew.
  recorded_size: The recorded size does not agree with the bearing. Remove it.
  # Values
  missing: Fill this in.
  missing_keys: Fill in {keys:key}.
  no_value: This has no value. Fill it in.
  takes_one_value: Give one value, not a list.
  not_a_list: Give a list, with its values between [ and ].
  empty_list: The list is empty. Fill it in or remove it.
  entry_count: The list has {count} values. Give {wanted}.
  too_long: Shorten this to {most} characters.
  unknown_choice: "{typed} is not known. Choose {choices:choice}."
  unknown_choice_near: "{typed} is not known. Did you mean {match:choice}?"
  ambiguous_choice: "{typed} can mean {choices:choice}. Choose one."
  not_a_language: "{typed} is no language of the documents. Use a code such as en or es-MX."
  not_concrete: "{typed} is no concrete class from C12/15 to C100/115. Write C30/37, or a strength such as 30 MPa."
  not_a_gauge: "{typed} is no gauge from 3 to 20. Give the thickness in mm or in."
  # Numbers
  not_a_number: "{typed} is not a number."
  two_numbers: "{typed} is two numbers."
  not_feet_and_inches: "{typed} is not feet and less than 12 inches."
  marks_make_no_number: The points and commas in {typed} make no number.
  give_number: Give one number.
  give_number_and_unit: Give one number, in {units}.
  two_readings: "{typed} can be {thousands}, or have three decimals. Write {thousands}, or add a 0 to the decimals. {cure}"
  state_mark: Or state the project's [decimal_mark].
  correct_mark: Or correct the project's [decimal_mark], which this file's other numbers contradict.
  mark_inferred: "Going by the other numbers, this was read: {readings}. State the [decimal_mark] to confirm it."
  read_as: "{typed} → {value}"
  three_decimals: ~
  two_signs: "{typed} has two signs, and here the sign counts. Give one value."
  fraction: "{typed} is a fraction. Use decimals."
  value_is: "{typed} {cause}."
  above_zero: ~
  not_negative: ~
  out_of_range: is outside its range, {lower} up to {most}{unit:unit}. Check the number and its unit
  from_above_zero: ~
  from_least: from {least}
  too_small: is too small to mean anything. Write 0, or check the unit
  whole_number: ~
  compression_positive: Compression is positive. Give what lifts as [T_Ed].
  uplift_positive: What lifts is positive.
  rise_is_warming: Give a rise of temperature as [reactions.warming].
  fall_is_cooling: Give a fall of temperature as [reactions.cooling].
  # Units
  plain_number: "{typed} must be a plain number, with no unit."
  needs_unit: "{typed} needs a unit: {units}."
  not_a_unit: "{unit} is not a unit. Use {units}."
  other_kind: "{unit} is {found}, not {wanted}. Use {units}."
  a_mass: "{unit} is a mass, not {wanted}. Use {units}."
  doubtful_k: The k of {typed} can be read several ways. Write kN, kip or another unit of force.
  a_length: ~
  a_force: ~
  a_line_force: ~
  a_stress: ~
  a_rotation: ~
  a_stiffness: ~
  a_line_stiffness: ~
  a_temperature: ~
  an_expansion: ~
  a_strain: ~
  # The bearing
  missing_or_auto: Fill this in, or type auto.
  side_of_other_shape: This shape is given by {sides:key}. Clear this, or change the shape.
  length_of_strip: Only a strip has a length. Clear this, or change the shape.
  laminated_only: "{method:choice} covers laminated bearings only. For a plain one choose {others:choice}."
  plain_only: "{method:choice} covers plain bearings only. For a laminated one choose {others:choice}."
  rectangular_only: "{method:choice} covers rectangular bearings only. For this shape choose {others:choice}."
  plain_or_laminated: A plain bearing has a [t], and a laminated one has layers. Clear one of the two.
  holes_in_plain_only: "{method:choice} covers holes in plain bearings only. Give a [t] in place of layers, or remove the holes."
  no_holes_covered: "{method:choice} does not cover holes. For holes choose {others:choice}."
  idle_for_method: "{method:choice} does not use this. Clear it, or choose {others:choice}."
  may_not_be: This cannot be {word}. Give a value.
  leave_to_layers: Or leave it empty, with auto for [layers].
  no_holes: There are no holes. Fill in [holes], or clear this.
  holes_is_zero: Not used, as there are no holes.
  one_hole: One hole is at the centre. Clear this, or give more holes.
  holes_in_a_row: Two or three holes stand in one row. Keep one of the two spacings.
  four_holes: Four holes stand two by two. Give both spacings.
  too_many_holes: A spacing places two to four holes. Give fewer holes.
  holes_touch: The holes would touch. The spacing is between their centres, and must exceed their diameter.
  holes_do_not_fit: The holes do not fit. Enlarge the bearing, or check their number, diameter and distances.
  covers_leave_no_plate: Side covers of {cover} mm leave no plate. Enlarge the bearing, or reduce [cover_side].
  curve_order: List the points by rising stress, with a deflection that does not fall.
  reading_incomplete: Each reading needs a thickness and a shear stiffness.
  same_thickness: Two readings have the same thickness. Keep one.
  stiffnesses_swapped: The minimum shear stiffness is above the other. Swap them.
  shared_chart: The same readings serve {methods:choice}, whose charts differ. Give each method its own.
  layers_swapped: The fewest layers is above the most. Swap them.
  missing_modulus: Fill in [G]. For a hardness, choose [methods.aashto-a.short].
  # The seat
  missing_edge: Fill this in, here or in the criteria.
  missing_for_rule: "Fill this in: the edge distances of {rule:choice} need it."
  idle_for_rule: This rule does not use it. Clear it, or set [edge_rule] to “{owner:choice}”.
  strip_has_no_sides: Not checked, as a strip has no sides across the span.
  loops_too_thick: Vertical loops go only to {most} mm. Choose another [tie_anchorage].
  rule_needs_design_load: This rule needs a design load, which {method:choice} lacks. Give the edge distances yourself.
  # The fixing
  idle_without: This is of no use without {needs}. Give that, or clear this.
  needs_held_member: a fixing that holds the member
  needs_holds: "[holds]"
  needs_tie_down: "[tie_down]"
  needs_member_or_tie_down: a fixing that holds the member or ties it down
  needs_holds_or_tie_down: "[holds] or [tie_down]"
  missing_other_end: Say whether the member's other end is free or held.
  missing_height: Give the fixing's height above the bearing, or 0 for dowels through it.
  only_laminated_is_held: Only a laminated bearing can be fixed at its faces. For a glued one, use [pad_kept].
  cannot_wander: A bearing that has holes or is held cannot wander. Clear this.
  fixing_and_anchored: Keep the fixing, and clear the criterion [anchored].
  held_member_moves: A held member does not move here. Clear this, and give the force that holds it as a horizontal force.
  missing_share: "This may be the free end of {other}. Fill in [share]: 1 if the other end is held, 0.5 if both are free."
  # Actions and their code
  missing_kind: Choose the action's kind.
  not_variable: This action is not variable. Clear its [psi_0] and its [group].
  missing_code: Choose the [code].
  needs_code: "{method:choice} takes design loads. Choose the [code] in the step [basis]."
  needs_class: "Choose the [class]: {classes}."
  no_classes: This code has no classes. Clear the [class].
  no_such_factor: This code has no {key:key}. Clear it.
  needs_psi: The code has no ψ0 for “{kind:choice}”. Fill in this action's [psi_0] in the step [basis].
  too_many_actions: There are {count} actions. Give at most {most}.
  too_many_permanent: There are {count} permanent actions, and at most {most} are taken. Add some together.
  too_many_states: The actions make over {most} combinations. Add up those that act together, or give those that exclude each other one group.
  undeclared: The action {action} has no kind yet. Add it in the step [basis].
  undeclared_near: The action {action} is not known. Did you mean {match}? If not, add it in the step [basis].
  or_leave_rows_out: Or leave its rows out of the import.
  idle_action: No support has this action.
  # Reactions and load cases
  idle_here: With {method:choice}, this bearing has no use for this. Clear it.
  two_ways: "{given:reaction} give the same effect. Keep one."
  only_temperature: Only an action of the kind [kinds.temperature] has this. Change the kind, or give [reactions.strain].
  needs_span: This needs the member's [member_span]. Fill that in.
  both_force_and_movement: The horizontal force and the displacement are added. If they are one effect, as in a model with springs, keep one.
  read_per_fahrenheit: Read as {typed} per °F, as the temperatures are in °F. Write 1/°F or 1/K to confirm it.
  mixed_degrees: The temperatures are in both °F and K. Write 1/°F or 1/K behind this.
  action_is_zero: This action has no value, and counts as zero.
  no_force: No action has a [reactions.F]. Give at least the permanent one.
  loads_and_reactions: There are both load cases and reactions by action. Keep one of the two.
  only_span_used: With load cases, only the member's span is used, for the seat.
  cases_twice: The defaults have load cases too. Give them in one place.
  case_count: There are {count} load cases. Give 1 to {most}.
  case_name_taken: Two load cases have this name. Rename one.
  empty_case: This load case is empty. Fill it in or remove it.
  has_both: Both {given:key} are given. Keep one.
  missing_load: Fill in {keys:key}.
  strip_turns_across: A strip takes no rotation across the span. Clear this, or make the bearing rectangular.
  above_greatest: A minimum load cannot exceed the greatest load, {value} {unit:unit}.
  # Supports and types
  missing_id: Give the support a name.
  id_taken: Another support has this name. Give each its own.
  missing_method: Choose a method, here or in the step [basis].
  missing_supports: There are no supports yet. {cure}
  no_supports_given: Add a support, or import a table.
  was_taken: "{other} has the earlier name {was} already. Keep it on one of the two."
  idle_default: No support uses this.
  idle_in_type: No support of this type uses this.
  idle_criterion: "{method:choice} does not use this criterion, so it is left out."
  idle_and_wrong: No support uses this value, and none could. {cause}
  idle_type: No support has this type.
  type_named_as_support: The support {other} has this name too. Rename the type.
  matches_no_support: "{pattern} matches no support."
  give_id_or_pattern: Give a support's name, or a pattern such as C*.
  no_such_type: There is no type {name}. Choose another, or add it in the step [types].
  in_two_types: "{support} is in the types {first} and {second}. Keep it in one."
  differs_in_type: This differs from {other}, and the supports of {name} share one bearing. Make them agree, or take this support out of the type.
  its_type: ~
  # Sizing and grouping
  max_needs_seat: max needs a seat. Give its length and width, or type auto.
  no_multiple: No multiple of {step} mm lies from {least} to {most} mm. Change [step], [min_side] or [max_side].
  too_many_candidates: A step of {step} mm makes too many sizes to try. Raise [step], lower [max_side], or give one side.
  seat_too_small: The seat leaves {value} mm for {key:key}, and the least side is {least} mm. Enlarge the seat, or lower [min_side].
  too_few_types: These supports need at least {fewest} types. Raise [max_types].
  no_grouping_found: The search found no way with {most} types, and one with {fewest}. Raise [max_types].
  only_alike_share: Only supports with the same product, rubber, holes and fixed dimensions share a type.
  within_criteria: That is within {rules:key}.
  nothing_to_group: "There is nothing to group: that takes supports with no type, a dimension on auto, and a size that passes."
  kept_need_more: With the earlier bearings kept, the supports need {count} bearings and not {most}. Raise [max_types], or do not keep the earlier bearings.
  # The superseded submission
  superseded_not_found: The superseded submission {file} cannot be read. Put it back, or choose it again.
  single_note: "{file} is a single note. Choose the whole submission."
  record_damaged: The file is damaged or was altered. Use it as the program wrote it.
  not_a_record: This program did not write this file. Choose a submission that it made.
  carries_no_trace: "This PDF lacks the calculation's data: it is another program's, or was printed or merged. Choose the original."
  needs_password: The PDF needs a password. Use a copy without one.
  record_too_large: The file is over the limit of {most} MB.
  was_not_found: The superseded submission has no {was}, so {name} counts as new.
  other_number: The superseded submission has the project number {number}, so no bearing is kept from it.
  other_name: The superseded submission has the project name {name}. Check that it is this job's.
  one_number: Of this project and the superseded submission, only one has a number. Check that it is this job's.
  # The build
  no_output_folder: The project's file name gives no folder for the documents. Rename the file.
  folder_taken: The folder {folder} holds the documents of {owner}. Rename one of the two projects.
  not_rendered: The document could not be made ({kind}).
  workers_failed: The build was broken off. Close other programs if memory is short, and build again.
  revision_kept: The earlier revision is kept as {copy}.
  # A table: its file and its sheets
  unreadable_workbook: The workbook is damaged, locked or of another kind. Save it again as .xlsx or .ods, without a password.
  workbook_too_large: Unpacked, the workbook is over {most} MB. Keep only the table in it.
  too_many_rows: The table has over {most} rows. Split it.
  too_many_cells: The table has over {most} cells. Split it.
  invalid_csv: This row is not valid CSV. Check its quotes.
  stray_quote: A stray quote has joined two rows in this cell. Remove it.
  field_count: This row has {value} fields and the header {wanted}. Look for a decimal comma or an empty field that is missing.
  no_such_sheet: "{file} has no visible sheet {sheet} that holds anything. Choose another."
  hidden_sheet: The sheet {sheet} is hidden, and is left out.
  sheet_left_out: The sheet {sheet} has other headings, and is left out.
  actions_by_file_and_sheet: Both the files and the sheets name the action. Keep one of the two.
  action_named_twice: The file or the sheet names the action, and so does the column {column:key}. Keep one.
  absent_from_file: "{action} has no row for {names}. There it counts as absent."
  empty_table: No support has a value under this header. Fill it in, or leave it out.
  no_supports: The table has no supports. It needs a row of headings, with rows of values under it.
  # A table: its headings
  no_header: The header is missing. Add a row of headings above the values.
  headings_not_ours: "The table's headings are not all known: {found}. Import it, and choose what each column is."
  heading_not_found: "{file} has no heading {heading} beside the others. Import it again, and choose what each column is."
  heading_not_on_sheet: "{cause} This is on the sheet {sheet}: give every sheet the same headings, or choose the sheets to read."
  no_such_heading: The table has no heading {heading}.
  no_such_column: No column is read as {column:key}. Choose one, or clear its unit and its sign.
  unknown_column: The column {heading} is not known. Choose what it is in the import, or leave it out.
  missing_id_column: Choose the column that names the support.
  repeats: "{name} repeats {other}. Keep one."
  repeats_column: This repeats column {letters}. Keep one.
  heading_twice: "{heading} heads the columns {columns}. Give each its own heading."
  column_twice: The column {heading} is chosen for two things. Keep one.
  support_and_case: "{heading} holds a support and its load case, as in {example}. Choose it for the action or the load case too."
  column_left_out: "The column {heading} is left out, as its # asks."
  empty_column: The column {heading} holds no value.
  no_heading: "{typed} stands under no heading. Name the column, or clear it."
  values_above_header: This row of values stands above the header. Move the header up, or delete the row if it is a title.
  title_rows: "Rows above the header are taken as a title: {count}, from {first}."
  header_repeated: This row repeats the header, and is left out.
  other_header: This row has other headings or units. Put its table on a sheet of its own, or end the import above it.
  row_is_heading: "{heading} is taken as a heading, and its row is left out."
  # A table: its units and signs
  unknown_unit: "{unit} is not a unit. Give one such as kN, tf or mm."
  column_unit: The table has {column:key} in {stated}, not {unit}. Correct the unit in the import.
  unit_from_title: The column is read in {unit}, as the title {heading} says. If that is no unit, put one in the column’s heading.
  unit_read_as: The table has {column:key} in {stated}, which is read as {unit}.
  two_units: The heading says {stated} and this row says {unit}. Keep one unit.
  heading_scales: The heading {heading} scales the numbers. Export them in a plain unit such as kN.
  permanent_loads_lift: The permanent loads lift every support. If the table has compression negative, tick that in the import.
  every_load_lifts: Every load lifts its support. {cure}
  tick_negative: If the table has compression negative, tick that in the import.
  untick_negative: In the import, remove the tick for compression negative.
  # A table: its cells
  format_unit_unknown: The cell shows {typed}, and {unit} is no known unit. Show one such as kN, or none.
  format_scales: The cell shows {typed}, which is its number scaled. Give it the General format.
  format_other_unit: The cell shows {typed}, but the column is in {unit}. Make the two agree.
  unreadable_format: The cell's format leaves its number in doubt. Give it the General format.
  conditional_format: A conditional format may show another number or unit here. Remove it.
  formula_without_value: This formula has no stored value. Open the workbook, let it recalculate, and save it.
  stale_formulas: The formulas in {cells} may be out of date. Open the workbook, let it recalculate, and save it.
  cell_is_date: The cell holds a date. Format it as a number or a text, and type it again.
  cell_error: The cell holds the error {typed}. Mend the formula.
  struck_text: Read as {typed}, without the struck-through {dropped}.
  # A table: its rows
  row_still_read: This row {why}, and is still read. Delete it to leave it out.
  row_is_struck: ~
  row_starts_with: ~
  row_without_id: This row names no support. Fill it in, or tick [fill_down] in the import.
  row_without_action: "{key:reaction} belongs to an action, and this row names none. Fill in its action."
  action_twice: The action {action} is given twice, first in row {line}. Keep one.
  id_elsewhere: This support is also in “{other}”. Keep it on one sheet, or give each its own name.
  second_title: "{typed} is left out, as row {line} gives this already."
  rows_disagree: "{typed} disagrees with {value} in row {line}. Make them agree, or give this row its own support."
  fixing_cells: This support has other cells for its fixing too. Empty those, or this one.
  no_slash: "{typed} has no / between a support and its load case. Mend it, or end the import at this row."
  totals: "Rows left out as totals or extremes: {count}, from {first}."
  sub_totals: "{first} is taken as a sub-total. The rows {rows} are left out."
  rows_after_end: "Rows left out after the table's end: {count}, from {first}."
  end_drops_supports: All the rows of {names} stand after the table's end. Nothing is checked for them.
  support_in_foot: This could be a support's row, but stands among the totals from row {start}. Move it up, or end the import at that row.
  no_end_row: No row has {wanted}, at which the import should end. Correct that, or clear it.
  no_row_with: No row has {wanted} under {heading}. Correct the selection of rows.
  almost_kept: "{typed} is almost {kept}, which the selection keeps. Spell them alike."
  filter_twice: The selection of rows names one column twice. Keep one.
  blank_in_filter: "These rows are blank where the selection looks, and are left out: {rows}."
  rows_left_out: "Rows left out {why}: {count}."
  outside_selection: outside the selection
  marked_as_combinations: as combinations, marked (C)
  all_rows_of: They are all the rows of {names}, for which nothing is checked.
  superseded_in_output: "This build would replace the superseded submission. Copy it out of the output folder, and choose the copy."
  same_revision: The superseded submission has the same revision as this project. Raise the revision.
  cannot_write: "{file} cannot be changed. {cure}"
  close_the_file: "Close any program that has it open, check the folder's permissions, and try again."
  free_space: "Free some disk space, and try again."
  clear_the_way: "Move away the file or folder that is in the way, and try again."

cures:
  no_rotation: Fill in {subject:key}; 0 will do.
  missing_rotation: Give {actions} a rotation or a deflection, or the member its [EI]; a rotation of 0 will do.
  no_movement: Fill in {subject:key}, or another displacement or horizontal force; 0 will do.
  nothing_moves: Add a shrinkage or a temperature, with its displacement, or with its shortening or cooling and the span; a displacement of 0 on any action will do.
  one_way_temperature: Give {actions} both [reactions.cooling] and [reactions.warming], or add a temperature that moves the other way; 0 will do.
  no_later_permanent: Keep {actions} to the bare member, and give what it carries as an action of the kind [kinds.permanent]; 0 kN will do.
  no_camber_growth: Give the growth of the camber as the [reactions.alpha] of a shrinkage, negative for more camber; 0 will do.
  opposed_rotations: Give the bare member the kind [kinds.self-weight], its camber [kinds.prestress], and what comes later [kinds.permanent].
  restraint_not_determined: Give {actions} the [reactions.H] that the frame's analysis finds; 0 will do.
  no_force_on_fixing: Give the force on the fixing as {subject:key}; 0 will do.
  no_uplift_given: Fill in [T_Ed]; 0 will do.
  may_lift: Fill in [T_Ed]; 0 will do.
  share_from_defaults: "Fill in [share] on the support or its type: 1 if its member is held at the other end."
  low_share: If the member is held here, say so under [inputs.fixing] and clear [share]; otherwise give 0.5 or more.
  holes_not_placed: Fill in [hole_spacing_b] or [hole_spacing_a]; for four holes, both.
  not_in_every_case: Fill in {subject:key} in every load case; 0 will do.
  no_short_term_load: Fill in {subject:key}; 0 will do.
  no_installation_error: Fill in the criterion [alpha_0]; 0 says that the rotation includes it.
  force_below_displacement: Give a force from outside as [H_ext], which is added. [H_Ed] is the whole force, and may stay empty.
  force_governs_displacement: Give the displacement that goes with [H_Ed], or give a force from outside as [H_ext].
  keep_hole_edge: Fill in the holes' spacing, or [hole_edge].
  no_concrete_class: Fill in the seat's [concrete], such as C30/37.
  tiny_value: Check the unit of {subject:key}, or of what it is worked out from; or type 0.
  barely_loaded: Check the unit of the load, or choose a smaller bearing.
  slender_plan: Check the units of the sides, or make the bearing a strip.
  no_cover: Give the criterion {subject:key} a value above 0.
  least_above_permanent: Give a minimum load that is no higher than the permanent one.
  least_above_characteristic: Give a [F_min] that is no higher than the [F_Ek].
  no_horizontal_resistance: Fill in [H_Rd].
  no_tension_resistance: Fill in [T_Rd].
  beyond_tables: Choose sides that the maker's tables have.
  allowances_across: Reduce [b], or raise [t].
  s70_large_holes: Enlarge the bearing, or give fewer or smaller holes.
  hole_near_edge: Enlarge the bearing or reduce the holes' spacing; with no spacing, raise [hole_edge] to the thickness or more.
  holes_close: Widen the holes' spacing, or reduce [t].
  not_static: Use a laminated bearing, as under EN 1337-3, or have the maker confirm this one for {actions}.
  acts_once: To have it checked, give the displacement as [u], and clear [u_once].
  charts_with_sizing: Give the stiffness for each thickness in the criteria, or type the chosen size with the chart's readings for it.
  slides_on_displaced_area: Enlarge the bearing, or set the criterion [stress_area] to [choices.displaced].
  long_term_shear: Choose a thicker bearing, or restore the criterion [shear_limit_permanent].
  outer_plates: Raise [t_plate], or reduce [cover_top].
  too_stiff_to_rotate: Choose a shorter or a thicker bearing, or [methods.aashto-b.short], which checks the rotation.
  to_be_anchored: Set [anchored] to [choices.no], to have the bearing checked without anchorage.
  concrete_not_checked: Check the concrete elsewhere, and clear [concrete].
  near_edge: Raise {subject:key} to 20 mm or more.
  unloaded: Give the true minimum load, or say under [inputs.fixing] how the bearing is kept in place.
  reserve_not_kept: Widen the criteria for sizing or the seat, or raise [max_utilisation].
  loosened: Clear {subject:key}, unless the office means to depart from the default.
  unfactored_deformations: Clear the criterion [deformations], unless the office means to depart from the default.
  reconstruction: Choose EN 1337-3, or compare the rules with the NEOPREX catalogue and record that you confirm them, in the step [basis].
  plain_pad_unconfirmed: Compare the rules with EN 1337-3, 5.4, and record that you confirm them, in the step [basis].
  rotation_under_least_load: Choose a thicker bearing, give the light load as a load case of its own, or give reactions by action.
  slides_without_short_term_load: Enlarge the bearing, or give [H_q] in a load case with the [N_q] and the [N_min] that act with it.
  keep_least_load: Fill in [F_min].

labels:
  basis: Basis
  types: Types
  fill_down: A blank name is that of the row above
  decimal_mark: Decimal mark
  id: Support
  action: Action
  case: Load case
  name: Name
  source: Source
  by: Confirmed by
  stress: Stress
  min_layers: Fewest layers
  max_layers: Most layers

joints:
  and: and
  or: or

places:
  sheet: sheet “{name}”
  row: row {number}
  line: line {number}
