# The import's dialog.
import:
  title: Import reactions
  files: Files
  pick: Choose files…
  add: Add a file…
  remove: Remove {name}
  present: Match the present table again
  formats: 'Or drop them here: XLSX, ODS or CSV, from your office or from an analysis program.'
  loads:
    title: What are the loads in the table?
    actions: Characteristic, by action
    design: Finished design combinations
    totals: Characteristic, already added up
  loads_hint:
    actions: Dead load, live load, wind and so on, each without factors. They are combined here.
    design: The load factors are in them. No factor is added.
    totals: One total for each load case, or a long-term and a short-term part, without factors.
  earlier: The headings are those of the present table, whose matching is taken over.
  earlier_loads: 'Its loads were: {loads}.'
  sheets: Sheets to read
  all: All
  none: None
  arrangement:
    title: The tables are
    list: parts of one list of supports
    file_action: a file for each action, named below
    file_case: a file for each combination, named below
    sheet_action: a sheet for each action, named below
    sheet_case: a sheet for each combination, named below
  columns: What does each column hold?
  choose: Choose…
  leave_out: (leave out)
  negate: Reverse the sign
  compression: The table has compression negative
  mark:
    title: How is {number} meant?
    inferred: As the table's other numbers
    comma: As {number} (decimal comma)
    point: As {number} (decimal point)
  rows_title: Which rows count?
  filter: '{heading}: {kept} of {n}'
  fill_down: A blank name is that of the row above
  until: The table ends above this text
  basis: Basis of the project
  method_otherwise: Method, where the table names none
  sized: Sizes that the table does not give are found by the program.
  make:
    plain: plain
    laminated: laminated
  actions: What kind is each action?
  result: As it will be read
  waiting: The first rows will stand here.
  questions: Still to answer
  errors: The table cannot be read like this
  warnings: Warnings
  notices: What this does to the project
  ready:
    actions: 'Characteristic values, which will be combined. The first rows:'
    design: 'Design values, which get no further factor. The first rows:'
    totals: 'Characteristic totals. The first rows:'
  more: '{n} more'
  and_more: '{shown} and {n} more'
  row: row {names}
  rows: rows {names}
  in_column: column {names}
  use: Import
  cancel: Cancel
  changed: The project changed meanwhile. Look the choices over, and import again.
  joined:
    action: Support and action in one cell (12/ 5)
    case: Support and combination in one cell (12/ 5)
  column:
    id: Support
    was: Its name in the previous revision
    method: Method
    type: Bearing type
    quantity: Quantity
    title: Description
    remarks: Remarks
    case: Combination or load case
    action: Action
    length: Length of a strip
    fixing: No fixing
    fixing_holds: What the fixing holds
    fixing_other_end: The member's other end
    fixing_height: Height of the fixing above the bearing
    fixing_pad_kept: The pad cannot wander
    fixing_tie_down: Tie-down
    fixing_description: Description of the fixing
  ask:
    loads: Say what the loads are.
    sheet: Tick a sheet to read.
    headings: The table has no headings. Add a row of headings above the values.
    id: Choose the column that names the support.
    load:
      actions: Choose the column with the characteristic reaction, or one for each action.
      design: Choose the column with the design load.
      totals: Choose the column with the characteristic or the long-term load.
    column: 'Say what these columns hold, or leave them out: {names}'
    action: 'Name the action of: {names}'
    one_force: 'Only one of these columns can be the load: {names}. With a column for each action, choose "Characteristic, by action".'
    twice: 'These columns hold the same; keep one: {names}'
    unit: 'Choose the unit of: {names}'
    label: 'Give a name to: {names}'
    rows: 'No row is left. Keep at least one value of: {names}'
    kind: 'Choose the kind of: {names}'
    psi: 'We have no ψ0 of this code for: {names}. Give it.'
    method: Choose the method.
    not_design: This method takes characteristic loads, not design values. Choose another, or import characteristic loads.
    not_totals: This method takes no characteristic totals. Choose another, or import the loads by action.
    code: Choose the code for the combinations.
    class: Choose the consequence class.
    mark: '{names} can be read two ways. Say how it is meant.'
    misread: With this decimal mark, the project's own {names} would be read a thousand times off. Retype that number first.
  notice:
    replaces_list: The table takes the place of the project's supports ({names}), with all that was typed for them.
    replaces_table: The table takes the place of {names}, which stays as it is.
    renamed: The name is taken, so the copy beside the project is called {names}.
    factors_stay: 'The project''s own factors stay, and go before the code''s: {names}'
    factors_go: 'The project''s own factors give way to the code''s: {names}'
    leaves_type: 'Not in the table, and so taken out of their type: {names}'
    type_keeps:
      method: 'These types keep their own method: {names}'
      combinations: 'These types keep their own code or class: {names}'
      actions: 'These types keep their own kinds of action: {names}'
    type_takes:
      method: 'These types get the new method too: {names}'
      combinations: 'These types get the new code and class too: {names}'
      actions: 'These types get the new kinds of action too: {names}'
refused:
  import_format: '{name} is no table that we read. Save it as XLSX, ODS or CSV.'
  import_empty: '{name} holds no table.'
  import_unread: '{name}: {cause}'
  import_forgotten: The files are no longer at hand. Close this window and choose them again.
