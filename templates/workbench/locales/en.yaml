# The workbench's own words, laid over the notes' catalogue.

start:
  intro: Check elastomeric bearings, and print the calculation that you sign.
  calculator: Check one bearing
  about_calculator: Type its size and its loads. The note follows as you type.
  job: Start a job
  about_job: In four steps from the basis to a submission with all its supports.
  import: Import reactions
  about_import: From a spreadsheet or an analysis program. You can also drop the file here.
  example: Open an example
  about_example: A small car park with invented figures, to look around in.
  projects: Go on with a job
  private: Everything stays on this computer.

labels:
  was: Name in the earlier revision
  logo: Logo
  group: Group
  keep_bearings: Keep the earlier bearings
  rules_confirmed: Confirmed rules
  decimal_mark: Decimal mark of typed numbers
  defaults: Values for all supports
  stress: Stress
  deflection: Deflection
  min_layers: Fewest layers
  max_layers: Most layers
  c_s_min: Least shear stiffness
  lifts: This case lifts

choices:
  comma: comma (1,5)
  point: point (1.5)

bench:
  start_page: To the start page
  steps: Steps
  basis: Basis
  supports: Supports
  types: Types
  issue: Issue
  onward: "Next: {step}"
  undo: Undo
  redo: Redo
  back: Back
  previous: Previous
  next: Next
  and_more: "{names} and {n} more"
  more_lines: Show the rest ({n})
  count_errors: "To put right: {n}"
  count_fail: "Not shown to hold: {n} of {total}"
  count_reserved: "All pass; with conditions: {n} of {total}"
  count_pass: "All pass: {total}"
  documents: Documents
  code: Code
  code_and_actions: Code and actions
  factors: Partial factors
  no_actions: Add the actions for which you have characteristic reactions. Finished load cases need no actions and no code.
  new_kind: Kind of the new action
  actions_in_basis: Edit the actions
  own_combinations: "These have a code of their own, so this one does not hold for them: {names}."
  own_actions: "These declare actions of their own, which go before these: {names}."
  own_method: "With a method of their own: {names}."
  own_criteria: "With criteria of their own, which go before these: {names}."
  basis_for_all: Use the basis for all
  bearings: Bearings
  for_all: Values for all supports
  choose_file: Choose a file…
  criteria_file: The office's criteria file
  about_confirmed: Have you checked a method or a code against its source? Your name then takes the place of our reservation.
  add_entry: Add a line
  edit_list: Edit the list
  holes_and_charts: Holes and the maker's charts
  unfixed: This one has no fixing.
  no_fixing: Without this fixing
  inherit_fixing: Inherit the fixing
  duplicate: Duplicate
  fill_down: Fill down
  open_row: Form and note
  sort: Sort
  filter: Filter
  only_open: Hide what passes
  more_columns: More columns
  take_in: Take them into the project
  grid_keys: Type or paste. Grey values are inherited. Ctrl+Enter opens the row, Ctrl+D fills down, and Esc then Tab leaves the grid.
  provisional: "Provisional: checked on the present bearing of its type, which may change once the whole job is calculated."
  of_type: On the bearing of the type {name}, whose note is the one that is issued.
  no_note_supports: There is no result yet.
  no_note_types: This type gets its note once it has supports.
  no_note_defaults: These values hold wherever a support or its type gives none.
  grouped: The program made this type from the supports below. Give it a name to make it your own.
  new_name: New name
  rename: Rename
  sized: sized
  fixed: fixed
  kept: kept
  fix_size: Fix this size
  free_size: Have it sized
  no_types: The bearings come here once there are supports.
  types_with_errors: Supports that have errors are left out, so these bearings are provisional.
  own_types: Types of your own
  about_types: The supports of a type share one bearing and one note, and inherit its member, seat and fixing.
  new_type: Name of a new type
  add_type: Add the type
  move: Move a support to another type
  do_move: Move
  no_type: (left to the program)
  about_chart: Give a number, and the program groups the supports that have no type into so many bearings, for the least volume.
  chart_kept: The earlier bearings are kept. The chart shows what grouping anew would give.
  in_the_way: What stands in the way
  nothing_in_the_way: "Nothing: every support passes, and the title block is complete."
  lacking: "Still empty: {names}."
  submission: Submission
  about_build: Saves the project, and makes the PDF to sign and the workbook, in each language of the documents.
  new_revision: New revision
  about_revision: The submission that was last built is kept as the issued one. The new revision keeps its bearings wherever they still hold, and lists what changed.
  start_revision: Start the revision
  revision_started: Revision {revision} is started and saved. The issued submission is kept.
  conflict: The file was changed meanwhile
  about_conflict: These values were changed both here and in the file. Choose which holds. All other changes of both are kept.
  mine: In this page
  theirs: In the file
  settle: Go on with these values
  drop_mine: Discard all my edits

script:
  failed: Something went wrong in the program. Your edits are still here.
  calculating: Calculating…
  size: Type and size
  utilisation: Util.
  verdict: Verdict
  incomplete: To put right
  provisional: Provisional, until the whole job is calculated
  open: Form and note
  cases: "{n} cases"
  no_rows: Add a support, paste rows from a spreadsheet, or import reactions.
  none_found: The filter leaves no support.
  too_wide: "Nothing was pasted: it has more columns than there are from this cell on."
  from_schedule: "These supports are read from {name}, in the project's folder. Edit them there and the page follows, or:"
  read_only: These supports come from a schedule. Edit them there, or take them into the project.

refused:
  in_schedule: The schedule gives this. Change it there, or first take the supports into the project.
  not_taken_in: The schedule's rows would not read the same in the project, so they stay in the schedule.
  outside: "{name} lies outside the project's folder. Put it there."
  plain_name: Give a plain file name, with no folder in it.
  reserved_name: Windows allows no file with the name {name}. Choose another.
  suffix: "{name} is not of the right kind. Choose one of: {suffixes}."
  exists: "{name} exists already, and is left as it is. Choose another name."
  not_written: "{name} could not be written. Close any program that has it open, and check the folder's permissions and the free space."
  read_only_file: "{name} is read-only, so it was not saved. Your edits are still here."
  changed_on_disk: "Not saved: the file was changed meanwhile. Your edits are still here."
  changed_meanwhile: The project was changed elsewhere just now, so your last step was not taken. Please repeat it.
  broken_file: The project's file cannot be read. Mend it or put back an earlier copy, and the page follows.
  decimal_mark: "Not saved: {number} would be read a thousand times off. Choose the decimal mark under Basis."
  shared_value: "Not saved: in the file, others share a value that you edited. Undo that edit, and make it in the file itself."
  unsaved: There are unsaved edits. Save or discard them first.
  too_large: This is over the limit of {most} MB.
  no_image: "{name} is not an SVG, PNG or JPEG image that can be read."
  not_built: This is no file of the last build.
  no_supports: There are none yet.
  unexpected: The program could not calculate this ({what}).
  name_needed: Give a name, of at most 200 characters.
  name_taken: The name {name} is in use already. Choose another.
  kind_needed: Choose the action's kind.
  language_needed: The documents need a language. Tick another first.
  several_cases: A support with several load cases has them in its form. Open its row.
  wait: The job is not calculated yet. Try again in a moment.
  not_sized: It can be sized once its loads are in order.
  no_size: No size passes. {why}
  type_in_use: The supports of {name} would lose its values. Move them to another type first.
  other_revision: Give the new revision a name of its own.
  build_first: Build this revision's submission first. If it was issued from elsewhere, choose that file under Basis, Revisions.
