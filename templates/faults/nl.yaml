# Model-translated from en.yaml, which explains the placeholders.

faults:
  # Parts of other texts
  followed: "{first} {second}"
  and_more: "{shown} en nog {count}"
  from_to: "{least} tot {most}"
  did_you_mean: Bedoelt u {match}?
  use_one_of: Gebruik {choices}.
  more_errors: En nog {count} fouten.
  # Files
  unreadable: "Het bestand is niet te lezen: {cause}."
  cannot_read: "{file} is niet te lezen: {cause}."
  give_path: Kies het bestand opnieuw.
  lock_file: dit is het vergrendelbestand van een geopend document; kies het document zelf
  kind_not_read: dit soort bestand wordt niet gelezen; sla de tabel op als .xlsx, .ods of .csv
  not_a_file: het is geen bestand
  no_such_file: het bestand bestaat niet
  system_refuses: het systeem weigert het bestand te openen
  file_too_large: het is groter dan {most} MB; splits het
  record_names_file: vastgelegde invoer mag geen bestand noemen
  not_utf8: Het bestand is geen UTF-8 en is gelezen als Windows-1252. Controleer de accenten in de berekening.
  maybe_mac_roman: De accenten zijn mogelijk verkeerd gelezen; sla het bestand op als UTF-8.
  not_text: Het bestand is geen leesbare tekst. Sla het op als UTF-8.
  newer_format: Een nieuwere versie van het programma heeft dit bestand geschreven. Werk het programma bij.
  not_an_image: het is geen leesbare SVG-, PNG- of JPEG-afbeelding
  logo_left_out: "Het logo {file} is weggelaten: {cause}."
  # A project file that was edited as text
  invalid_yaml: De opbouw van het bestand klopt hier niet. Herstel de inspringing, de haakjes of de aanhalingstekens in een teksteditor.
  control_character: Het bestand bevat hier een stuurteken. Verwijder het in een teksteditor.
  comment_in_text: "De tekst in het bestand is gelezen tot de #. Typ hem hier opnieuw om {whole} te behouden."
  repeated_key: Het bestand geeft dit ook op regel {line}. Houd er één over.
  repeated_name: Dit herhaalt {other}, anders gespeld. Houd er één over.
  unknown_key: In het bestand staat {typed}, en dat is onbekend.
  comma_in_braces: Zet een waarde met een komma tussen aanhalingstekens.
  space_after_colon: Zet een spatie na de dubbele punt.
  not_a_mapping: Het bestand moet hier waarden met hun naam geven. Voer ze opnieuw in.
  recorded_size: De vastgelegde maat klopt niet met de oplegging. Verwijder deze.
  # Values
  missing: Vul dit in.
  missing_keys: Vul {keys:key} in.
  no_value: Dit heeft geen waarde. Vul het in.
  takes_one_value: Geef één waarde, geen lijst.
  not_a_list: Geef een lijst, met de waarden tussen [ en ].
  empty_list: De lijst is leeg. Vul hem in of verwijder hem.
  entry_count: De lijst heeft {count} waarden. Geef er {wanted}.
  too_long: Kort dit in tot {most} tekens.
  unknown_choice: "{typed} is onbekend. Kies {choices:choice}."
  unknown_choice_near: "{typed} is onbekend. Bedoelt u {match:choice}?"
  ambiguous_choice: "{typed} kan {choices:choice} betekenen. Kies er één."
  not_a_language: "{typed} is geen taal van de documenten. Gebruik een code zoals nl of es-MX."
  not_concrete: "{typed} is geen sterkteklasse van C12/15 tot C100/115. Schrijf C30/37, of een sterkte zoals 30 MPa."
  not_a_gauge: "{typed} is geen plaatnummer van 3 tot 20. Geef de dikte in mm of in."
  # Numbers
  not_a_number: "{typed} is geen getal."
  two_numbers: "{typed} zijn twee getallen."
  not_feet_and_inches: "{typed} is geen maat in voet en minder dan 12 inch."
  marks_make_no_number: De punten en komma's in {typed} vormen geen getal.
  give_number: Geef één getal.
  give_number_and_unit: Geef één getal, in {units}.
  two_readings: "{typed} kan {thousands} zijn, of drie decimalen hebben. Schrijf {thousands}, of zet een 0 achter de decimalen. {cure}"
  state_mark: Of geef het [decimal_mark] van het project op.
  correct_mark: Of verbeter het [decimal_mark] van het project; de andere getallen in dit bestand spreken het tegen.
  mark_inferred: "Op grond van de andere getallen is gelezen: {readings}. Geef het [decimal_mark] op om dat te bevestigen."
  read_as: "{typed} → {value}"
  three_decimals: "{value}{unit} (drie decimalen)"
  two_signs: "{typed} heeft twee tekens, en hier telt het teken. Geef één waarde."
  fraction: "{typed} is een breuk. Gebruik decimalen."
  value_is: "{typed} {cause}."
  above_zero: moet groter zijn dan nul
  not_negative: mag niet negatief zijn
  out_of_range: ligt buiten het bereik, {lower} tot {most}{unit:unit}. Controleer het getal en de eenheid
  from_above_zero: van boven 0
  from_least: van {least}
  too_small: is te klein om iets te betekenen. Schrijf 0, of controleer de eenheid
  whole_number: moet een geheel getal zijn
  compression_positive: Druk is positief. Geef trek op als [T_Ed].
  uplift_positive: Trek is hier positief.
  rise_is_warming: Geef een temperatuurstijging op als [reactions.warming].
  fall_is_cooling: Geef een temperatuurdaling op als [reactions.cooling].
  # Units
  plain_number: "{typed} moet een getal zonder eenheid zijn."
  needs_unit: "{typed} heeft een eenheid nodig: {units}."
  not_a_unit: "{unit} is geen eenheid. Gebruik {units}."
  other_kind: "{unit} is {found}; hier hoort {wanted}. Gebruik {units}."
  a_mass: "{unit} is een massa; hier hoort {wanted}. Gebruik {units}."
  doubtful_k: De k van {typed} is op meer manieren te lezen. Schrijf kN, kip of een andere eenheid van kracht.
  a_length: een lengte
  a_force: een kracht
  a_line_force: een kracht per lengte
  a_stress: een spanning
  a_rotation: een hoekverdraaiing
  a_stiffness: een buigstijfheid
  a_line_stiffness: een buigstijfheid per breedte
  a_temperature: een temperatuurverschil
  an_expansion: een uitzettingscoëfficiënt
  a_strain: een rek
  # The bearing
  missing_or_auto: Vul dit in, of typ auto.
  side_of_other_shape: Deze vorm wordt bepaald door {sides:key}. Maak dit leeg, of kies een andere vorm.
  length_of_strip: Alleen een strook heeft een lengte. Maak dit leeg, of kies een andere vorm.
  laminated_only: "{method:choice} geldt alleen voor gewapende opleggingen. Kies voor een ongewapende {others:choice}."
  plain_only: "{method:choice} geldt alleen voor ongewapende opleggingen. Kies voor een gewapende {others:choice}."
  rectangular_only: "{method:choice} geldt alleen voor rechthoekige opleggingen. Kies voor deze vorm {others:choice}."
  plain_or_laminated: Een ongewapende oplegging heeft een [t], een gewapende heeft lagen. Maak één van beide leeg.
  holes_in_plain_only: "{method:choice} kent gaten alleen in ongewapende opleggingen. Geef een [t] in plaats van lagen, of verwijder de gaten."
  no_holes_covered: "{method:choice} kent geen gaten. Kies voor gaten {others:choice}."
  idle_for_method: "{method:choice} gebruikt dit niet. Maak het leeg, of kies {others:choice}."
  may_not_be: Dit kan niet {word} zijn. Geef een waarde.
  leave_to_layers: Of laat het leeg, met auto bij [layers].
  no_holes: Er zijn geen gaten. Vul [holes] in, of maak dit leeg.
  holes_is_zero: Niet gebruikt, want er zijn geen gaten.
  one_hole: Eén gat zit in het midden. Maak dit leeg, of geef meer gaten op.
  holes_in_a_row: Twee of drie gaten staan op één rij. Houd één van beide hartafstanden over.
  four_holes: Vier gaten staan twee aan twee. Geef beide hartafstanden.
  too_many_holes: Een hartafstand geldt voor twee tot vier gaten. Geef minder gaten op.
  holes_touch: De gaten zouden elkaar raken. De hartafstand moet groter zijn dan hun diameter.
  holes_do_not_fit: De gaten passen niet. Vergroot de oplegging, of controleer hun aantal, diameter en afstanden.
  covers_leave_no_plate: Bij een zijdekking van {cover} mm blijft geen staalplaat over. Vergroot de oplegging, of verklein [cover_side].
  curve_order: Geef de punten op naar oplopende spanning, met een indrukking die niet afneemt.
  reading_incomplete: Elke aflezing heeft een dikte en een schuifstijfheid nodig.
  same_thickness: Twee aflezingen hebben dezelfde dikte. Houd er één over.
  stiffnesses_swapped: De minimale schuifstijfheid is hoger dan de andere. Verwissel ze.
  shared_chart: Dezelfde aflezingen gelden voor {methods:choice}, waarvan de grafieken verschillen. Geef elke methode haar eigen.
  layers_swapped: Het kleinste aantal lagen is hoger dan het grootste. Verwissel ze.
  missing_modulus: Vul [G] in. Kies bij een hardheid [methods.aashto-a.short].
  # The seat
  missing_edge: Vul dit in, hier of bij de criteria.
  missing_for_rule: "Vul dit in: de randafstanden van {rule:choice} hebben het nodig."
  idle_for_rule: Deze regel gebruikt dit niet. Maak het leeg, of zet [edge_rule] op “{owner:choice}”.
  strip_has_no_sides: Niet getoetst, want een strook heeft geen zijranden.
  loops_too_thick: Verticale lussen gaan tot {most} mm. Kies een andere [tie_anchorage].
  rule_needs_design_load: Deze regel vraagt een rekenwaarde van de belasting, en {method:choice} heeft die niet. Geef de randafstanden zelf op.
  # The fixing
  idle_without: Dit heeft geen zin zonder {needs}. Geef dat op, of maak dit leeg.
  needs_held_member: een verankering die het element vasthoudt
  needs_holds: "[holds]"
  needs_tie_down: "[tie_down]"
  needs_member_or_tie_down: een trekanker of een verankering die het element vasthoudt
  needs_holds_or_tie_down: "[holds] of [tie_down]"
  missing_other_end: Geef op of het andere einde van het element vrij of vast is.
  missing_height: Geef de hoogte van de verankering boven de oplegging, of 0 bij stekken erdoorheen.
  only_laminated_is_held: Alleen een gewapende oplegging kan aan haar vlakken vastzitten. Gebruik voor een gelijmde [pad_kept].
  cannot_wander: Een oplegging met gaten of een verankering kan niet wegschuiven. Maak dit leeg.
  fixing_and_anchored: Houd de verankering, en maak het criterium [anchored] leeg.
  held_member_moves: Een vastgehouden element verplaatst hier niet. Maak dit leeg, en geef de kracht die het vasthoudt op als horizontale kracht.
  missing_share: "Dit kan het vrije einde van {other} zijn. Vul [share] in: 1 als het andere einde vastzit, 0,5 als beide vrij zijn."
  # Actions and their code
  missing_kind: Kies de soort van de belasting.
  not_variable: Deze belasting is niet veranderlijk. Maak [psi_0] en [group] leeg.
  missing_code: Kies de [code].
  needs_code: "{method:choice} rekent met rekenwaarden. Kies de [code] in de stap [basis]."
  needs_class: "Kies de [class]: {classes}."
  no_classes: Deze norm kent geen klassen. Maak [class] leeg.
  no_such_factor: Deze norm kent geen {key:key}. Maak die leeg.
  needs_psi: De norm geeft geen ψ0 voor “{kind:choice}”. Vul de [psi_0] van deze belasting in, in de stap [basis].
  too_many_actions: Er zijn {count} belastingen. Geef er hoogstens {most}.
  too_many_permanent: Er zijn {count} blijvende belastingen, en {most} is het maximum. Tel er enkele bij elkaar op.
  too_many_states: De belastingen geven meer dan {most} combinaties. Tel op wat samen werkt, of geef wat elkaar uitsluit één groep.
  undeclared: De belasting {action} heeft nog geen soort. Voeg haar toe in de stap [basis].
  undeclared_near: De belasting {action} is onbekend. Bedoelt u {match}? Voeg haar anders toe in de stap [basis].
  or_leave_rows_out: Of laat haar rijen weg bij het importeren.
  idle_action: Geen steunpunt heeft deze belasting.
  # Reactions and load cases
  idle_here: Met {method:choice} gebruikt deze oplegging dit niet. Maak het leeg.
  two_ways: "{given:reaction} geven hetzelfde effect. Houd er één over."
  only_temperature: Alleen een belasting van de soort [kinds.temperature] heeft dit. Wijzig de soort, of geef [reactions.strain] op.
  needs_span: Hiervoor is de [member_span] van het element nodig. Vul die in.
  both_force_and_movement: De horizontale kracht en de verplaatsing worden opgeteld. Zijn ze één effect, zoals in een model met veren, houd er dan één over.
  read_per_fahrenheit: Gelezen als {typed} per °F, want de temperaturen zijn in °F. Schrijf 1/°F of 1/K om dat te bevestigen.
  mixed_degrees: De temperaturen zijn zowel in °F als in K. Schrijf hier 1/°F of 1/K achter.
  action_is_zero: Deze belasting heeft geen waarde en telt als nul.
  no_force: Geen belasting heeft een [reactions.F]. Geef ten minste de blijvende op.
  loads_and_reactions: Er zijn zowel belastinggevallen als oplegreacties per belasting. Houd één van beide over.
  only_span_used: Bij belastinggevallen wordt van het element alleen de overspanning gebruikt, voor het oplegvlak.
  cases_twice: De standaardwaarden hebben ook belastinggevallen. Geef ze op één plaats op.
  case_count: Er zijn {count} belastinggevallen. Geef er 1 tot {most}.
  case_name_taken: Twee belastinggevallen hebben deze naam. Hernoem er één.
  empty_case: Dit belastinggeval is leeg. Vul het in of verwijder het.
  has_both: "{given:key} zijn beide opgegeven. Houd er één over."
  missing_load: Vul {keys:key} in.
  strip_turns_across: Een strook neemt geen hoekverdraaiing dwars op. Maak dit leeg, of maak de oplegging rechthoekig.
  above_greatest: Een minimale belasting kan niet hoger zijn dan de grootste, {value} {unit:unit}.
  # Supports and types
  missing_id: Geef het steunpunt een naam.
  id_taken: Een ander steunpunt heeft deze naam al. Geef elk een eigen naam.
  missing_method: Kies een methode, hier of in de stap [basis].
  missing_supports: Er zijn nog geen steunpunten. {cure}
  no_supports_given: Voeg een steunpunt toe, of importeer een tabel.
  was_taken: "{other} heeft de vroegere naam {was} al. Houd die bij één van beide."
  idle_default: Geen steunpunt gebruikt dit.
  idle_in_type: Geen steunpunt van dit type gebruikt dit.
  idle_criterion: "{method:choice} gebruikt dit criterium niet; het is weggelaten."
  idle_and_wrong: Geen steunpunt gebruikt deze waarde, en dat zou ook niet kunnen. {cause}
  idle_type: Geen steunpunt heeft dit type.
  type_named_as_support: Het steunpunt {other} heeft deze naam ook. Hernoem het type.
  matches_no_support: "{pattern} past bij geen enkel steunpunt."
  give_id_or_pattern: Geef de naam van een steunpunt, of een patroon zoals C*.
  no_such_type: Er is geen type {name}. Kies een ander, of voeg het toe in de stap [types].
  in_two_types: "{support} zit in de typen {first} en {second}. Houd het in één type."
  differs_in_type: Dit wijkt af van {other}, en de steunpunten van {name} delen één oplegging. Maak ze gelijk, of haal dit steunpunt uit het type.
  its_type: het type
  # Sizing and grouping
  max_needs_seat: Voor max is een oplegvlak nodig. Geef de lengte en de breedte ervan, of typ auto.
  no_multiple: Er ligt geen veelvoud van {step} mm tussen {least} en {most} mm. Wijzig [step], [min_side] of [max_side].
  too_many_candidates: Een stap van {step} mm geeft te veel maten om te proberen. Verhoog [step], verlaag [max_side], of geef één zijde op.
  seat_too_small: Het oplegvlak laat {value} mm over voor {key:key}, en de kleinste zijde is {least} mm. Vergroot het oplegvlak, of verlaag [min_side].
  too_few_types: Deze steunpunten hebben ten minste {fewest} typen nodig. Verhoog [max_types].
  no_grouping_found: Er is geen indeling gevonden met {most} typen, wel met {fewest}. Verhoog [max_types].
  only_alike_share: Alleen steunpunten met gelijk product, rubber, gaten en vaste maten delen een type.
  within_criteria: Dat is binnen {rules:key}.
  nothing_to_group: "Er is niets te groeperen: daarvoor zijn steunpunten nodig zonder type, met een afmeting op auto en een maat die voldoet."
  kept_need_more: Met behoud van de eerdere opleggingen zijn er {count} nodig in plaats van {most}. Verhoog [max_types], of behoud de eerdere opleggingen niet.
  # The superseded submission
  superseded_not_found: Het vervangen rapport {file} is niet te lezen. Zet het terug, of kies het opnieuw.
  single_note: "{file} is één berekening. Kies het hele rapport."
  record_damaged: Het bestand is beschadigd of gewijzigd. Gebruik het zoals het programma het schreef.
  not_a_record: Dit bestand komt niet van dit programma. Kies een rapport dat ermee is gemaakt.
  carries_no_trace: "In deze PDF ontbreken de rekengegevens: hij komt van een ander programma, of is afgedrukt of samengevoegd. Kies het origineel."
  needs_password: De PDF vraagt een wachtwoord. Gebruik een kopie zonder.
  record_too_large: Het bestand is groter dan de grens van {most} MB.
  was_not_found: Het vervangen rapport heeft geen {was}, dus {name} telt als nieuw.
  other_number: Het vervangen rapport heeft projectnummer {number}, dus er wordt geen oplegging uit behouden.
  other_name: Het vervangen rapport heeft de projectnaam {name}. Controleer of het bij dit project hoort.
  one_number: Van dit project en het vervangen rapport heeft er maar één een nummer. Controleer of het bij dit project hoort.
  # The build
  no_output_folder: De bestandsnaam van het project geeft geen map voor de documenten. Hernoem het bestand.
  folder_taken: De map {folder} bevat de documenten van {owner}. Hernoem één van beide projecten.
  not_rendered: Het document kon niet worden gemaakt ({kind}).
  workers_failed: Het maken is afgebroken. Sluit andere programma's als het geheugen krap is, en probeer het opnieuw.
  revision_kept: De eerdere revisie is bewaard als {copy}.
  # A table: its file and its sheets
  unreadable_workbook: De werkmap is beschadigd, beveiligd of van een andere soort. Sla haar opnieuw op als .xlsx of .ods, zonder wachtwoord.
  workbook_too_large: Uitgepakt is de werkmap groter dan {most} MB. Laat alleen de tabel erin staan.
  too_many_rows: De tabel heeft meer dan {most} rijen. Splits haar.
  too_many_cells: De tabel heeft meer dan {most} cellen. Splits haar.
  invalid_csv: Deze rij is geen geldige CSV. Controleer de aanhalingstekens.
  stray_quote: Een los aanhalingsteken heeft twee rijen in deze cel samengevoegd. Verwijder het.
  field_count: Deze rij heeft {value} velden en de kop {wanted}. Let op een decimale komma of een ontbrekend leeg veld.
  no_such_sheet: "{file} heeft geen zichtbaar blad {sheet} met inhoud. Kies een ander."
  hidden_sheet: Het blad {sheet} is verborgen en is weggelaten.
  sheet_left_out: Het blad {sheet} heeft andere koppen en is weggelaten.
  actions_by_file_and_sheet: Zowel de bestanden als de bladen noemen de belasting. Houd één van beide over.
  action_named_twice: Het bestand of het blad noemt de belasting, en de kolom {column:key} ook. Houd er één over.
  absent_from_file: "{action} heeft geen rij voor {names}. Daar telt zij als afwezig."
  empty_table: Geen steunpunt heeft een waarde onder deze kop. Vul de tabel in, of laat haar weg.
  no_supports: De tabel heeft geen steunpunten. Er is een rij met koppen nodig, met rijen waarden eronder.
  # A table: its headings
  no_header: De kop ontbreekt. Zet een rij met koppen boven de waarden.
  headings_not_ours: "Niet alle koppen van de tabel zijn bekend: {found}. Importeer haar, en kies wat elke kolom is."
  heading_not_found: "{file} heeft geen kop {heading} naast de andere. Importeer de tabel opnieuw, en kies wat elke kolom is."
  heading_not_on_sheet: "{cause} Dit geldt voor het blad {sheet}: geef elk blad dezelfde koppen, of kies de bladen die gelezen worden."
  no_such_heading: De tabel heeft geen kop {heading}.
  no_such_column: Geen kolom wordt gelezen als {column:key}. Kies er een, of verwijder de eenheid en het teken ervan.
  unknown_column: De kolom {heading} is onbekend. Kies bij het importeren wat zij is, of laat haar weg.
  missing_id_column: Kies de kolom met de naam van het steunpunt.
  repeats: "{name} herhaalt {other}. Houd er één over."
  repeats_column: Dit herhaalt kolom {letters}. Houd er één over.
  heading_twice: "{heading} staat boven de kolommen {columns}. Geef elk een eigen kop."
  column_twice: De kolom {heading} is voor twee dingen gekozen. Houd er één over.
  support_and_case: "{heading} bevat een steunpunt en zijn belastinggeval, zoals {example}. Kies deze kolom ook voor de belasting of het belastinggeval."
  column_left_out: "De kolom {heading} is weggelaten, vanwege de #."
  empty_column: De kolom {heading} bevat geen waarde.
  no_heading: "{typed} staat onder geen enkele kop. Geef de kolom een kop, of maak haar leeg."
  values_above_header: Deze rij met waarden staat boven de kop. Zet de kop bovenaan, of verwijder de rij als het een titel is.
  title_rows: "Rijen boven de kop zijn als titel opgevat: {count}, vanaf {first}."
  header_repeated: Deze rij herhaalt de kop en is weggelaten.
  other_header: Deze rij heeft andere koppen of eenheden. Zet die tabel op een eigen blad, of laat het importeren erboven eindigen.
  row_is_heading: "{heading} is als tussenkop opgevat; de rij is weggelaten."
  # A table: its units and signs
  unknown_unit: "{unit} is geen eenheid. Geef er een zoals kN, tf of mm."
  column_unit: De tabel geeft {column:key} in {stated}, niet in {unit}. Verbeter de eenheid bij het importeren.
  unit_from_title: De kolom is gelezen in {unit}, zoals de titel {heading} zegt. Is dat geen eenheid, zet er dan een in de kolomkop.
  unit_read_as: De tabel geeft {column:key} in {stated}; dat is gelezen als {unit}.
  two_units: De kop zegt {stated} en deze rij {unit}. Houd één eenheid over.
  heading_scales: De kop {heading} verschaalt de getallen. Exporteer ze in een gewone eenheid zoals kN.
  permanent_loads_lift: De blijvende belastingen lichten elk steunpunt op. Is druk in de tabel negatief, vink dat dan aan bij het importeren.
  every_load_lifts: Elke belasting licht haar steunpunt op. {cure}
  tick_negative: Is druk in de tabel negatief, vink dat dan aan bij het importeren.
  untick_negative: Haal bij het importeren het vinkje voor negatieve druk weg.
  # A table: its cells
  format_unit_unknown: De cel toont {typed}, en {unit} is geen bekende eenheid. Toon er een zoals kN, of geen.
  format_scales: De cel toont {typed}, een verschaald getal. Geef haar de notatie Standaard.
  format_other_unit: De cel toont {typed}, maar de kolom is in {unit}. Maak ze gelijk.
  unreadable_format: Door de notatie van de cel is het getal onzeker. Geef haar de notatie Standaard.
  conditional_format: Voorwaardelijke opmaak kan hier een ander getal of een andere eenheid tonen. Verwijder die.
  formula_without_value: Deze formule heeft geen opgeslagen waarde. Open de werkmap, laat haar herberekenen en sla haar op.
  stale_formulas: De formules in {cells} kunnen verouderd zijn. Open de werkmap, laat haar herberekenen en sla haar op.
  cell_is_date: De cel bevat een datum. Maak er een getal of tekst van, en typ de waarde opnieuw.
  cell_error: De cel bevat de fout {typed}. Herstel de formule.
  struck_text: Gelezen als {typed}, zonder het doorgehaalde {dropped}.
  # A table: its rows
  row_still_read: Deze rij {why}, en is toch gelezen. Verwijder haar om haar weg te laten.
  row_is_struck: heeft doorgehaalde cellen
  row_starts_with: begint met {mark}
  row_without_id: Deze rij noemt geen steunpunt. Vul het in, of vink bij het importeren [fill_down] aan.
  row_without_action: "{key:reaction} hoort bij een belasting, en deze rij noemt er geen. Vul de belasting in."
  action_twice: De belasting {action} staat er twee keer, eerst in rij {line}. Houd er één over.
  id_elsewhere: Dit steunpunt staat ook in “{other}”. Houd het op één blad, of geef elk een eigen naam.
  second_title: "{typed} is weggelaten, want rij {line} geeft dit al."
  rows_disagree: "{typed} wijkt af van {value} in rij {line}. Maak ze gelijk, of geef deze rij een eigen steunpunt."
  fixing_cells: Dit steunpunt heeft ook andere cellen voor de verankering. Maak die leeg, of deze.
  no_slash: "{typed} heeft geen / tussen steunpunt en belastinggeval. Herstel dat, of laat het importeren bij deze rij eindigen."
  totals: "Rijen weggelaten als totalen of extremen: {count}, vanaf {first}."
  sub_totals: "{first} is als subtotaal opgevat. De rijen {rows} zijn weggelaten."
  rows_after_end: "Rijen weggelaten na het einde van de tabel: {count}, vanaf {first}."
  end_drops_supports: Alle rijen van {names} staan na het einde van de tabel. Daarvoor wordt niets getoetst.
  support_in_foot: Dit kan een rij van een steunpunt zijn, maar zij staat bij de totalen vanaf rij {start}. Zet haar hoger, of laat het importeren bij die rij eindigen.
  no_end_row: Geen rij bevat {wanted}, waar het importeren moet eindigen. Verbeter dat, of maak het leeg.
  no_row_with: Geen rij heeft {wanted} onder {heading}. Verbeter de selectie van rijen.
  almost_kept: "{typed} is bijna {kept}, dat in de selectie zit. Spel ze hetzelfde."
  filter_twice: De selectie van rijen noemt één kolom twee keer. Houd er één over.
  blank_in_filter: "Deze rijen zijn leeg in de kolom van de selectie en zijn weggelaten: {rows}."
  rows_left_out: "Rijen weggelaten {why}: {count}."
  outside_selection: buiten de selectie
  marked_as_combinations: als combinaties, gemerkt met (C)
  all_rows_of: Het zijn alle rijen van {names}; daarvoor wordt niets getoetst.
  superseded_in_output: Het vervangen rapport zou worden overschreven. Kopieer het uit de uitvoermap en kies de kopie.
  same_revision: Het vervangen rapport heeft dezelfde revisie als dit project. Verhoog de revisie.
  cannot_write: "{file} kan niet worden gewijzigd. {cure}"
  close_the_file: "Sluit het programma waarin het open staat, controleer de rechten van de map en probeer het opnieuw."
  free_space: Maak schijfruimte vrij en probeer het opnieuw.
  clear_the_way: Verplaats het bestand of de map die in de weg staat en probeer het opnieuw.

cures:
  no_rotation: Vul {subject:key} in; 0 mag ook.
  missing_rotation: Geef {actions} een hoekverdraaiing of een doorbuiging, of het element zijn [EI]; een hoekverdraaiing van 0 mag ook.
  no_movement: Vul {subject:key} in, of een andere verplaatsing of horizontale kracht; 0 mag ook.
  nothing_moves: Voeg krimp of temperatuur toe, met de verplaatsing, of met de verkorting of afkoeling en de overspanning; een verplaatsing van 0 bij een belasting mag ook.
  one_way_temperature: Geef {actions} zowel [reactions.cooling] als [reactions.warming], of voeg een temperatuur toe die de andere kant op werkt; 0 mag ook.
  no_later_permanent: Beperk {actions} tot het kale element, en geef wat het draagt op als belasting van de soort [kinds.permanent]; 0 kN mag ook.
  no_camber_growth: Geef de toename van de opbuiging op als [reactions.alpha] bij krimp, negatief voor meer opbuiging; 0 mag ook.
  opposed_rotations: Geef het kale element de soort [kinds.self-weight], de opbuiging [kinds.prestress], en wat later komt [kinds.permanent].
  restraint_not_determined: Geef {actions} de [reactions.H] uit de raamwerkberekening; 0 mag ook.
  no_force_on_fixing: Geef de kracht op de verankering op als {subject:key}; 0 mag ook.
  no_uplift_given: Vul [T_Ed] in; 0 mag ook.
  may_lift: Vul [T_Ed] in; 0 mag ook.
  share_from_defaults: "Vul [share] in bij het steunpunt of zijn type: 1 als het element aan het andere einde vastzit."
  low_share: Zit het element hier vast, geef dat dan op bij [inputs.fixing] en maak [share] leeg; geef anders 0,5 of meer.
  holes_not_placed: Vul [hole_spacing_b] of [hole_spacing_a] in; bij vier gaten beide.
  not_in_every_case: Vul {subject:key} in bij elk belastinggeval; 0 mag ook.
  no_short_term_load: Vul {subject:key} in; 0 mag ook.
  no_installation_error: Vul het criterium [alpha_0] in; 0 betekent dat de hoekverdraaiing die al bevat.
  force_below_displacement: Geef een kracht van buiten op als [H_ext]; die wordt opgeteld. [H_Ed] is de hele kracht en mag leeg blijven.
  force_governs_displacement: Geef de verplaatsing die bij [H_Ed] hoort, of geef een kracht van buiten op als [H_ext].
  keep_hole_edge: Vul de hartafstand van de gaten in, of [hole_edge].
  no_concrete_class: Vul de [concrete] van het oplegvlak in, zoals C30/37.
  tiny_value: Controleer de eenheid van {subject:key}, of van de waarden waaruit dit volgt; of typ 0.
  barely_loaded: Controleer de eenheid van de belasting, of kies een kleinere oplegging.
  slender_plan: Controleer de eenheden van de zijden, of maak van de oplegging een strook.
  no_cover: Geef het criterium {subject:key} een waarde boven 0.
  least_above_permanent: Geef een minimale belasting die niet hoger is dan de blijvende.
  least_above_characteristic: Geef een [F_min] die niet hoger is dan de [F_Ek].
  no_horizontal_resistance: Vul [H_Rd] in.
  no_tension_resistance: Vul [T_Rd] in.
  beyond_tables: Kies zijden die in de tabellen van de fabrikant staan.
  allowances_across: Verklein [b], of vergroot [t].
  s70_large_holes: Vergroot de oplegging, of geef minder of kleinere gaten op.
  hole_near_edge: Vergroot de oplegging of verklein de hartafstand van de gaten; maak zonder hartafstand [hole_edge] ten minste gelijk aan de dikte.
  holes_close: Vergroot de hartafstand van de gaten, of verklein [t].
  not_static: Gebruik een gewapende oplegging, zoals volgens EN 1337-3, of laat de fabrikant deze bevestigen voor {actions}.
  acts_once: Geef de verplaatsing op als [u] om haar te laten toetsen, en maak [u_once] leeg.
  charts_with_sizing: Geef de stijfheid per dikte op bij de criteria, of typ de gekozen maat met de aflezingen uit de grafiek daarvoor.
  slides_on_displaced_area: Vergroot de oplegging, of zet het criterium [stress_area] op [choices.displaced].
  long_term_shear: Kies een dikkere oplegging, of herstel het criterium [shear_limit_permanent].
  outer_plates: Vergroot [t_plate], of verklein [cover_top].
  too_stiff_to_rotate: Kies een kortere of dikkere oplegging, of [methods.aashto-b.short], dat de hoekverdraaiing toetst.
  to_be_anchored: Zet [anchored] op [choices.no] om de oplegging zonder verankering te laten toetsen.
  concrete_not_checked: Toets het beton elders, en maak [concrete] leeg.
  near_edge: Vergroot {subject:key} tot 20 mm of meer.
  unloaded: Geef de werkelijke minimale belasting, of geef bij [inputs.fixing] op hoe de oplegging op haar plaats blijft.
  reserve_not_kept: Verruim de criteria voor het dimensioneren of het oplegvlak, of verhoog [max_utilisation].
  loosened: Maak {subject:key} leeg, tenzij het bureau bewust van de standaardwaarde afwijkt.
  unfactored_deformations: Maak het criterium [deformations] leeg, tenzij het bureau bewust van de standaardwaarde afwijkt.
  reconstruction: Kies EN 1337-3, of vergelijk de regels met de NEOPREX-catalogus en leg in de stap [basis] vast dat u ze bevestigt.
  plain_pad_unconfirmed: Vergelijk de regels met EN 1337-3, 5.4, en leg in de stap [basis] vast dat u ze bevestigt.
  rotation_under_least_load: Kies een dikkere oplegging, geef de lage belasting op als eigen belastinggeval, of geef oplegreacties per belasting op.
  slides_without_short_term_load: Vergroot de oplegging, of geef [H_q] op in een belastinggeval met de [N_q] en de [N_min] die tegelijk werken.
  keep_least_load: Vul [F_min] in.

labels:
  basis: Uitgangspunten
  types: Typen
  fill_down: Een lege naam is die van de rij erboven
  decimal_mark: Decimaalteken
  id: Steunpunt
  action: Belasting
  case: Belastinggeval
  name: Naam
  source: Bron
  by: Bevestigd door
  stress: Spanning
  min_layers: Kleinste aantal lagen
  max_layers: Grootste aantal lagen

joints:
  and: en
  or: of

places:
  sheet: blad “{name}”
  row: rij {number}
  line: regel {number}
