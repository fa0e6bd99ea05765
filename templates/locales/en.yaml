# The wording of the notes in English. {name} is filled in by the program, and $F_Ed$ is set as a symbol.
locale: en_GB
date_format: d MMM y
months: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec

verdicts: {pass: PASS, fail: FAIL, out-of-scope: OUT OF SCOPE}

note:
  title: Calculation note
  remarks: Remarks

block:
  name: Project
  client: Client
  support: Support
  number: Number
  author: Prepared
  checker: Checked
  revision: Revision
  date: Date
  sheet: Sheet
  of: of
  fingerprint: Input fingerprint

summary:
  pass: The bearing meets every check.
  pass_reserved: The bearing meets every check, subject to what follows.
  fail: The bearing is not adequate.
  out-of-scope: The method does not cover this bearing, so no check was made and nothing is proven.
  reserved: "{verdict}, with conditions"
  governed: "Governing: {check}, utilisation {utilisation}{where}."
  in_cases: "(Load cases: {cases})"
  check: Check
  governing: Governing check
  demand: Present
  limit: Limit
  utilisation: Utilisation
  case: Load case
  verdict: Verdict
  bearing: Bearing
  all_cases: Utilisations in every load case
  load_case: Load case
  every: all

suggestion:
  found: "The nearest size that passes is {size}, at a utilisation of {utilisation}."
  none: No size within the sizing criteria passes.
  too-large: No other size was looked for, as the sizing step is too fine.

products:
  s70: Calenberg Compact bearing S 70
  type-z: Calenberg Perforated bearing Type Z
  plain: Plain elastomeric bearing
  laminated: Laminated elastomeric bearing
  strip: strip

order:
  drilled: "holes: {holes}"
  hole_edge: "hole to edge {value}"
  height: "overall height {value}"
  cover_top: "top and bottom cover {value}"
  cover_side: "side cover {value}"
  shore: "{value} Shore A"
  G: "G = {value}"
  f_yk: "plate steel {value}"
  format: "format {name}"
  cut: cut to size
  length: "length: {value}"
  hole_centred: at the centre
  hole_spacing_a: "{value} between centres along side a"
  hole_spacing_b: "{value} between centres along side b"
  holes_symmetric: symmetric
  holes_not_placed: places not given
  fixed_faces: fixed at both faces
  hole_spacing_along: "{value} between centres along the span"
  hole_spacing_across: "{value} between centres across the span"

drawing:
  label: Plan and section of the bearing
  plan: Plan
  section: Section
  span: span
  units: "Dimensions in {unit}."
  holes: "Holes: {n} × Ø {d}, positions indicative."
  laminate: "Inner layers {layers} × {t_layer}, plates {plates} × {t_plate}, covers {cover_top} top and bottom and {cover_side} at the sides."
  laminate_to_the_edge: "Inner layers {layers} × {t_layer}, plates {plates} × {t_plate}, covers {cover_top} top and bottom. The side cover is not shown."
  concrete: The concrete is indicative.
  seat_of: "The seat is that of {id}."
  rounded: "Dimensions in {unit}, rounded."
  corbel: The edge distances are the minimum required. Of the corbel, only the seat is to scale.
  column: The seat is a column head or a wall. The edge distances are the minimum required.
  holes_placed: "Holes: {n} × Ø {d}."
  dowel: The dowel is indicative.
  smaller_seats: "The seat of {ids} has less room, and needs less: the forces on the supporting structure give the pad's place there."

inputs:
  title: Given values
  load: Loads
  bearing: Chosen dimensions
  seat: Seat
  member: Supported member
  criterion: Criteria
  changed: "changed (default: {default})"
  set: (specified)
  absent: not given
  by_support: Values by support
  by_case: Loads by case
  fixing: Fixing
  for_all: For every support

actions:
  title: Characteristic actions
  action: Action
  kind: Kind
  checked: "Combinations checked: {n}. Those that govern are shown."
  rule: "Each permanent action takes either of its factors, and prestress its one. Shrinkage and surfacing may be absent. Every possible set of variable actions is tried; those of one family lead together."
  single: † The program's makers saw it in one secondary source only.
  office: "* The office's value."
  group: "These exclude each other: {names}."
  names: Actions

codes:
  en-1990: EN 1990, recommended values
  en-1990-nl: EN 1990 with the Dutch annex
  cte: CTE DB-SE

kinds:
  permanent: permanent
  self-weight: self-weight
  prestress: prestress
  surfacing: surfacing
  shrinkage: shrinkage and creep
  dwellings: dwellings
  offices: offices
  assembly: assembly areas
  shops: shops
  storage: storage
  light-vehicles: light vehicles
  heavy-vehicles: heavy vehicles
  roof: roof
  snow: snow
  snow-high: snow, above 1000 m
  wind: wind
  temperature: temperature
  crane: crane
  traffic: traffic on a bridge

reactions:
  F: Reaction
  H: Horizontal force
  alpha: Rotation
  alpha_b: Rotation across
  u: Displacement
  u_b: Displacement across
  u_net: Displacement at the bearing
  deflection: Deflection at midspan
  strain: Shortening strain
  delta_T: Fall of temperature
  cooling: Cooling
  warming: Warming

states:
  erection: erection
  cooling: cooling
  warming: warming
  after_shrinkage: after shrinkage

# Never printed: further names that may be typed for a choice, parted by commas.
# A name that stands under two choices is refused with both readings.
also_typed:
  "yes": "true"
  "no": "false"
  none: no, no fixing
  auto: automatic
  max: maximum
  comma: decimal comma
  point: decimal point, dot, period
  si: metric
  technical: technical units
  us: US customary, imperial
  rectangle: rect
  strip: strip bearing
  round: circle
  corbel: bracket
  column: wall, column head
  fixed: given
  welded-bar: cross bar
  horizontal-loops: loops
  vertical-loops: loops
  slab: floor
  purlin: ribbed floor, floor
  beam: girder
  member: supported member
  pad: bearing, the pad
  free: not held
  held: fixed
  full: whole
  displaced: reduced
  design: design value, factored values
  characteristic: characteristic value, unfactored values
  self-weight: own weight, dead, dead load
  permanent: superimposed dead load, dead, dead load
  prestress: prestressing
  surfacing: wearing surface
  shrinkage: creep
  dwellings: dwelling, residential
  offices: office
  assembly: assembly area
  shops: shop, retail
  storage: warehouse
  light-vehicles: vehicles
  heavy-vehicles: vehicles
  roof: roofs
  traffic: bridge traffic
  crane: cranes
  aashto-a: AASHTO, AASHTO LRFD, AASHTO method A, Elastomeric bearing to AASHTO LRFD Method A
  aashto-b: AASHTO, AASHTO LRFD, AASHTO method B, Elastomeric bearing to AASHTO LRFD Method B
  en: English
  es: Spanish
  nl: Dutch
  pt: Portuguese

choices:
  full: full area
  displaced: displaced area
  design: design values
  characteristic: characteristic values
  rectangle: rectangular
  strip: strip
  round: round
  corbel: corbel
  column: column or wall
  fixed: as given
  nbr-9062: NBR 9062
  en-1992: EN 1992-1-1
  welded-bar: welded cross bar
  horizontal-loops: horizontal loops
  vertical-loops: vertical loops
  slab: slab
  purlin: purlin or ribbed floor
  beam: beam
  si: kN, mm, MPa
  technical: tf, cm, kgf/cm²
  yes: "yes"
  no: "no"
  service: service values
  us: kip, in, ksi
  a4: A4
  letter: US Letter
  member: the member
  pad: the bearing
  free: free
  held: held
  none: none

working:
  title: Verification
  no_ratio: The two cannot be compared, as the member lifts off or no resistance is left.
  general: "Verification: what holds in every case"
  case: "Verification, load case {case}"
  not_repeated: A step that is the same in a support's later combination is not repeated there.

sizing:
  title: Sizing
  searched: "Searched: {what}. Candidates: {n}."
  side: "{side} from {first} to {last} in steps of {step}"
  largest_side: "{side} as large as the seat takes"
  thicknesses: "number of thicknesses: {n}"
  laminates: "number of build-ups: {n}"
  found: "The bearing of least volume that passes every check and meets the sizing criteria is {size}."
  format: "The least cut size is {cut}. The least standard format that passes is {name}: {size}."
  format_only: "The least standard format that passes is {name}: {size}."
  no-format: "The least cut size is {cut}, and no standard format takes its place."
  largest: "The largest bearing that the seat takes is {size}."
  none: "No candidate passes. This note calculates the nearest miss, {size}."
  smaller: Next smaller candidates
  why_not: Stopped by
  out_of_scope: Outside the scope of the method
  chart: Utilisation of each check against the side along the span, with the other dimensions as chosen
  passing: Passing range
  range: "Passing range: {ranges}."
  no_range: No value of this side passes.
  conflict: "These exclude each other: {checks}."
  hopeless: "None meets this check: {checks}."
  kept: "The size {size} is kept from an earlier revision, and is checked here for the loads of this one."
  earlier: "The size {size} is that of a type from an earlier revision, and is checked here for the loads of this one."
  shared: "The size {size} is shared with other supports, to limit the number of different bearings."

types:
  type: Bearing type
  supports: Supports of this type
  chart: Volume against the number of types
  number: Number of types
  volume: Volume
  grouped: "Number of types: {n}, with {volume} in all. Giving each support its own least bearing would take {least}; number of sizes: {sizes}."
  least: No grouping into as many types has less volume.
  nearly_least: "This grouping is at most {gap} above the best one."
  about_supports: "Each check's highest utilisation. The highest of a column is bold, and that check is worked below."
  about_letters: "A letter names the case that governs:"
  count: No.

closing:
  title: "Annex: basis and sources"
  assumptions: Assumptions and departures from the sources
  changed: Criteria changed from their defaults
  omitted: Not checked
  sources: Sources
  symbols: Symbols
  program: "Calculated with {name} {version}, which no maker or standards body has certified or endorsed. Input fingerprint: {fingerprint}."
  of_an_action: "{what}, from action i"
  made_with: "Calculated with {name} {version}, which no maker or standards body has certified or endorsed."

submission:
  title: Calculation of elastomeric bearings
  all_supports: All supports
  all_pass: "Every support meets every check. Number of supports: {total}."
  some_fail: "Supports not shown to hold, {n} of {total}: {ids}"
  reserved: "Supports that pass with conditions, {n} of {total}: {ids}"
  reservations: Conditions
  more_reservations: "The summary lists the other {n}."
  sign_off: Sign-off
  name: Name
  signature: Signature
  revisions: Revisions
  description: Description
  contents: Contents
  basis: Design basis
  convention: "Side $a$ lies along the span and side $b$ across it. Compression is positive. A check holds when its utilisation is at most one: the value over its limit, or for a minimum the required over the present."
  loads_as_given: "Where a note lists no actions, its loads are as given, and this document does not derive them."
  methods: Methods
  method_use: "{method}. Number of supports: {n}."
  applies_to: "Supports: {ids}."
  summary: Summary of supports
  bill: Bill of bearings
  quantity: Quantity
  supports: Supports
  total: Total
  unproven: "Do not order for: {ids}"
  notes: Calculation notes
  sort_hint: Select a heading to sort by it.
  see_annex: The annex has the assumptions, the sources and the symbols.
  annex: "Annex: program, sources and symbols"
  changes: Changes in this revision
  hand_over: Forces on the supporting structure
  only: "(Only {ids}.)"
  some_fail_count: "Supports not shown to hold: {n} of {total}."
  reserved_count: "Supports that pass with conditions: {n} of {total}. The summary gives the conditions."
  count_types: "Bearing types: {n}."
  count_bearings: "Different bearings: {n}. Bearings in all: {total}."
  annex_brief: "Annex: program and sources"
  see_annex_brief: The annex has the assumptions and the sources. Each symbol is explained where it is given or calculated.

hand_over:
  about: "What each support passes on to the concrete: the extremes over all its load cases, which need not act together. The horizontal force acts along the span, and includes what a fixing takes."
  all_at: "They are {level}."
  level: Values
  greatest: Maximum load
  least: Minimum load
  horizontal: Horizontal force
  lifting: A negative load lifts.
  undetermined: not determined
  undetermined_for_all: "Not determined for any support: {what}."
  none: none
  Z_along: Splitting force along the span
  Z_across: Splitting force across the span
  A_s_along: Steel along the span
  A_s_across: Steel across the span
  fixings: Forces on the fixings, as design values
  fixing_H: "Fixing: horizontal"
  fixing_T: "Fixing: tension"
  places: The pad's size and place
  about_places: Side $a$ lies along the span. Distances run from the pad, or from a hole's centre, to the seat's edges; the front is towards the span. Any room to spare is shared equally.
  front: To the front
  back: To the back
  side: To each side
  holes: "Holes: front / back / left / right"
  no_seat: no seat was given
  no_room: does not fit the seat
  no_seats: "No seat was given, so the pads have no edge distances. Their sizes are in the bill of bearings."

changes:
  since: "This submission supersedes the earlier one ({what})."
  undated: undated
  added: "Supports added: {ids}."
  removed: "Supports removed: {ids}."
  what: Change
  was: Was
  now: Is now
  conditions: Other conditions; their number
  unchanged: "The other supports are unchanged. Their number: {n}."
  none: Every support is unchanged.
  marked: New or changed in this revision.
  renamed: "Supports renamed: {ids}."
  formerly: "{id} (was {earlier})"
  order: Order
  used_for: Types or supports
  ordered: Ordered so far
  needed: Needed now
  to_order: Still to order
  spare: Spare
  about_order: Ordered so far is the most on any earlier bill. Only supports that pass are counted.
  in_detail: Changes to the supports
  was_and_is: Was → is now
  new_to_it: "Supports that did not have it before: {ids}."

tables:
  out_of_scope: "- marks a bearing that is out of scope."
  s70_rectangle: "S 70, rectangular, t = {t} mm: alpha_max [‰], and sigma_Rd [N/mm²] by a and b [mm]"
  s70_strip: "S 70, strip: F_Rd [kN/m] and alpha_max [‰]"
  type_z_rectangle: "Type Z, rectangle: sigma_Rd [N/mm²], alpha_max [‰] and u_max [mm]"
  type_z_round: "Type Z, round: sigma_Rd [N/mm²], alpha_max [‰] and u_max [mm]"

workbook:
  summary: Summary
  bill: Bill of bearings
  steps: Calculation
  about: Read me
  method: Method
  size: Size
  particulars: Particulars
  id: Id
  symbol: Symbol
  meaning: Meaning
  value: Value
  unit: Unit
  formula: Formula
  source: Source
  headline: Follows the loads
  fixed: No formula follows this value
  band: "Rule chosen for {band}; it does not follow a change"
  live: Each step is a live formula over the shaded input cells. Change an input, and the steps, the utilisations and the verdicts follow.
  not_live: "These do not follow such a change:"
  not_scope: The scope of the method, the warnings and the limits on an input are not tested again.
  not_sizing: A bearing that was sized is not sized again, and the sizes in the summary and the bill stay as they were calculated.
  not_rules: A rule that was chosen by thickness, by a band, by a criterion or by a stretch of the deflection curve stays as chosen.
  not_checks: A check or a term that was left out because its load was zero (slip, rotation across the span, an imposed displacement) does not appear.
  not_combinations: Only the combinations that governed are recorded. After a change to a reaction, another may govern.
  rerun: For a result to sign, change the project and run the program again.
  height: "Height [{unit}]"
  holes: Holes
  length: "Length [{unit}]"
  hand_over: Hand-over
  order: Order
  changed: New or changed
  from_default: Default
  from_row: "{table}, row {row}, column {column}"

workbench:
  language_name: English
  language: Language
  documents_in: Documents in
  calculator: Calculator
  general: General
  more: More of the bearing
  auto: Type auto to have a dimension sized, or max to fill the seat.
  project: Project
  title_block: Title block
  settings: Settings
  defaults: Defaults
  types: Bearing types
  logo: Logo file
  supersedes: Superseded submission
  remarks: Remarks
  languages: Languages of the documents
  display_units: Units in the notes
  max_types: Maximum number of types
  save: Save
  save_as: Save as a project
  file_name: File name
  saved: Saved.
  discard: Discard
  clear: Clear
  copy: Copy
  remove: Remove
  sure: Remove this support from the project?
  replace_new: Discard the new support that is not saved yet?
  add_support: Add a support
  add_case: Add a load case
  use_reactions: Give reactions by action
  use_loads: Give load cases
  new_action: Name of a new action
  action_taken: An action has this name already. Choose another.
  strays: In the file, and not in this form
  add_action: Add the action
  example: Fill in an example
  size: Size it
  nothing_to_size: This type has no supports to size it for.
  take_suggestion: Take the suggested size
  download: Download the note
  build: Build the submission
  unsaved: The submission is built from the saved file, without your unsaved edits.
  incomplete: There is no result until the marked fields are in order.
  no_note: Open a support or a type to see its note.
  cures: What clears the conditions
  on_its_type: Checked on the present bearing of its type. Saving sizes the type anew.
  read_only: This support comes from a schedule. Change it there, and the page follows.
  grouped: This type follows from its supports, and has no values of its own.
  calculating: Calculating…
  warnings: Warnings
  conflict: The file has changed on disk meanwhile, and is left as it is. Your edits are still here.
  rebase: Apply my edits to the new version
  offline: The program does not answer. Start it again, and open its new address.
  drop: Add a schedule…
  match: Match the headings
  leave_out: (leave out)
  negate: The table has compression negative
  fill_down: A blank name is that of the row above
  one_sheet: Read this sheet only, not every one with these headings
  will_be_sized: The table gives no bearings, so they will be sized.
  replaces: The schedule takes the place of the present supports. Those that the file lists stay in it as comments.
  use: Use this schedule
  cancel: Cancel
  needed: needed
  paper: Paper

methods:
  s70: {short: S 70, name: Calenberg Compact bearing S 70}
  type-z: {short: Type Z, name: Calenberg Perforated bearing Type Z}
  nbr-9062: {short: NBR 9062, name: "Elastomeric bearing to ABNT NBR 9062:2017"}
  el-debs: {short: El Debs, name: Elastomeric bearing to El Debs (2017)}
  neoprex: {short: NEOPREX, name: "Elastomeric bearing to NEOPREX, reconstructed"}
  aashto-a:
    short: "AASHTO A"
    name: "Elastomeric bearing to AASHTO LRFD, Method A (Service I)"
  aashto-b:
    short: "AASHTO B"
    name: "Elastomeric bearing to AASHTO LRFD, Method B (Service I)"
  en-1337: {short: EN 1337-3, name: "Elastomeric bearing to EN 1337-3:2005"}

confirmable:
  s70: Calenberg S 70
  type-z: Calenberg Type Z
  nbr-9062: ABNT NBR 9062:2017
  el-debs: El Debs (2017)
  neoprex: NEOPREX
  en-1337: EN 1337-3
  en-1990: EN 1990
  en-1990-nl: NEN-EN 1990
  cte: CTE DB-SE
  aashto-a: AASHTO LRFD, 14.7.6
  aashto-b: AASHTO LRFD, 14.7.5
  en-1992: EN 1992-1-1
  nbr-6118: ABNT NBR 6118
  setra: Sétra (2007)

sources:
  Calenberg S 70:
    short: Calenberg S 70
    full: "Calenberg Ingenieure GmbH, data sheet of the Compact bearing S 70, Spanish edition, revision 0, February 2023."
  Calenberg Type Z:
    short: Calenberg Type Z
    full: "Calenberg Ingenieure GmbH, data sheet of the Perforated bearing Type Z, Dutch edition, revision 0, February 2023."
  "NBR 9062:2017":
    short: "NBR 9062:2017"
    full: ABNT NBR 9062:2017. The program's makers took its rules from the manual of TQS's elastomeric bearing calculator, which restates them, and where that is silent from OptimusViaduto (EVWTRENTINI/OptimusViaduto), ND Engenharia's program (ndengenharia) and the notes PCEB (Josileissu/PCEB), all on GitHub, and AltoQi's help for Eberick.
  El Debs (2017):
    short: El Debs (2017)
    full: El Debs (2017). The program's makers took its rules from the manual of TQS's elastomeric bearing calculator.
  "EN 1337-3:2005":
    short: "EN 1337-3:2005"
    full: EN 1337-3:2005. The program's makers took its rules from XC (xcfem/xc) and Assaflex (a-mostaani/assaflex-bearing-tool), both on GitHub, and from quotations of Sétra's guide of July 2007.
  EN 1992-1-1:
    short: EN 1992-1-1
    full: EN 1992-1-1. The program's makers took its rules from secondary sources.
  AASHTO LRFD:
    short: "AASHTO LRFD"
    full: AASHTO LRFD Bridge Design Specifications, 9th edition, section 14. The program's makers took its rules from BEToolbox, the library of the Washington State DOT (WSDOT), and held them against the published cases in allcon (ayenewdemeke/allcon, on GitHub).
  NEOPREX:
    short: NEOPREX
    full: NEOPREX, technical catalogue. The program's makers had only part of it, and took clause 10.2.6 from OptimusViaduto (EVWTRENTINI/OptimusViaduto, on GitHub).
  Sétra:
    short: Sétra
    full: Sétra, guide to laminated elastomeric bearings, July 2007. The program's makers took its rules from secondary sources.
  bearing-calcs:
    short: Program's assumption
    full: "Program's assumption: a rule that the program's makers chose, where the standard, as they had it, is silent or unclear."
  Office:
    short: Office's criterion
    full: A criterion that the office chose, in place of the source's value.
  EN 1990:
    short: EN 1990
    full: EN 1990. The program's makers took its rules from secondary sources.
  NEN-EN 1990:
    short: NEN-EN 1990
    full: EN 1990 with its Dutch annex. The program's makers took its rules from secondary sources.
  CTE DB-SE:
    short: CTE DB-SE
    full: Spanish building code (CTE), DB-SE. The program's makers took its rules from secondary sources.
  Beam theory:
    short: Beam theory
    full: Elementary beam theory.
  NBR 6118:
    short: NBR 6118
    full: ABNT NBR 6118. The program's makers took its rules from secondary sources.

# References that are not printed as the source's short name and the clause.
citations:
  CTE DB-SE, 4.2.2 (4.3): DB-SE 4.2.2, expression (4.3)

subscripts:
  req: req
  seat: seat
  min: min
  max: max
  perm: perm
  calc: calc
  once: once
  st: st
  cy: cy
  lt: lt

symbols:
  e_f: e_f
  e_s: e_s
  e_b: e_b
  α_s: α_s
  α_u: α_u
  α_b,u: α_b,u

sections:
  terms: Geometry and material
  member: Rotations and displacements of the member
  combination: Load combination
  actions: Design actions
  stresses: Stresses
  compression: Load capacity
  settlement: Deflection
  strain: Strain
  rotation: Rotation
  rotation_b: Rotation across the span
  shear: Shear deformation
  slip: Slip
  sliding: Sliding
  lift_off: Lift-off of the edge
  shear_stress: Shear stress
  stability: Stability
  plates: Steel plates
  restraint: Restraint
  reactions: Effects on the adjoining members
  seat: Fit on the seat
  concrete: Pressure on the concrete
  splitting: Splitting steel
  uplift: Uplift
  erection: Erection
  fixing: Fixing
  earlier_ids: Transverse tension by the sides' lengths

checks:
  compression:
    name: Compression
    pass: The load capacity is sufficient.
    fail: The load capacity is exceeded.
  rotation:
    name: Rotation
    pass: The bearing takes the rotation.
    fail: The rotation is too large for the bearing.
  rotation_b:
    name: Rotation across the span
    pass: The bearing takes the rotation across the span.
    fail: The rotation across the span is too large.
  rotation_resultant:
    name: Resultant rotation
    pass: The bearing takes both rotations together.
    fail: The two rotations together are too large.
  shear:
    name: Shear deformation
    pass: The bearing takes the shear deformation.
    fail: The shear deformation is too large.
  shear_g:
    name: Shear deformation, long-term
    pass: The bearing takes the long-term shear deformation.
    fail: The long-term shear deformation is too large.
  shear_force:
    name: Shear deformation with the forces
    pass: The bearing takes the shear deformation with that of the forces.
    fail: "With that of the forces, the shear deformation is too large."
  slip:
    name: Slip
    pass: The bearing does not slip.
    fail: The load is too low to keep the bearing from slipping.
  settlement:
    name: Deflection
    pass: The deflection is within its limit.
    fail: The deflection is too large.
  friction_g:
    name: Friction, long-term
    pass: Friction holds the long-term horizontal force.
    fail: Friction does not hold the long-term horizontal force.
  friction:
    name: Friction
    pass: Friction holds the horizontal force.
    fail: Friction does not hold the horizontal force.
  friction_min:
    name: Friction, minimum load
    pass: Friction holds the horizontal force under the minimum load.
    fail: Friction does not hold the horizontal force under the minimum load.
  min_stress:
    name: Minimum stress
    pass: The minimum stress keeps the bearing in place.
    fail: The minimum stress is too low to keep the bearing in place.
  lift_off_g:
    name: Lift-off, long-term
    pass: The edge stays in contact under the long-term actions.
    fail: The edge lifts off under the long-term actions.
  lift_off:
    name: Lift-off
    pass: The edge stays in contact.
    fail: The edge lifts off.
  shear_stress_g:
    name: Shear stress, long-term
    pass: The long-term shear stress is within its limit.
    fail: The long-term shear stress is too high.
  shear_stress:
    name: Shear stress
    pass: The shear stress is within its limit.
    fail: The shear stress is too high.
  stability:
    name: Stability
    pass: The bearing is stable.
    fail: The bearing is too slender.
  plates:
    name: Steel plates
    pass: The plates are thick enough.
    fail: The plates are too thin.
  strain:
    name: Total strain
    pass: The total strain is within its limit.
    fail: The total strain is too high.
  cover:
    name: "Cover"
    pass: "The covers are thin enough."
    fail: "The covers are too thick."
  live_deflection:
    name: "Deflection under live load"
    pass: "The deflection under live load is within its limit."
    fail: "The deflection under live load is too large."
  layer_strain:
    name: "Strain of a layer"
    pass: "The compressive strain is within its limit."
    fail: "The compressive strain is too high."
  static_strain:
    name: "Strain from static load"
    pass: "The strain from the static load is within its limit."
    fail: "The strain from the static load is too high."
  strain_b:
    name: "Total strain, across"
    pass: "The total strain across the span is within its limit."
    fail: "The total strain across the span is too high."
  stability_b:
    name: "Stability, across"
    pass: "The bearing is stable across the span."
    fail: "The bearing is too slender across the span."
  restraint:
    name: "Need for restraint"
    pass: "The rotation calls for no restraint."
    fail: "At this rotation the bearing must be restrained."
  restraint_b:
    name: "Need for restraint, across"
    pass: "The rotation calls for no restraint."
    fail: "At this rotation the bearing must be restrained."
  seat_length:
    name: Seat length
    pass: The bearing fits the length of the seat.
    fail: The seat is too short.
  seat_width:
    name: Seat width
    pass: The bearing fits the width of the seat.
    fail: The seat is too narrow.
  bearing_length:
    name: Bearing length
    pass: The bearing is long enough for its member.
    fail: The bearing is too short for its member.
  concrete:
    name: Concrete pressure
    pass: The concrete takes the local pressure.
    fail: The local pressure is too high for the concrete.
  uplift:
    name: Uplift
    pass: The member stays on the bearing.
    fail: The member lifts off the bearing.
  fixing:
    name: Fixing
    pass: The fixing takes its forces.
    fail: The forces exceed the fixing's resistance.

messages:
  # Scope
  s70_thickness: "S 70 is made 10, 15 and 20 mm thick, not {t}."
  type_z_thickness: "Type Z is made 15, 24, 33, 42 and 51 mm thick, not {t}."
  s70_five_t: The tables of S 70 cover no side or diameter under five times the thickness.
  s70_small_plan: In the tables of S 70, a side under 70 mm needs the other to be at least 100 mm.
  least_side: "Each side, or the diameter, must be at least {least}."
  too_many_holes: "The data sheet covers at most {most} holes."
  s70_round_holes: A round S 70 bearing may have one central hole only.
  s70_strip_holes: The data sheet covers no holes in a strip.
  holes_do_not_fit: The holes do not fit in the bearing.
  force_not_covered: "The data sheet has no rule for a horizontal force. A short-term one needs the shear stiffness for this thickness (shear_stiffness), and a long-term one a fixing that takes it (fixing)."
  type_z_strip: Type Z is made rectangular and round, not as a strip.
  type_z_hole_area: The holes may take at most 10 % of the plan.
  type_z_hole_diameter: "A hole may be at most {most} in diameter."
  type_z_hole_edge: "A hole must be at least {least} from the edge of the bearing."
  layer_too_thick: "The method covers no layer of elastomer thicker than {most}."
  layer_too_thin: "The method covers no layer of elastomer thinner than {least}."
  no_plate: The side covers leave no plate.
  modulus_range: "For this bearing the method covers a shear modulus from {least} to {most}."
  hardness_not_listed: The method has moduli for 50, 60 and 70 Shore A only. Any other rubber needs its shear modulus.
  hardness_for_plain_pads: The method takes 70 Shore A for plain pads only.
  too_squat: "Method A needs $S$²/$n$ below {limit}, and it is {value}. Method B covers this bearing."
  # Failures
  no_contact: The displacement leaves no contact area, so the checks that depend on that area cannot be met.
  uplift: The member lifts off, as its reaction is not in compression.
  no_value: A step has no finite value, so the checks that depend on it cannot be met.
  separate_stability: Past this slenderness the standard asks for a separate stability analysis, which this note does not make.
  no_size_passes: "No size within the sizing criteria passes.{conflict} The nearest miss is shown."
  only_slender_passes: "A bearing whose sides are in a ratio of over {most} would pass."
  # Warnings and conditions
  beyond_tables: "A side over {limit} lies beyond the maker's tables. Confirm the bearing with the maker."
  not_static: "The data sheet is for static, mainly permanent loads, and {actions} is a moving load of {load}. Confirm the bearing with the maker."
  s70_large_holes: The holes take more than 10 % of the plan. The data sheet sets no limit, so this threshold is the program's; confirm the bearing with the maker.
  outside_curve: "The deflection is not determined, as the stress of {stress} lies outside the given curve."
  no_format_passes: No standard format passes, so the bearing is cut to size.
  no_format_suits: The standard formats that pass do not meet the sizing criteria, so the bearing is cut to size.
  reserve_not_kept: "No size keeps the utilisation within {most}, as the office asks. The one that comes closest is taken."
  charts_with_sizing: The bearing was sized by the program. Confirm that the values read from the maker's charts hold for the chosen size.
  least_above_permanent: The minimum load is above the permanent (long-term) load. Confirm that it always acts, as the checks against sliding rely on it.
  keep_least_load: "No minimum load was given. The bearing must keep a load of at least {load} whenever it is sheared."
  keep_hole_edge: "Each hole must be at least {least} from the edge of the bearing."
  no_rotation: No rotation along the span was given, so it was taken as zero.
  missing_rotation: "No rotation was given for {actions}, a load of {load}, so it was taken as zero."
  no_movement: Neither a displacement nor a horizontal force was given, so both were taken as zero.
  nothing_moves: "No shrinkage, temperature or displacement was given for this free support. The imposed displacement in the checks is {value}."
  one_way_temperature: "The temperature ({actions}) moves the bearing one way only, by {value}. The other way was not checked."
  no_later_permanent: "The self-weight of {load} is the only permanent load. If it holds more than the bare member, erection was not checked."
  no_camber_growth: "The member is prestressed, with its axis {height} above the bearing. No growth of its camber was given, though that displaces the bearing."
  opposed_rotations: "Permanent rotations of {camber} and {sag} ({actions}) offset each other. The time when only one of them acts was not checked."
  no_short_term_load: A short-term rotation was given but no short-term load, so that load was taken as zero.
  not_in_every_case: "{subject}: given in some load cases, but left out of others and taken as zero there."
  unloaded: "The minimum load is zero: the bearing is then unloaded, and must be fixed in place."
  allowances_across: "Across the span, the allowances for skew and unevenness alone come to {total}, against a limit of {limit}. The data sheet checks one axis only, so the verdict stands."
  no_installation_error: No installation error was added, so the given rotation must include it. Sétra adds 3 mrad on a matched bed, and 10 mrad under a member set directly on the bearing.
  rotation_under_least_load: "Under the minimum load of {load} the edge would lift off, at a utilisation of {ratio}. The pass holds only if the rotation does not act with that load."
  force_governs_displacement: "The given horizontal force causes a displacement of at least {implied}, more than the given {given}. The strains take the greater; confirm that force and displacement belong together."
  force_below_displacement: "The whole horizontal force was given as {given}, but the displacement alone causes {least}. If it is a force from outside ($H_ext$), the two must be added."
  slides_on_displaced_area: Friction holds on the full area, as the method has it, but not on the displaced area.
  slides_without_short_term_load: "Friction would not hold the horizontal force under the minimum load of {load}. The pass holds only if the short-term load acts whenever that force does."
  long_term_shear: "The long-term shear deformation of {value} exceeds the {limit} that the criteria allow for it. This method checks the total only."
  outer_plates: "The method sizes a plate between two inner layers. Beside the thicker covers, the outer plates would need {needed}."
  loosened: "{subject}: the office takes {value}, which is looser than the default of {default}."
  unfactored_deformations: The office takes the rotations and displacements without their partial factors, which is looser than the default.
  no_concrete_class: "No concrete class was given. The seat must take a design pressure of {pressure}."
  near_edge: "{subject}: {value} is less than {least}, so the concrete may spall."
  hole_near_edge: "A hole is {value} from the edge, less than the thickness of {least}. This threshold is the program's; confirm the bearing with the maker."
  acts_once: "The displacement of {value} is in no check. The data sheet allows that only if the force that causes it acts just once."
  tiny_value: "{subject}: read as {value}, which is unusually small. Its unit may be wrong."
  barely_loaded: "At {value}, the load uses less than 1 % of the capacity. Its unit may be wrong."
  slender_plan: "The sides were read as {a} and {b}, a ratio of over 10. A unit may be wrong."
  no_cover: "{subject}: read as 0 mm, which leaves the steel plates bare."
  too_stiff_to_rotate: "Method A has no check of rotation. The deflection of {value} is less than the {needed} that the Texas DOT's rule asks for this rotation, so the edge may lift."
  to_be_anchored: The bearing must be anchored against sliding. That anchorage is not checked here.
  concrete_not_checked: A concrete class was given, but this method does not check the concrete under the bearing.
  least_above_characteristic: "The minimum load was read as {value}, which is above the characteristic load. One of the two may be wrong."
  # The standing of a method
  reconstruction: This method is a reconstruction on EN 1337-3, and may differ from NEOPREX's own.
  plain_pad_unconfirmed: The program's rules for plain pads (EN 1337-3, 5.4) are unconfirmed by any source that its makers could read.
  rules_confirmed: "{by} compared the rules used here with their own copy of {source}, on {date}."
  # Assumptions and departures
  load_factor: "The design load is {factor} times the characteristic load. The data sheet gives such a single factor for loads that are mainly permanent."
  own_load_factor: "The design load is {factor} times the characteristic load. This factor is the office's; the data sheet gives 1.4 only."
  static_loads: The bearing is for static, mainly permanent loads, under its general building approval.
  factored_deformations: The data sheet does not say which combination gives the rotation and the displacement. The program factors them with the load, and adds the allowances unfactored.
  sums_by_duration: "The program takes each possible set of variable actions at its full value, with and without shrinkage and surfacing. These, the permanent actions and temperature count as long-term, and the rest as short-term. What lifts lowers the load in the checks of contact and sliding only."
  permanent_swing: Permanent loads may have bent the member before it was set down. The displacement from their rotation therefore counts only where it harms.
  erection: "Erection is checked with the self-weight, the prestress and temperature alone. The member lands already bent, so their rotations do not displace the bearing."
  uplift_under_a_code: "In uplift, a permanent action that holds the member down takes its favourable factor, and at most 0.9."
  uplift_to_nbr: "In uplift, a permanent action that holds the member down takes 1.0, and every other action 1.4."
  uplift_to_aashto: "Uplift takes the factors of Strength I. The program assumes 1.4 on wind, and a dynamic allowance of 1.33 on traffic that lifts."
  simply_supported: The member is taken as simply supported, under uniform load.
  some_actions_do_not_turn: An action with neither a rotation nor a deflection is taken to cause no rotation.
  side_along_span: The data sheet takes the rotation over the shorter side. Here the side along the span is the longer one, and the rotation is checked over it.
  force_on_compact_bearing: "The data sheet has no rule for a horizontal force. The program assumes that a short-term one displaces the bearing by its shear stiffness, on top of the imposed displacement."
  two_axis_rotation: The data sheet gives no rule for rotation about two axes. Each is checked on its own side with the full allowances, and their resultant against the cap.
  s70_round: For a round bearing, the diameter stands for both sides in the rules for rotation and transverse tension, and must be at least five times the thickness and 70 mm.
  type_z_net_area: The data sheet does not say how holes count. Their area is taken off the loaded area.
  nbr_from_manual: The rules follow the TQS manual, with its misprinted clause numbers corrected. The limit of 25 mm on a layer comes from the notes PCEB.
  el_debs_variant: "As the TQS manual restates El Debs (2017): each angle stands for its tangent, and the minimum stress acts on the full area."
  modulus_from_hardness: The shear modulus follows from the hardness as in OptimusViaduto, linearly from 0.8 MPa at 50 Shore A to 1.2 MPa at 70.
  shorter_side: "The manual writes $a$ in the stress bands and the stability check. Here $a$ is the longer side, so the shorter one is used, which is safer."
  covers_as_layers: The two covers count as layers, each with its own shape factor. The default covers come from OptimusViaduto and ND Engenharia.
  imposed_displacement: An imposed displacement adds the force that causes it to the horizontal force.
  least_load_is_permanent: No minimum load was given, so it is taken as the permanent (long-term) load.
  settlement_coefficients: The manual gives no values for the coefficients of the deflection. Their defaults come from Eberick.
  settlement_linear: The shape factor enters the deflection unsquared, as in the manual. Another reading of 7.2.1.6.20, from a secondary source, squares it, which gives less.
  settlement_squared: The shape factor enters the deflection squared, after 7.2.1.6.20 in a secondary source. The manual leaves it unsquared, which gives more.
  lift_off_coefficients: The manual gives no values for the coefficients of lift-off. Their defaults come from ND Engenharia.
  displaced_area: In friction and lift-off the stress acts on the displaced area, as in Eberick and OptimusViaduto. The manual uses the full area.
  misprint_short_term_force: The manual prints the long-term force in the short-term displacement of a laminated bearing. The short-term force is used.
  misprint_tangent: The manual omits the tangent of the short-term rotation in lift-off. It is restored.
  least_rotation: "In the shear stress alone, the long-term rotation is taken as at least {least}."
  laminated_shear_stress: "The shear stress from rotation divides by 2·$h_i$·$h$, as in OptimusViaduto and ND Engenharia. The manual's 2·$h$² would understate it."
  thickest_layer: The shear stress from the load is taken in the thickest layer, which is a cover. This is the program's assumption.
  friction_under_least_load: The program assumes that the whole horizontal force can act under the minimum load. The manual has no such check.
  laminated_least_stress: The minimum stress on a laminated bearing is at least 2 MPa, as OptimusViaduto and ND Engenharia require. The manual has no such floor.
  plates_added: The manual has no check of the plates. This one and the default yield strength come from OptimusViaduto; the factor of 1.4 on the steel is the program's assumption.
  en_from_implementations: The rules are those of the programs XC and Assaflex, held against Sétra's guide.
  force_from_displacement: No horizontal force was given, so it is taken as the force that causes the displacement.
  thin_covers: "Covers of {most} or less are left out of the thickness in shear, as in Sétra's guide."
  force_and_displacement: Friction takes at least the force that the displacement causes. The program assumes that the force causes at least the displacement found with twice the shear modulus.
  force_adds_displacement: "The program assumes that a force from outside acts along the span, and adds to what the displacement does. Under a short-term force the shear modulus is doubled."
  neoprex_design_values: "The program assumes design values of {g} times the long-term plus {q} times the short-term action. The displacements follow from the forces as in NBR 9062."
  neoprex_catalogue_values: The default bulk modulus is that of the TQS manual, and stability takes the catalogue's effective thickness as OptimusViaduto gives it.
  bedding_in: "A bedding-in of {value} is added to the deflection for information, as in the TQS manual, and enters no check."
  aashto_service_values: Loads are service values (Service I) without the dynamic allowance, and displacements include their factor of 1.2 for temperature. The bearing has no holes and no bonded outer plates.
  aashto_from_reactions: Long-term actions count as static, and short-term ones as cyclic.
  aashto_cover: The thickness of the covers is the program's assumption.
  aashto_resultant: In shear and slip the program takes the resultant of the displacements along and across the span.
  aashto_force_shears: "The program adds a force from outside in slip, and checks the shear once more with the displacement that it causes. Under a short-term force the shear modulus is doubled."
  aashto_deflections: "The deflections are estimates: the standard's charts can give twice as much."
  aashto_layer_strain: The limit on the strain of a layer is that of the 7th and 10th editions.
  aashto_restraint: In the need for restraint the program takes the maximum shear modulus, which is safer.
  held_against_sway: The deck is taken as held against sway, both along the span and across it.
  back_gap: "The program assumes a gap of {gap} between the bearing and the column or beam behind it."
  edges_welded_bar: The front distance is that for a tie anchored by a welded cross bar, from the notes PCEB on NBR 9062.
  edges_horizontal_loops: The front distance is that for a tie anchored by horizontal loops, from the notes PCEB on NBR 9062.
  edges_vertical_loops: The front distance is that for a tie anchored by vertical loops, from the notes PCEB on NBR 9062.
  edges_side_as_front: The front distance follows EN 1992-1-1, 10.9.5. The program assumes the same distance at the sides.
  concrete_load_factor: For the concrete, the program assumes a design load of 1.4 times the characteristic load.
  length_for_slab: The minimum bearing length is that for a slab.
  length_for_purlin: The minimum bearing length is that for a purlin or a ribbed floor.
  length_for_beam: The minimum bearing length is that for a beam.
  spread_on_corbel: The seat is a corbel, so only its front edge limits the spread of the load along the span.
  spread_on_column: The seat is taken as a column head or a wall, so the load spreads no further than its nearer edge.
  strip_no_spread: Under a strip, no spread of the load in the concrete is counted.
  splitting_steel: The splitting steel is the transverse tension over the design strength of 500 MPa reinforcement. Its detailing is not covered.
  # Not checked
  concrete: "The concrete: the local pressure, and the reinforcement of the supporting and the supported member."
  concrete_rest: "The concrete beyond the local pressure on the seat: the corbel, its reinforcement and the supported member."
  member_edge: The ineffective end of the supported member and its allowance, $a_3$ and $Δa_3$.
  no_axis_height: The displacement that the member's rotation causes at the bearing, as the height of its axis was not given.
  no_erection: "Erection, as the self-weight of the bare member was not given apart."
  other_situations: "Wind and site loads on the bare member, a slope, and accidental and seismic situations."
  erection_least_stress: "At erection, which lasts a short time: {checks}."
  erection_contact: "At erection, as the self-weight is under {most} and under a third of the permanent load: {checks}."
  cut_outs: Cut-outs in the bearing.
  cut_outs_and_edges: Cut-outs in the bearing, and the edge distances to EN 1992.
  fire: Fire. For F90 or F120 the bearing may need a fire-protection plate.
  aashto_a_rotation: Rotation, for which Method A has no check.
  side_cover: The side cover of the plates. The method takes the gross sides.
  no_rotation_across: Rotation across the span and its allowances, as none was given.
  read_stiffness_chart: "The horizontal force, which follows from the chart of shear stiffness on page {page} of the data sheet."
  read_deflection_chart: "The deflection, which follows from the chart on page {page} of the data sheet."
  loose_when_lifted: The tie-down holds the member, but nothing keeps the pad in place, or takes the horizontal force, once the member lifts.
  fixing_rules: The rules for a fixing are the program's assumption. Its forces are design values, and the horizontal ones add by magnitude. Its resistances are the engineer's.
  fixing_design: The design of the fixing itself, the preload of bolts, prying, and forces across the span.
  fixing_factor: The horizontal force on a fixing takes a factor of {factor}.
  idle_actions: As the member is held, the movement given for {actions} does not displace the bearing.
  idle_inputs: "As the member is held, these values are not used: {inputs}."
  isolated_member: The {more} more of bearing length that an isolated member needs.
  nbr_holes: The manual has no rule for holes. Their area is taken off every area, and their edges count as free in the shape factor.
  holes_close: The gap between two holes is {value}, less than the thickness of {least}. This threshold is the program's; confirm the bearing with the maker.
  restraint_not_determined: "Restraint not determined: the member is held at both ends, and no force was given for {actions}."
  no_force_on_fixing: The member is held, and no horizontal force was given, so the force on its fixing is not determined.
  no_uplift_given: The member is tied down, and no uplift was given, so the tension in its fixing is not determined.
  share_from_defaults: This end takes {share} of the member's movement, by the project's defaults. If the member is held at its other end, this end takes it all.
  low_share: This free end takes only {share} of the member's movement. That needs a fixing, and none was given.
  holes_not_placed: The spacing of the {count} holes was not given, so the pad cannot be drilled from this note.
  no_horizontal_resistance: The fixing must take a horizontal design force of {force}. No resistance was given for it.
  no_tension_resistance: The fixing must take a design tension of {force}. No resistance was given for it.
  may_lift: The minimum load is zero, and nothing ties the member down. It must not lift.

# What each step, input and criterion is, by its id or key. An id that ends in a number is listed with _n.
steps:
  # Bearing
  a: Side along the span
  b: Side across the span
  diameter: Diameter
  t: Thickness
  holes: Number of holes
  hole_diameter: Diameter of a hole
  hole_edge: Distance from hole to edge
  strip_length: Length of the strip
  shape: Shape
  layers: Number of inner layers
  t_layer: Thickness of an inner layer
  t_plate: Thickness of a plate
  c_s: Shear stiffness, from the chart
  c_s_min: "Minimum shear stiffness, from the chart"
  deflection_curve: Deflection curve, from the chart
  stress_n: Deflection curve, stress
  deflection_n: Deflection curve, deflection
  # Loads
  F_Ed: Design load
  F_Ek: Characteristic load
  F_min: Minimum load
  lifts: The load case lifts
  F_perm: Minimum permanent load
  F_lift: Load that lifts
  F_hold: Load that holds down
  g_self: Self-weight per length of span
  H_Ed: Design horizontal force
  H_ext: "Force from outside, short-term"
  H_long: "Forces from outside, long-term"
  H_short: "Forces from outside, short-term"
  alpha: Rotation of the member
  alpha_b: Rotation across the span
  u: Horizontal displacement
  u_b: Displacement across the span
  u_once: Displacement, once only
  u_force: Displacement from the forces
  u_total: Displacement with the forces
  N_g: Long-term load
  N_q: Short-term load
  N_min: Minimum load
  N_state: Load that presses
  H_g: Long-term horizontal force
  H_q: Short-term horizontal force
  H_q_ext: Short-term forces together
  u_g: Long-term imposed displacement
  u_q: Short-term imposed displacement
  u_joint: "Imposed displacements, with signs"
  theta_g: Long-term rotation
  theta_q: Short-term rotation
  theta_g_signed: "Long-term rotation, with sign"
  theta_q_signed: "Short-term rotation, with sign"
  # Criteria
  gamma_F: Partial factor on the load
  shear_stiffness: "Shear stiffness from the chart, $t$ / $c_s$ / $c_s,min$"
  deformations: Rotations and displacements in a combination
  gamma_G: Partial factor, permanent
  gamma_G_b: Partial factor, permanent, 6.10b
  gamma_G_inf: Partial factor, permanent, favourable
  gamma_Q: Partial factor, variable
  psi_0: Combination factor
  code: Code for the combinations
  class: Consequence class
  group: Group of exclusive actions
  title: Title
  gamma_g: Partial factor, long-term
  gamma_q: Partial factor, short-term
  shore: Hardness, Shore A
  G: Shear modulus
  E: Bulk modulus
  f_yk: Yield strength of the plates
  cover_top: Top and bottom cover
  cover_side: Side cover
  K_L: Factor for the type of load
  K_f: Friction factor of the surface
  bedding_in: Bedding-in
  stress_limit_plain: Stress limit, plain bearing
  stress_limit_laminated: Stress limits, laminated, by shorter side
  stress_limit_laminated_1: Stress limit, side up to 150 mm
  stress_limit_laminated_2: Stress limit, side up to 200 mm
  stress_limit_laminated_3: Stress limit, side up to 300 mm
  stress_limit_laminated_4: Stress limit, side over 300 mm
  shear_stress_factor: Shear stress limit over $G$
  settlement_limit: Deflection limit over $h$
  settlement_exponent: Exponent of $β$ in the deflection
  shear_limit_permanent: Shear limit over $h$, long-term
  shear_limit_total: Shear limit over $h$
  k1_settlement: First coefficient of deflection
  k2_settlement: Second coefficient of deflection
  k1_lift_off: First coefficient of lift-off
  k2_lift_off: Second coefficient of lift-off
  theta_0: Rotation allowance for inaccuracies
  alpha_0: Installation error
  stress_area: Area for friction and lift-off
  step: Step of the sides
  min_side: Minimum side
  max_side: Maximum side
  max_aspect: Maximum ratio of the sides
  max_utilisation: Maximum utilisation in sizing
  thicknesses: Thicknesses to choose from
  laminates: Layer / plate / fewest / most layers
  formats: "Standard formats, name / $a$ / $b$ / layers"
  tolerance_a: Tolerance on $a$ for a format
  tolerance_b: Tolerance on $b$ for a format
  alpha_cc: Factor on the concrete strength
  # Calenberg
  A_E: Loaded area
  S: Shape factor
  sigma_Rd: Design strength
  F_Rd: Load capacity
  alpha_r: Resultant rotation of the member
  alpha_skew: Allowance for skew
  alpha_uneven: Allowance for unevenness
  alpha_total: Total rotation
  alpha_max: Allowed rotation
  alpha_b_uneven: Unevenness across the span
  alpha_b_total: Total rotation across the span
  alpha_b_max: Allowed rotation across the span
  alpha_resultant: Resultant rotation
  alpha_cap: Cap on the rotation
  u_max: Allowed shear deformation
  sigma_req: Minimum stress required
  F_req: Minimum load required
  sigma_min: Stress under the minimum load
  H: Horizontal force
  sigma_Ed: Design stress
  delta_t: Deflection
  Z_a: Transverse tension, short side
  Z_b: Transverse tension, long side
  # NBR 9062 and El Debs
  A: Plan area
  a_plate: Plate side along the span
  b_plate: Plate side across the span
  h: Thickness of elastomer
  beta: Shape factor
  beta_cover: Shape factor of a cover
  beta_min: Shape factor, thickest layer
  H_g_tot: Long-term force, with displacement
  H_q_tot: Short-term force, with displacement
  sigma_g: Long-term stress
  sigma: Total stress
  sigma_lim: Stress limit
  delta_h_layer: Deflection of an inner layer
  delta_h_cover: Deflection of a cover
  delta_h: Deflection
  delta_h_max: Allowed deflection
  a_h_g: Long-term shear deformation
  a_h_q: Short-term shear deformation
  a_h_g_max: Allowed deformation, long-term
  a_h: Total shear deformation
  a_h_joint: "Shear deformation, with signs"
  a_h_max: Allowed shear deformation
  a_contact: Length in contact
  A_c_g: Displaced area, long-term
  A_c: Displaced area
  sigma_g_contact: Long-term stress, displaced area
  sigma_contact: Stress on the displaced area
  mu_g: Coefficient of friction, long-term
  mu: Coefficient of friction
  H_g_lim: Friction capacity, long-term
  H_tot: Total horizontal force
  H_lim: Friction capacity
  sigma_n: Stress for friction, minimum load
  sigma_state: Stress under the load that presses
  mu_min: Coefficient of friction, minimum load
  H_min_lim: Friction capacity, minimum load
  tilt_g: Tilt, long-term
  tilt: Total tilt
  tilt_g_max: Allowed tilt, long-term
  tilt_max: Allowed tilt
  eps_g: Compressive strain, long-term
  eps: Compressive strain
  eps_g_cover: Strain of a cover, long-term
  eps_cover: Strain of a cover
  theta_g_used: Rotation for the shear stress
  tau_max: Allowed shear stress
  tau_n_g: Shear from load, long-term
  tau_h_g: Shear from force, long-term
  tau_theta_g: Shear from rotation, long-term
  tau_g: Shear stress, long-term
  tau_n: Shear from vertical load
  tau_h: Shear from horizontal force
  tau_theta: Shear from rotation
  tau: Total shear stress
  h_max: Maximum stable thickness
  f_s: Allowed stress in the plates
  t_plate_min: Plate thickness required
  # EN 1337-3 and NEOPREX
  T: Thickness of elastomer
  T_q: Thickness in shear
  alpha_installed: Rotation with installation error
  t_e: Effective thickness of a layer
  v: Resultant displacement
  v_total: Resultant with the forces
  v_H: Minimum displacement from the force
  v_d: Displacement for the strains
  A_r: Reduced area
  eps_c: Strain from compression
  eps_q: Strain from shear
  eps_alpha: Strain from rotation
  eps_total: Total strain
  eps_max: Allowed total strain
  eps_q_max: Allowed strain from shear
  t_plate_calc: Plate thickness for the loads
  v_z: Deflection
  F_contact: Design load that presses
  alpha_contact: "Design rotation, with signs"
  v_z_tot: Deflection with bedding-in
  v_rot: Deflection that the rotation needs
  T_stability: Effective thickness for stability
  sigma_r: Stress on the reduced area
  sigma_buckling: Buckling limit
  t_max: Maximum stable thickness
  H_v: Force that goes with the displacement
  H_d: Force for friction
  sigma_perm: Stress under the permanent load
  # Seat
  length: Length of the seat
  width: Width of the seat
  front: Edge distance at the front
  side: Edge distance at the sides
  back: Gap at the back
  kind: Kind of seat
  edge_rule: Rule for the edge distances
  cover: Concrete cover
  tie_diameter: Diameter of the tie
  tie_anchorage: Anchorage of the tie
  span: Span of the member
  member: Kind of member
  member_span: Span
  EI: Bending stiffness
  share: Share of the movement at this end
  axis_height: Height of the axis above the bearing
  expansion: Coefficient of thermal expansion
  f_ck: Strength of the concrete
  concrete: Concrete class
  f_cd: Design strength of the concrete
  sigma_c: Pressure on the concrete
  k_sigma: Relative pressure
  a_2: Ineffective edge
  delta_a_2: Allowance for deviations
  length_needed: Length required
  width_needed: Width required
  a_min: Minimum bearing length
  e_spread: Room to spread along the span
  k_spread: Gain from the spread of the load
  F_Rdu: Local capacity of the concrete
  f_yd: Design strength of the steel
  A_s_a: Splitting steel for $Z_a,d$
  A_s_b: Splitting steel for $Z_b,d$
  # AASHTO LRFD
  P_min: Minimum load
  P_state: Load that presses
  P_st: Load, static
  sigma_st: Stress, static
  eps_st: Compressive strain, static
  gamma_a_st: Strain from compression, static
  theta_st: Rotation, static
  theta_st_signed: "Rotation, static, with sign"
  u_st: Displacement, static
  gamma_r_st: Strain from rotation, static
  gamma_s_st: Strain from shear, static
  theta_b_st: Rotation, across, static
  theta_b_st_signed: "Rotation, across, static, with sign"
  u_b_st: Displacement, across, static
  gamma_r_b_st: Strain from rotation, across, static
  gamma_s_b_st: Strain from shear, across, static
  P_cy: Load, cyclic
  sigma_cy: Stress, cyclic
  eps_cy: Compressive strain, cyclic
  gamma_a_cy: Strain from compression, cyclic
  theta_cy: Rotation, cyclic
  theta_cy_signed: "Rotation, cyclic, with sign"
  u_cy: Displacement, cyclic
  gamma_r_cy: Strain from rotation, cyclic
  gamma_s_cy: Strain from shear, cyclic
  theta_b_cy: Rotation, across, cyclic
  theta_b_cy_signed: "Rotation, across, cyclic, with sign"
  u_b_cy: Displacement, across, cyclic
  gamma_r_b_cy: Strain from rotation, across, cyclic
  gamma_s_b_cy: Strain from shear, across, cyclic
  theta_tot_st: Static rotation with allowance
  gamma_tot: Total strain
  slender: First term of stability
  stocky: Second term of stability
  buckling: Stress weighted for buckling
  theta_layer: Rotation of a layer
  theta_b_tot_st: Static rotation with allowance, across
  gamma_b_tot: Total strain, across
  slender_b: First term of stability, across
  stocky_b: Second term of stability, across
  buckling_b: Stress weighted for buckling, across
  theta_layer_b: Rotation of a layer, across
  creep: Creep ratio
  creep_hardness: Creep ratio for this hardness
  fatigue_threshold: Fatigue threshold of the plates
  anchored: Anchored
  free_to_sway: Deck free to sway
  h_rt: Total thickness of elastomer
  G_min: Minimum shear modulus
  G_max: Maximum shear modulus
  cover_max: Maximum cover
  sigma_s: Total stress
  shift: Total displacement
  twice_shift: Thickness of elastomer required
  twice_shift_force: "Thickness required, with the forces"
  deflection_cy: Deflection under live load
  deflection_cy_max: Allowed deflection under live load
  deflection_lt: Long-term deflection under static load
  deflection_tot: Total deflection, without creep
  t_plate_service: Plate thickness for strength
  t_plate_fatigue: Plate thickness for fatigue
  eps_lim: Allowed compressive strain
  height: Overall height
  n_rotation: Layers that take the rotation
  gamma_a_max: Allowed strain from static load
  gamma_max: Allowed total strain
  buckling_max: Buckling limit
  eps_a: Compressive strain, weighted
  theta_layer_max: Allowed rotation of a layer
  T_Ed: Design uplift
  H_Rd: Fixing's horizontal resistance
  T_Rd: Fixing's resistance in tension
  fixing_height: Height of the fixing above the pad
  H_held: Horizontal forces on the fixing
  H_fix: Design force on the fixing
  T_fix: Design tension in the fixing
  eta_fix: Forces over resistances
  eta_max: Limit for the fixing
  hole_spacing_a: Hole spacing along the span
  hole_spacing_b: Hole spacing across the span
  hole_distance: Clear distance, hole to edge
  a_loaded: Side that counts, along the span
  b_loaded: Side that counts, across the span
  f_cd_edge: Concrete strength, edge distances
  F_greatest: Greatest design load of all cases
  Z_along: Splitting force along the span
  Z_across: Splitting force across the span
  A_s_along: Splitting steel along the span
  A_s_across: Splitting steel across the span
  fixing_holds: What the fixing holds
  fixing_other_end: The member's other end
  fixing_pad_kept: Pad glued, kerbed or cast in
  fixing_tie_down: Tied down against lifting
  fixing_description: Description of the fixing

# In place of those under steps, where every seat is a corbel.
on_a_corbel:
  length: Length of the seat
  width: Width of the seat

fixing:
  free: The member rests on the bearing, with no fixing.
  anchored: The bearing is anchored against sliding.
  other_end_free: The member is held here, and free at its other end.
  other_end_held: The member is held here and at its other end.
  pad: The bearing is fixed at both faces.
  tie_down: The member is tied down against lifting.
  pad_kept: The pad cannot wander.
  description: "Fixing: {text}."
  lapsed: "Checks that lapse for this reason: {checks}."
  lapsed_when_lifted: "Checks that lapse while a short-term action lifts: {checks}."

reading:
  title: Tables that were read
  whole: "{file}: {read}"
  partly: "{file}: {read}; left out: {left_out}"
  sheets:
    one: "{n} sheet"
    many: "{n} sheets"
  supports:
    one: "{n} support"
    many: "{n} supports"
  rows:
    one: "{n} row"
    many: "{n} rows"
  columns:
    one: "{n} column"
    many: "{n} columns"
  why:
    extremes: "{rows} of extremes from row {row}"
    sums: "{rows} of sums from row {row}"
    until: "{rows} after the table's end, from row {row}"
    only: "{rows} outside the selection"
    combinations: "{rows} of combinations"
    headings: "{rows} of headings"
    empty: "{rows} with nothing in the columns that are read, from row {row}"
    columns: "{what}"
    hidden: "{what} hidden"
    unnamed: "{what} outside the selection"
    other: "{what} with other headings"
