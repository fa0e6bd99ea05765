# The workbench's own words, laid over the notes' catalogue. Model-translated.

start:
  intro: Toets elastomeeropleggingen en maak de berekening die u ondertekent.
  calculator: Eén oplegging toetsen
  about_calculator: Typ de maten en de belastingen. De berekening volgt terwijl u typt.
  job: Een project beginnen
  about_job: In vier stappen van de uitgangspunten naar een rapport met alle steunpunten.
  import: Reacties importeren
  about_import: Uit een spreadsheet of een rekenprogramma. U kunt het bestand ook hierheen slepen.
  example: Een voorbeeld openen
  about_example: Een kleine parkeergarage met verzonnen getallen, om in rond te kijken.
  projects: Verder met een project
  private: Alles blijft op deze computer.

labels:
  was: Naam in de vorige revisie
  logo: Logo
  group: Groep
  keep_bearings: Eerdere opleggingen behouden
  rules_confirmed: Bevestigde regels
  decimal_mark: Decimaalteken van getypte getallen
  defaults: Waarden voor alle steunpunten
  stress: Spanning
  deflection: Indrukking
  min_layers: Minste lagen
  max_layers: Meeste lagen
  c_s_min: Kleinste schuifstijfheid
  lifts: Dit geval geeft trek

choices:
  comma: komma (1,5)
  point: punt (1.5)

bench:
  start_page: Naar de startpagina
  steps: Stappen
  basis: Uitgangspunten
  supports: Steunpunten
  types: Typen
  issue: Uitgifte
  onward: "Verder: {step}"
  undo: Ongedaan maken
  redo: Opnieuw
  back: Terug
  previous: Vorige
  next: Volgende
  and_more: "{names} en nog {n}"
  more_lines: De rest tonen ({n})
  count_errors: "Nog te herstellen: {n}"
  count_fail: "Voldoet niet: {n} van {total}"
  count_reserved: "Alles voldoet; onder voorwaarden: {n} van {total}"
  count_pass: "Alles voldoet: {total}"
  documents: Documenten
  code: Norm
  code_and_actions: Norm en belastingen
  factors: Partiële factoren
  no_actions: Voeg de belastingen toe waarvan u karakteristieke reacties hebt. Voor al gecombineerde belastinggevallen zijn geen belastingen en geen norm nodig.
  new_kind: Soort van de nieuwe belasting
  actions_in_basis: Belastingen bewerken
  own_combinations: "Deze hebben een eigen norm, zodat deze keuze voor hen niet geldt: {names}."
  own_actions: "Deze hebben eigen belastingen, die voorgaan: {names}."
  own_method: "Met een eigen methode: {names}."
  own_criteria: "Met eigen criteria, die voorgaan: {names}."
  basis_for_all: De uitgangspunten voor alle gebruiken
  bearings: Opleggingen
  for_all: Waarden voor alle steunpunten
  choose_file: Bestand kiezen…
  criteria_file: Criteriabestand van het bureau
  about_confirmed: Hebt u een methode of norm met de bron vergeleken? Uw naam komt dan in de plaats van ons voorbehoud.
  add_entry: Regel toevoegen
  edit_list: Lijst bewerken
  holes_and_charts: Gaten en grafieken van de fabrikant
  unfixed: Deze heeft geen verankering.
  no_fixing: Zonder deze verankering
  inherit_fixing: De verankering overnemen
  duplicate: Dupliceren
  fill_down: Omlaag doorvoeren
  open_row: Formulier en berekening
  sort: Sorteren
  filter: Filteren
  only_open: Verberg wat voldoet
  more_columns: Meer kolommen
  take_in: In het project opnemen
  grid_keys: Typ of plak. Grijze waarden zijn overgenomen. Ctrl+Enter opent de rij, Ctrl+D voert omlaag door, en Esc en dan Tab verlaat de tabel.
  provisional: "Voorlopig: getoetst op de huidige oplegging van het type, die kan veranderen zodra het hele project is berekend."
  of_type: Op de oplegging van type {name}; de berekening van dat type wordt uitgegeven.
  no_note_supports: Er is nog geen resultaat.
  no_note_types: Dit type krijgt een berekening zodra het steunpunten heeft.
  no_note_defaults: Deze waarden gelden waar een steunpunt of zijn type er geen geeft.
  grouped: Het programma heeft dit type uit de onderstaande steunpunten gevormd. Geef het een naam om het zelf te beheren.
  new_name: Nieuwe naam
  rename: Hernoemen
  sized: gedimensioneerd
  fixed: vast
  kept: behouden
  fix_size: Maat vastzetten
  free_size: Laten dimensioneren
  no_types: De opleggingen komen hier zodra er steunpunten zijn.
  types_with_errors: Steunpunten met fouten zijn weggelaten; deze opleggingen zijn dus voorlopig.
  own_types: Eigen typen
  about_types: De steunpunten van een type delen één oplegging en één berekening, en nemen zijn element, oplegvlak en verankering over.
  new_type: Naam van een nieuw type
  add_type: Type toevoegen
  move: Een steunpunt naar een ander type verplaatsen
  do_move: Verplaatsen
  no_type: (aan het programma overlaten)
  about_chart: Geef een aantal op. Het programma groepeert dan de steunpunten zonder type in zoveel opleggingen, met het kleinste volume.
  chart_kept: De eerdere opleggingen blijven behouden. De grafiek toont wat opnieuw groeperen zou geven.
  in_the_way: Wat nog in de weg staat
  nothing_in_the_way: "Niets: elk steunpunt voldoet en het titelblok is compleet."
  lacking: "Nog leeg: {names}."
  submission: Rapport
  about_build: Slaat het project op en maakt de pdf om te ondertekenen en de werkmap, in elke taal van de documenten.
  new_revision: Nieuwe revisie
  about_revision: Het laatst gemaakte rapport wordt bewaard als het uitgegeven rapport. De nieuwe revisie behoudt de opleggingen die nog voldoen, en somt de wijzigingen op.
  start_revision: Revisie beginnen
  revision_started: Revisie {revision} is begonnen en opgeslagen. Het uitgegeven rapport is bewaard.
  conflict: Het bestand is intussen gewijzigd
  about_conflict: Deze waarden zijn zowel hier als in het bestand gewijzigd. Kies welke geldt. Alle andere wijzigingen van beide blijven behouden.
  mine: Op deze pagina
  theirs: In het bestand
  settle: Verder met deze waarden
  drop_mine: Al mijn wijzigingen verwerpen

script:
  failed: Er ging iets mis in het programma. Uw wijzigingen staan hier nog.
  calculating: Bezig met rekenen…
  size: Type en maat
  utilisation: UC
  verdict: Oordeel
  incomplete: Te herstellen
  provisional: Voorlopig, tot het hele project is berekend
  open: Formulier en berekening
  cases: "{n} gevallen"
  no_rows: Voeg een steunpunt toe, plak rijen uit een spreadsheet of lees reacties in.
  none_found: Het filter laat geen steunpunt over.
  too_wide: "Er is niets geplakt: het heeft meer kolommen dan er vanaf deze cel zijn."
  from_schedule: "Deze steunpunten worden gelezen uit {name}, in de map van het project. Wijzig ze daar en de pagina volgt, of:"
  read_only: Deze steunpunten komen uit een tabel. Wijzig ze daar, of neem ze in het project op.

refused:
  in_schedule: Dit staat in de tabel. Wijzig het daar, of neem de steunpunten eerst in het project op.
  not_taken_in: De rijen van de tabel zouden in het project anders worden gelezen, en blijven dus in de tabel.
  outside: "{name} staat buiten de map van het project. Zet het daarin."
  plain_name: Geef een gewone bestandsnaam, zonder map.
  reserved_name: Windows staat geen bestand met de naam {name} toe. Kies een andere.
  suffix: "{name} is niet van de juiste soort. Kies uit: {suffixes}."
  exists: "{name} bestaat al en blijft zoals het is. Kies een andere naam."
  not_written: "{name} kon niet worden geschreven. Sluit het programma dat het open heeft, en controleer de rechten van de map en de vrije ruimte."
  read_only_file: "{name} is alleen-lezen en is dus niet opgeslagen. Uw wijzigingen staan hier nog."
  changed_on_disk: "Niet opgeslagen: het bestand is intussen gewijzigd. Uw wijzigingen staan hier nog."
  changed_meanwhile: Het project is zojuist elders gewijzigd; uw laatste stap is daarom niet uitgevoerd. Herhaal die.
  broken_file: Het projectbestand is niet te lezen. Herstel het of zet een eerdere kopie terug; de pagina volgt.
  decimal_mark: "Niet opgeslagen: {number} zou een factor duizend anders worden gelezen. Kies het decimaalteken bij Uitgangspunten."
  shared_value: "Niet opgeslagen: in het bestand delen andere een waarde die u hebt gewijzigd. Maak dat ongedaan en wijzig het in het bestand zelf."
  unsaved: Er zijn wijzigingen die niet zijn opgeslagen. Sla ze eerst op of verwerp ze.
  too_large: Dit is meer dan de grens van {most} MB.
  no_image: "{name} is geen leesbare SVG-, PNG- of JPEG-afbeelding."
  not_built: Dit is geen bestand van het laatst gemaakte rapport.
  no_supports: Er zijn er nog geen.
  unexpected: Het programma kon dit niet berekenen ({what}).
  name_needed: Geef een naam van ten hoogste 200 tekens.
  name_taken: De naam {name} is al in gebruik. Kies een andere.
  kind_needed: Kies de soort belasting.
  language_needed: De documenten hebben een taal nodig. Vink eerst een andere aan.
  several_cases: Een steunpunt met meer belastinggevallen heeft die in zijn formulier. Open de rij.
  wait: Het project is nog niet berekend. Probeer het zo opnieuw.
  not_sized: Dimensioneren kan zodra de belastingen in orde zijn.
  no_size: Geen enkele maat voldoet. {why}
  type_in_use: De steunpunten van {name} zouden de waarden ervan verliezen. Verplaats ze eerst naar een ander type.
  other_revision: Geef de nieuwe revisie een eigen naam.
  build_first: Maak eerst het rapport van deze revisie. Is het elders uitgegeven, kies dat bestand dan bij Uitgangspunten, Revisies.
