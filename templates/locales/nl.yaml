# The wording of the notes in Dutch (Netherlands), model-translated from en.yaml.
# {name} is filled in by the program, and $F_Ed$ is set as a symbol.
locale: nl_NL
date_format: dd-MM-y
months: jan feb mrt apr mei jun jul aug sep okt nov dec

verdicts: {pass: VOLDOET, fail: VOLDOET NIET, out-of-scope: BUITEN TOEPASSINGSGEBIED}

note:
  title: Statische berekening
  remarks: Opmerkingen

block:
  name: Project
  client: Opdrachtgever
  support: Steunpunt
  number: Nummer
  author: Opgesteld
  checker: Gecontroleerd
  revision: Revisie
  date: Datum
  sheet: Blad
  of: van
  fingerprint: Controlecode

summary:
  pass: De oplegging voldoet aan alle toetsen.
  pass_reserved: De oplegging voldoet aan alle toetsen, onder de volgende voorwaarden.
  fail: De oplegging voldoet niet.
  out-of-scope: De methode geldt niet voor deze oplegging; er is dus niets getoetst en niets aangetoond.
  reserved: "{verdict}, onder voorwaarden"
  governed: "Maatgevend: {check}, UC {utilisation}{where}."
  in_cases: "(Belastinggevallen: {cases})"
  check: Toets
  governing: Maatgevend
  demand: Aanwezig
  limit: Grens
  utilisation: Unity check (UC)
  case: Geval
  verdict: Oordeel
  bearing: Oplegging
  all_cases: Unity checks per belastinggeval
  load_case: Belastinggeval
  every: alle

suggestion:
  found: "De dichtstbijzijnde maat die voldoet is {size}, met een unity check van {utilisation}."
  none: Binnen de dimensioneringscriteria voldoet geen enkele maat.
  too-large: Er is geen andere maat gezocht, omdat de stapgrootte te klein is.

products:
  s70: Calenberg compacte oplegging S 70
  type-z: Calenberg Vlakke Gat-oplegging Type Z
  plain: Ongewapende elastomeeroplegging
  laminated: Gewapende elastomeeroplegging
  strip: strook

order:
  drilled: "gaten: {holes}"
  hole_edge: "randafstand gat {value}"
  height: "totale hoogte {value}"
  cover_top: "deklaag boven en onder {value}"
  cover_side: "zijdekking {value}"
  shore: "{value} Shore A"
  G: "G = {value}"
  f_yk: "vloeigrens staalplaten {value}"
  format: "formaat {name}"
  cut: op maat gesneden
  length: "lengte: {value}"
  hole_centred: in het midden
  hole_spacing_a: hartafstand {value} langs zijde a
  hole_spacing_b: hartafstand {value} langs zijde b
  holes_symmetric: symmetrisch
  holes_not_placed: plaats niet opgegeven
  fixed_faces: aan beide vlakken bevestigd
  hole_spacing_along: "h.o.h. {value} in de overspanningsrichting"
  hole_spacing_across: "h.o.h. {value} dwars op de overspanning"

drawing:
  label: Bovenaanzicht en doorsnede van de oplegging
  plan: Bovenaanzicht
  section: Doorsnede
  span: overspanning
  units: "Maten in {unit}."
  holes: "Gaten: {n} × Ø {d}, plaats indicatief."
  laminate: "Binnenlagen {layers} × {t_layer}, staalplaten {plates} × {t_plate}, deklaag boven en onder {cover_top}, zijdekking {cover_side}."
  laminate_to_the_edge: "Binnenlagen {layers} × {t_layer}, staalplaten {plates} × {t_plate}, deklaag boven en onder {cover_top}. De zijdekking is niet getekend."
  concrete: Het beton is indicatief getekend.
  seat_of: "Het oplegvlak is dat van {id}."
  rounded: "Maten in {unit}, afgerond."
  corbel: De randafstanden zijn de minimaal vereiste. Van de console is alleen het oplegvlak op schaal.
  column: Het oplegvlak is een kolomkop of een wand. De randafstanden zijn de minimaal vereiste.
  holes_placed: "Gaten: {n} × Ø {d}."
  dowel: De stek is indicatief getekend.
  smaller_seats: "Het oplegvlak van {ids} is kleiner en vraagt minder: de plaats van de oplegging staat bij de krachten op de ondersteunende constructie."

inputs:
  title: Gegevens
  load: Belastingen
  bearing: Gekozen afmetingen
  seat: Oplegvlak
  member: Ondersteund element
  criterion: Criteria
  changed: "gewijzigd (standaard: {default})"
  set: (voorgeschreven)
  absent: niet opgegeven
  by_support: Waarden per steunpunt
  by_case: Belastingen per geval
  fixing: Verankering
  for_all: Voor elk steunpunt

actions:
  title: Karakteristieke belastingen
  action: Belasting
  kind: Soort
  checked: "Getoetste combinaties: {n}. De maatgevende zijn weergegeven."
  rule: "Elke blijvende belasting is gunstig en ongunstig beschouwd, voorspanning met één factor. Krimp en afwerking kunnen ontbreken. Elke mogelijke combinatie van veranderlijke belastingen is onderzocht; die van één soort zijn samen overheersend."
  single: † Door de makers van het programma in slechts één secundaire bron aangetroffen.
  office: "* Waarde van het bureau."
  group: "Deze sluiten elkaar uit: {names}."
  names: Belastingen

codes:
  en-1990: EN 1990, aanbevolen waarden
  en-1990-nl: NEN-EN 1990 met de nationale bijlage
  cte: CTE DB-SE

kinds:
  permanent: blijvend
  self-weight: eigen gewicht
  prestress: voorspanning
  surfacing: afwerking
  shrinkage: krimp en kruip
  dwellings: woonruimten
  offices: kantoorruimten
  assembly: bijeenkomstruimten
  shops: winkelruimten
  storage: opslagruimten
  light-vehicles: lichte voertuigen
  heavy-vehicles: zware voertuigen
  roof: dak
  snow: sneeuw
  snow-high: sneeuw, boven 1000 m
  wind: wind
  temperature: temperatuur
  crane: kraan
  traffic: verkeer op een brug

reactions:
  F: Oplegreactie
  H: Horizontale kracht
  alpha: Hoekverdraaiing
  alpha_b: Hoekverdraaiing dwars
  u: Verplaatsing
  u_b: Verplaatsing dwars
  u_net: Verplaatsing bij de oplegging
  deflection: Doorbuiging in het midden
  strain: Krimpverkorting
  delta_T: Temperatuurdaling
  cooling: Afkoeling
  warming: Opwarming

states:
  erection: montage
  cooling: afkoeling
  warming: opwarming
  after_shrinkage: na krimp

# Never printed: further names that may be typed for a choice, parted by commas.
# A name that stands under two choices is refused with both readings.
also_typed:
  "yes": waar
  "no": neen, onwaar
  none: nee, geen verankering
  auto: automatisch
  max: maximaal, maximum
  comma: komma
  point: punt
  si: metrisch
  technical: technisch
  us: Amerikaans
  rectangle: rechthoek, rechthoekige
  strip: oplegstrook, strookoplegging
  round: ronde, cirkel, cirkelvormig
  corbel: consoles, nok
  column: kolom, wand, kolomkop
  fixed: opgegeven
  welded-bar: dwarsstaaf
  horizontal-loops: lussen
  vertical-loops: lussen
  slab: vloerplaat, vloer
  purlin: gording, ribbenvloer, vloer
  beam: balk
  member: element
  pad: oplegging
  free: los
  held: vast
  full: volledig
  displaced: gereduceerd
  design: rekenwaarde
  characteristic: karakteristiek
  self-weight: eigengewicht
  permanent: blijvende belasting, rustende belasting
  prestress: voorspankracht
  surfacing: slijtlaag
  shrinkage: krimp, kruip
  dwellings: wonen, woning, woningen
  offices: kantoor, kantoren
  assembly: bijeenkomst
  shops: winkel, winkels
  storage: opslag
  light-vehicles: voertuigen
  heavy-vehicles: voertuigen
  roof: daken
  traffic: verkeer
  crane: kranen
  aashto-a: AASHTO methode A, Elastomeeroplegging volgens AASHTO LRFD methode A
  aashto-b: AASHTO methode B, Elastomeeroplegging volgens AASHTO LRFD methode B
  en: Engels
  es: Spaans
  nl: Nederlands
  pt: Portugees

choices:
  full: volledige oppervlakte
  displaced: gereduceerde oppervlakte
  design: rekenwaarden
  characteristic: karakteristieke waarden
  rectangle: rechthoekig
  strip: strook
  round: rond
  corbel: console
  column: kolom of wand
  fixed: zoals opgegeven
  nbr-9062: NBR 9062
  en-1992: EN 1992-1-1
  welded-bar: aangelaste dwarsstaaf
  horizontal-loops: horizontale lussen
  vertical-loops: verticale lussen
  slab: plaat
  purlin: gording of ribbenvloer
  beam: ligger
  si: kN, mm, MPa
  technical: tf, cm, kgf/cm²
  yes: ja
  no: nee
  service: gebruikswaarden
  us: kip, in, ksi
  a4: A4
  letter: US Letter
  member: het element
  pad: de oplegging
  free: vrij
  held: vastgezet
  none: geen

working:
  title: Toetsing
  no_ratio: Toetsen is niet mogelijk, omdat het element loskomt of er geen weerstand overblijft.
  general: "Toetsing: wat in alle gevallen geldt"
  case: "Toetsing, belastinggeval {case}"
  not_repeated: "Een stap die in een latere combinatie van hetzelfde steunpunt gelijk is, is daar niet herhaald."

sizing:
  title: Dimensionering
  searched: "Onderzocht: {what}. Varianten: {n}."
  side: "{side} van {first} tot en met {last} in stappen van {step}"
  largest_side: "{side} zo groot als het oplegvlak toelaat"
  thicknesses: "aantal dikten: {n}"
  laminates: "aantal combinaties van lagen en platen: {n}"
  found: "De oplegging met het kleinste volume die aan alle toetsen en aan de dimensioneringscriteria voldoet, is {size}."
  format: "De kleinste snijmaat is {cut}. Het kleinste standaardformaat dat voldoet is {name}: {size}."
  format_only: "Het kleinste standaardformaat dat voldoet is {name}: {size}."
  no-format: "De kleinste snijmaat is {cut}; geen standaardformaat komt daarvoor in de plaats."
  largest: "De grootste oplegging die op het oplegvlak past, is {size}."
  none: "Geen enkele variant voldoet. Berekend is de variant die het minst tekortschiet, {size}."
  smaller: Eerstvolgende kleinere varianten
  why_not: Valt af op
  out_of_scope: Buiten het toepassingsgebied van de methode
  chart: Unity check per toets als functie van de zijde in de overspanningsrichting, met de overige afmetingen zoals gekozen
  passing: Bereik dat voldoet
  range: "Bereik dat voldoet: {ranges}."
  no_range: Geen enkele waarde van deze zijde voldoet.
  conflict: "Deze sluiten elkaar uit: {checks}."
  hopeless: "Geen enkele voldoet aan deze toets: {checks}."
  kept: "De maat {size} is behouden uit een eerdere revisie en is hier getoetst op de belastingen van deze revisie."
  earlier: "De maat {size} is die van een type uit een eerdere revisie en is hier getoetst op de belastingen van deze revisie."
  shared: "De maat {size} is gedeeld met andere steunpunten, om het aantal verschillende opleggingen te beperken."

types:
  type: Oplegtype
  supports: Steunpunten van dit type
  chart: Volume per aantal typen
  number: Aantal typen
  volume: Volume
  grouped: "Aantal typen: {n}, samen {volume}. Met voor elk steunpunt de kleinste oplegging zou dat {least} zijn; aantal maten: {sizes}."
  least: Geen indeling in evenveel typen heeft een kleiner volume.
  nearly_least: "Deze indeling ligt ten hoogste {gap} boven de beste."
  about_supports: Per toets de hoogste unity check. De hoogste van een kolom is vet en is hierna uitgewerkt.
  about_letters: "Een letter noemt het maatgevende geval:"
  count: Aantal

closing:
  title: "Bijlage: grondslagen en bronnen"
  assumptions: Aannamen en afwijkingen ten opzichte van de bronnen
  changed: Criteria die afwijken van de standaardwaarde
  omitted: Niet getoetst
  sources: Bronnen
  symbols: Symbolen
  program: "Berekend met {name} {version}, dat door geen enkele fabrikant of normalisatie-instelling is gecertificeerd of onderschreven. Controlecode: {fingerprint}."
  of_an_action: "{what}, door belasting i"
  made_with: "Berekend met {name} {version}, dat door geen enkele fabrikant of normalisatie-instelling is gecertificeerd of onderschreven."

submission:
  title: Berekening van elastomeeropleggingen
  all_supports: Alle steunpunten
  all_pass: "Elk steunpunt voldoet aan alle toetsen. Aantal steunpunten: {total}."
  some_fail: "Steunpunten waarvan niet is aangetoond dat ze voldoen, {n} van {total}: {ids}"
  reserved: "Steunpunten die onder voorwaarden voldoen, {n} van {total}: {ids}"
  reservations: Voorwaarden
  more_reservations: "Het overzicht vermeldt de overige {n}."
  sign_off: Ondertekening
  name: Naam
  signature: Handtekening
  revisions: Revisies
  description: Omschrijving
  contents: Inhoud
  basis: Uitgangspunten
  convention: "Zijde $a$ ligt in de overspanningsrichting en zijde $b$ dwars daarop. Druk is positief. Aan een toets is voldaan als de unity check ten hoogste één is: de waarde gedeeld door de grens, of bij een minimum het vereiste gedeeld door het aanwezige."
  loads_as_given: "Noemt een berekening geen karakteristieke belastingen, dan zijn de belastingen overgenomen zoals opgegeven en hier niet afgeleid."
  methods: Methoden
  method_use: "{method}. Aantal steunpunten: {n}."
  applies_to: "Steunpunten: {ids}."
  summary: Overzicht van de steunpunten
  bill: Stuklijst opleggingen
  quantity: Aantal
  supports: Steunpunten
  total: Totaal
  unproven: "Niet bestellen voor: {ids}"
  notes: Statische berekeningen
  sort_hint: Kies een kolomkop om daarop te sorteren.
  see_annex: De bijlage bevat de aannamen, de bronnen en de symbolen.
  annex: "Bijlage: programma, bronnen en symbolen"
  changes: Wijzigingen in deze revisie
  hand_over: Krachten op de ondersteunende constructie
  only: "(Alleen {ids}.)"
  some_fail_count: "Steunpunten waarvan niet is aangetoond dat ze voldoen: {n} van {total}."
  reserved_count: "Steunpunten die onder voorwaarden voldoen: {n} van {total}. De voorwaarden staan in het overzicht."
  count_types: "Oplegtypen: {n}."
  count_bearings: "Verschillende opleggingen: {n}. Opleggingen in totaal: {total}."
  annex_brief: "Bijlage: programma en bronnen"
  see_annex_brief: De bijlage bevat de aannamen en de bronnen. Elk symbool is verklaard waar het is gegeven of berekend.

hand_over:
  about: "Wat elk steunpunt aan het beton afdraagt: de uitersten over alle belastinggevallen, die niet gelijktijdig hoeven op te treden. De horizontale kracht werkt in de overspanningsrichting, met inbegrip van die op een verankering."
  all_at: "Het zijn {level}."
  level: Waarden
  greatest: Maximale belasting
  least: Minimale belasting
  horizontal: Horizontale kracht
  lifting: Een negatieve belasting werkt opwaarts.
  undetermined: niet bepaald
  undetermined_for_all: "Voor geen enkel steunpunt bepaald: {what}."
  none: geen
  Z_along: Splijtkracht langs
  Z_across: Splijtkracht dwars
  A_s_along: Wapening langs
  A_s_across: Wapening dwars
  fixings: Krachten op de verankeringen, als rekenwaarden
  fixing_H: "Verankering: horizontaal"
  fixing_T: "Verankering: trek"
  places: Afmetingen en plaats van de oplegging
  about_places: Zijde $a$ ligt in de overspanningsrichting (langs). De afstanden lopen van de oplegging, of het hart van een gat, tot de randen van het oplegvlak; de voorzijde is die van de overspanning. Overmaat is gelijk verdeeld.
  front: Tot de voorrand
  back: Tot de achterrand
  side: Tot elke zijrand
  holes: "Gaten: voor / achter / links / rechts"
  no_seat: geen oplegvlak opgegeven
  no_room: past niet op het oplegvlak
  no_seats: "Er is geen oplegvlak opgegeven, dus er zijn geen randafstanden. De afmetingen staan in de stuklijst."

changes:
  since: "Dit rapport vervangt het vorige ({what})."
  undated: zonder datum
  added: "Toegevoegde steunpunten: {ids}."
  removed: "Vervallen steunpunten: {ids}."
  what: Wijziging
  was: Was
  now: Is nu
  conditions: Andere voorwaarden; aantal
  unchanged: "De overige steunpunten zijn ongewijzigd. Aantal: {n}."
  none: Alle steunpunten zijn ongewijzigd.
  marked: Nieuw of gewijzigd in deze revisie.
  renamed: "Hernoemde steunpunten: {ids}."
  formerly: "{id} (was {earlier})"
  order: Bestelling
  used_for: Typen of steunpunten
  ordered: Al besteld
  needed: Nu nodig
  to_order: Nog te bestellen
  spare: Overtollig
  about_order: Al besteld is het hoogste aantal op een eerdere stuklijst. Alleen steunpunten die voldoen tellen mee.
  in_detail: Wijzigingen per steunpunt
  was_and_is: Was → is nu
  new_to_it: "Steunpunten die deze oplegging eerder niet hadden: {ids}."

tables:
  out_of_scope: "- staat voor een oplegging buiten het toepassingsgebied."
  s70_rectangle: "S 70, rechthoekig, t = {t} mm: toelaatbare hoekverdraaiing alpha_max [‰] en druksterkte sigma_Rd [N/mm²] naar a en b [mm]"
  s70_strip: "S 70, strook: draagvermogen F_Rd [kN/m] en toelaatbare hoekverdraaiing alpha_max [‰]"
  type_z_rectangle: "Type Z, rechthoekig: druksterkte sigma_Rd [N/mm²], hoekverdraaiing alpha_max [‰] en afschuiving u_max [mm]"
  type_z_round: "Type Z, rond: druksterkte sigma_Rd [N/mm²], hoekverdraaiing alpha_max [‰] en afschuiving u_max [mm]"

workbook:
  summary: Overzicht
  bill: Stuklijst opleggingen
  steps: Berekening
  about: Toelichting
  method: Methode
  size: Afmetingen
  particulars: Specificaties
  id: Id
  symbol: Symbool
  meaning: Betekenis
  value: Waarde
  unit: Eenheid
  formula: Formule
  source: Bron
  headline: Volgt de belasting
  fixed: Geen enkele formule rekent met deze waarde
  band: "Regel gekozen voor {band}; past zich niet aan bij een wijziging"
  live: Elke stap is een formule die rekent met de gekleurde invoercellen. Bij een wijziging van de invoer worden de stappen, de unity checks en de oordelen bijgewerkt.
  not_live: "Het volgende wordt daarbij niet bijgewerkt:"
  not_scope: Het toepassingsgebied van de methode, de waarschuwingen en de grenzen aan de invoer worden niet opnieuw gecontroleerd.
  not_sizing: Een gedimensioneerde oplegging wordt niet opnieuw gedimensioneerd, en de afmetingen in het overzicht en de stuklijst blijven zoals ze zijn berekend.
  not_rules: Een regel die is gekozen op grond van de dikte, een interval, een criterium of een deel van de inveringscurve blijft zoals gekozen.
  not_checks: Een toets of term die is weggelaten omdat de belasting nul was (glijden, hoekverdraaiing in dwarsrichting, een opgelegde verplaatsing), verschijnt niet.
  not_combinations: Alleen de combinaties die maatgevend waren, zijn opgenomen. Na wijziging van een reactie kan een andere maatgevend zijn.
  rerun: Wijzig het project en voer het programma opnieuw uit voor een resultaat dat kan worden ondertekend.
  height: "Hoogte [{unit}]"
  holes: Gaten
  length: "Lengte [{unit}]"
  hand_over: Oplegkrachten
  order: Bestelling
  changed: Nieuw of gewijzigd
  from_default: Standaardwaarde
  from_row: "{table}, rij {row}, kolom {column}"

workbench:
  language_name: Nederlands
  language: Taal
  documents_in: Documenten in het
  calculator: Rekenblad
  general: Algemeen
  more: Meer over de oplegging
  auto: Typ auto om een maat te laten bepalen, of max om het oplegvlak te vullen.
  project: Project
  title_block: Titelblok
  settings: Instellingen
  defaults: Standaardwaarden
  types: Oplegtypen
  logo: Logobestand
  supersedes: Vervangen rapport
  remarks: Opmerkingen
  languages: Talen van de documenten
  display_units: Eenheden in de berekeningen
  max_types: Maximaal aantal typen
  save: Opslaan
  save_as: Opslaan als project
  file_name: Bestandsnaam
  saved: Opgeslagen.
  discard: Verwerpen
  clear: Leegmaken
  copy: Kopiëren
  remove: Verwijderen
  sure: Dit steunpunt uit het project verwijderen?
  replace_new: Het nieuwe steunpunt dat nog niet is opgeslagen verwerpen?
  add_support: Steunpunt toevoegen
  add_case: Belastinggeval toevoegen
  use_reactions: Reacties per belasting opgeven
  use_loads: Belastinggevallen opgeven
  new_action: Naam van een nieuwe belasting
  action_taken: Er is al een belasting met deze naam. Kies een andere.
  strays: In het bestand, en niet in dit formulier
  add_action: Belasting toevoegen
  example: Voorbeeld invullen
  size: Dimensioneren
  nothing_to_size: Dit type heeft geen steunpunten om het voor te dimensioneren.
  take_suggestion: Voorgestelde maat overnemen
  download: Berekening downloaden
  build: Rapport maken
  unsaved: Het rapport wordt gemaakt uit het opgeslagen bestand, zonder uw niet-opgeslagen wijzigingen.
  incomplete: Er is geen resultaat zolang de gemarkeerde velden niet in orde zijn.
  no_note: Open een steunpunt of een type om de berekening te zien.
  cures: Wat de voorwaarden opheft
  on_its_type: Getoetst op de huidige oplegging van het type. Bij opslaan wordt het type opnieuw gedimensioneerd.
  read_only: Dit steunpunt komt uit een tabel. Wijzig het daar; de pagina volgt.
  grouped: Dit type volgt uit de steunpunten en heeft geen eigen waarden.
  calculating: Bezig met rekenen…
  warnings: Waarschuwingen
  conflict: Het bestand is intussen op schijf gewijzigd en blijft zoals het is. Uw wijzigingen staan hier nog.
  rebase: Mijn wijzigingen op de nieuwe versie toepassen
  offline: Het programma antwoordt niet. Start het opnieuw en open het nieuwe adres.
  drop: Tabel toevoegen…
  match: Koppel de kolomkoppen
  leave_out: (weglaten)
  negate: In de tabel is druk negatief
  fill_down: Een lege naam is die van de rij erboven
  one_sheet: Alleen dit blad lezen, niet elk blad met deze koppen
  will_be_sized: De tabel geeft geen opleggingen; die worden dus gedimensioneerd.
  replaces: De tabel vervangt de huidige steunpunten. Die in het bestand staan, blijven daar als commentaar.
  use: Deze tabel gebruiken
  cancel: Annuleren
  needed: vereist
  paper: Papier

methods:
  s70: {short: S 70, name: Calenberg compacte oplegging S 70}
  type-z: {short: Type Z, name: Calenberg Vlakke Gat-oplegging Type Z}
  nbr-9062: {short: NBR 9062, name: "Elastomeeroplegging volgens ABNT NBR 9062:2017"}
  el-debs: {short: El Debs, name: Elastomeeroplegging volgens El Debs (2017)}
  neoprex: {short: NEOPREX, name: "Elastomeeroplegging volgens NEOPREX, gereconstrueerd"}
  aashto-a:
    short: "AASHTO A"
    name: "Elastomeeroplegging volgens AASHTO LRFD, methode A (Service I)"
  aashto-b:
    short: "AASHTO B"
    name: "Elastomeeroplegging volgens AASHTO LRFD, methode B (Service I)"
  en-1337: {short: EN 1337-3, name: "Elastomeeroplegging volgens EN 1337-3:2005"}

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
    full: "Calenberg Ingenieure GmbH, productblad van de compacte oplegging S 70, Spaanse uitgave, revisie 0, februari 2023."
  Calenberg Type Z:
    short: Calenberg Type Z
    full: "Calenberg Ingenieure GmbH, productblad van de Vlakke Gat-oplegging Type Z, Nederlandse uitgave, revisie 0, februari 2023."
  "NBR 9062:2017":
    short: "NBR 9062:2017"
    full: ABNT NBR 9062:2017. De makers van het programma hebben de regels ontleend aan de handleiding van de TQS-rekenmodule voor elastomeeropleggingen en, waar die niets vermeldt, aan OptimusViaduto (EVWTRENTINI/OptimusViaduto), het programma van ND Engenharia (ndengenharia) en het dictaat PCEB (Josileissu/PCEB), alle op GitHub, en de documentatie van AltoQi bij Eberick.
  El Debs (2017):
    short: El Debs (2017)
    full: El Debs (2017). De makers van het programma hebben de regels ontleend aan de handleiding van de TQS-rekenmodule voor elastomeeropleggingen.
  "EN 1337-3:2005":
    short: "EN 1337-3:2005"
    full: EN 1337-3:2005. De makers van het programma hebben de regels ontleend aan XC (xcfem/xc) en Assaflex (a-mostaani/assaflex-bearing-tool), beide op GitHub, en aan citaten uit de leidraad van Sétra van juli 2007.
  EN 1992-1-1:
    short: EN 1992-1-1
    full: EN 1992-1-1. De makers van het programma hebben de regels ontleend aan secundaire bronnen.
  AASHTO LRFD:
    short: "AASHTO LRFD"
    full: AASHTO LRFD Bridge Design Specifications, 9e editie, hoofdstuk 14. De makers van het programma hebben de regels ontleend aan BEToolbox, de bibliotheek van het Washington State DOT (WSDOT), en vergeleken met de gepubliceerde voorbeelden in allcon (ayenewdemeke/allcon, op GitHub).
  NEOPREX:
    short: NEOPREX
    full: NEOPREX, technische catalogus. De makers van het programma hadden slechts een deel ervan, en hebben paragraaf 10.2.6 ontleend aan OptimusViaduto (EVWTRENTINI/OptimusViaduto, op GitHub).
  Sétra:
    short: Sétra
    full: Sétra, leidraad voor gewapende elastomeeropleggingen, juli 2007. De makers van het programma hebben de regels ontleend aan secundaire bronnen.
  bearing-calcs:
    short: Aanname programma
    full: "Aanname programma: een regel die de makers van het programma hebben gekozen, waar de norm volgens hun bronnen niets vermeldt of onduidelijk is."
  Office:
    short: Bureaucriterium
    full: Een criterium dat het bureau heeft gekozen, in plaats van de waarde uit de bron.
  EN 1990:
    short: EN 1990
    full: EN 1990. De makers van het programma hebben de regels ontleend aan secundaire bronnen.
  NEN-EN 1990:
    short: NEN-EN 1990
    full: NEN-EN 1990 met de nationale bijlage. De makers van het programma hebben de regels ontleend aan secundaire bronnen.
  CTE DB-SE:
    short: CTE DB-SE
    full: Spaanse bouwvoorschriften (CTE), DB-SE. De makers van het programma hebben de regels ontleend aan secundaire bronnen.
  Beam theory:
    short: Liggertheorie
    full: Elementaire liggertheorie.
  NBR 6118:
    short: NBR 6118
    full: ABNT NBR 6118. De makers van het programma hebben de regels ontleend aan secundaire bronnen.

# References that are not printed as the source's short name and the clause.
citations:
  CTE DB-SE, 4.2.2 (4.3): DB-SE 4.2.2, uitdrukking (4.3)

subscripts:
  req: nodig
  seat: opl
  min: min
  max: max
  perm: blijv
  calc: ber
  once: eenm
  st: st
  cy: cy
  lt: lang

symbols:
  e_f: e_voor
  e_s: e_zij
  e_b: e_achter
  α_s: α_s
  α_u: α_o
  α_b,u: α_b,o

sections:
  terms: Geometrie en materiaal
  member: Hoekverdraaiingen en verplaatsingen van het element
  combination: Belastingcombinatie
  actions: Rekenwaarden van de belastingen
  stresses: Spanningen
  compression: Draagvermogen
  settlement: Invering
  strain: Rek
  rotation: Hoekverdraaiing
  rotation_b: Hoekverdraaiing in dwarsrichting
  shear: Afschuifvervorming
  slip: Glijden
  sliding: Glijden
  lift_off: Loskomen van de rand
  shear_stress: Schuifspanning
  stability: Stabiliteit
  plates: Staalplaten
  restraint: Verankering
  reactions: Krachten op de aansluitende elementen
  seat: Maatvoering oplegvlak
  concrete: Oplegdruk op het beton
  splitting: Splijtwapening
  uplift: Opwaartse kracht
  erection: Montage
  fixing: Verankering
  earlier_ids: Splijtkracht naar de lengte van de zijden

checks:
  compression:
    name: Druk
    pass: Het draagvermogen is voldoende.
    fail: Het draagvermogen wordt overschreden.
  rotation:
    name: Hoekverdraaiing
    pass: De oplegging kan de hoekverdraaiing opnemen.
    fail: De hoekverdraaiing is te groot voor de oplegging.
  rotation_b:
    name: Hoekverdraaiing dwars
    pass: De oplegging kan de hoekverdraaiing in dwarsrichting opnemen.
    fail: De hoekverdraaiing in dwarsrichting is te groot.
  rotation_resultant:
    name: Resulterende hoekverdraaiing
    pass: De oplegging kan beide hoekverdraaiingen samen opnemen.
    fail: De twee hoekverdraaiingen samen zijn te groot.
  shear:
    name: Afschuifvervorming
    pass: De oplegging kan de afschuifvervorming opnemen.
    fail: De afschuifvervorming is te groot.
  shear_g:
    name: Afschuifvervorming, langdurig
    pass: De oplegging kan de langdurige afschuifvervorming opnemen.
    fail: De langdurige afschuifvervorming is te groot.
  shear_force:
    name: Afschuiving met de krachten
    pass: "De oplegging neemt de afschuiving op, ook die door de krachten."
    fail: Met die door de krachten is de afschuiving te groot.
  slip:
    name: Glijden
    pass: De oplegging glijdt niet.
    fail: De belasting is te laag om glijden van de oplegging te voorkomen.
  settlement:
    name: Invering
    pass: De invering blijft binnen de grenswaarde.
    fail: De invering is te groot.
  friction_g:
    name: Wrijving, langdurig
    pass: De wrijving neemt de langdurige horizontale kracht op.
    fail: De wrijving kan de langdurige horizontale kracht niet opnemen.
  friction:
    name: Wrijving
    pass: De wrijving neemt de horizontale kracht op.
    fail: De wrijving kan de horizontale kracht niet opnemen.
  friction_min:
    name: Wrijving, minimale belasting
    pass: De wrijving neemt de horizontale kracht op bij de minimale belasting.
    fail: De wrijving neemt de horizontale kracht niet op bij de minimale belasting.
  min_stress:
    name: Minimale drukspanning
    pass: De minimale drukspanning houdt de oplegging op haar plaats.
    fail: De minimale drukspanning is te laag om de oplegging op haar plaats te houden.
  lift_off_g:
    name: Loskomen, langdurig
    pass: De rand blijft aanliggen onder de langdurige belastingen.
    fail: De rand komt los onder de langdurige belastingen.
  lift_off:
    name: Loskomen
    pass: De rand blijft aanliggen.
    fail: De rand komt los.
  shear_stress_g:
    name: Schuifspanning, langdurig
    pass: De langdurige schuifspanning blijft binnen de grenswaarde.
    fail: De langdurige schuifspanning is te hoog.
  shear_stress:
    name: Schuifspanning
    pass: De schuifspanning blijft binnen de grenswaarde.
    fail: De schuifspanning is te hoog.
  stability:
    name: Stabiliteit
    pass: De oplegging is stabiel.
    fail: De oplegging is te slank.
  plates:
    name: Staalplaten
    pass: De staalplaten zijn dik genoeg.
    fail: De staalplaten zijn te dun.
  strain:
    name: Totale rek
    pass: De totale rek blijft binnen de grenswaarde.
    fail: De totale rek is te groot.
  cover:
    name: "Deklaag"
    pass: "De deklagen zijn dun genoeg."
    fail: "De deklagen zijn te dik."
  live_deflection:
    name: "Invering door verkeer"
    pass: "De invering door verkeer blijft binnen de grens."
    fail: "De invering door verkeer is te groot."
  layer_strain:
    name: "Stuik van een laag"
    pass: "De stuik blijft binnen de grens."
    fail: "De stuik is te groot."
  static_strain:
    name: "Rek door statische belasting"
    pass: "De rek door de statische belasting blijft binnen de grens."
    fail: "De rek door de statische belasting is te groot."
  strain_b:
    name: "Totale rek, dwars"
    pass: "De totale rek in dwarsrichting blijft binnen de grens."
    fail: "De totale rek in dwarsrichting is te groot."
  stability_b:
    name: "Stabiliteit, dwars"
    pass: "De oplegging is stabiel in dwarsrichting."
    fail: "De oplegging is te slank in dwarsrichting."
  restraint:
    name: "Noodzaak van verankering"
    pass: "De hoekverdraaiing vereist geen verankering."
    fail: "Bij deze hoekverdraaiing moet de oplegging worden verankerd."
  restraint_b:
    name: "Noodzaak van verankering, dwars"
    pass: "De hoekverdraaiing vereist geen verankering."
    fail: "Bij deze hoekverdraaiing moet de oplegging worden verankerd."
  seat_length:
    name: Lengte oplegvlak
    pass: De oplegging past binnen de lengte van het oplegvlak.
    fail: Het oplegvlak is te kort.
  seat_width:
    name: Breedte oplegvlak
    pass: De oplegging past binnen de breedte van het oplegvlak.
    fail: Het oplegvlak is te smal.
  bearing_length:
    name: Opleglengte
    pass: De opleglengte is voldoende voor het element.
    fail: De opleglengte is te klein voor het element.
  concrete:
    name: Oplegdruk beton
    pass: Het beton kan de plaatselijke oplegdruk opnemen.
    fail: De plaatselijke oplegdruk is te hoog voor het beton.
  uplift:
    name: Oplichten
    pass: Het element blijft op de oplegging.
    fail: Het element komt los van de oplegging.
  fixing:
    name: Verankering
    pass: De verankering neemt haar krachten op.
    fail: De krachten overschrijden de weerstand van de verankering.

messages:
  # Scope
  s70_thickness: "S 70 is leverbaar in dikten van 10, 15 en 20 mm, niet van {t}."
  type_z_thickness: "Type Z is leverbaar in dikten van 15, 24, 33, 42 en 51 mm, niet van {t}."
  s70_five_t: De tabellen van S 70 gelden niet voor een zijde of diameter kleiner dan vijfmaal de dikte.
  s70_small_plan: Bij een zijde kleiner dan 70 mm moet de andere volgens de tabellen van S 70 ten minste 100 mm zijn.
  least_side: "Elke zijde, of de diameter, moet ten minste {least} zijn."
  too_many_holes: "Het productblad geldt voor ten hoogste {most} gaten."
  s70_round_holes: Een ronde oplegging S 70 mag slechts één gat hebben, in het midden.
  s70_strip_holes: Het productblad voorziet niet in gaten in een strook.
  holes_do_not_fit: De gaten passen niet in de oplegging.
  force_not_covered: "Het productblad kent geen regel voor een horizontale kracht. Een kortdurende vraagt de afschuifstijfheid bij deze dikte (shear_stiffness), een langdurige een verankering die haar opneemt (fixing)."
  type_z_strip: Type Z is rechthoekig en rond leverbaar, niet als strook.
  type_z_hole_area: De gaten mogen ten hoogste 10 % van de oppervlakte innemen.
  type_z_hole_diameter: "De diameter van een gat mag ten hoogste {most} zijn."
  type_z_hole_edge: "Een gat moet ten minste {least} van de rand van de oplegging liggen."
  layer_too_thick: "De methode geldt niet voor elastomeerlagen dikker dan {most}."
  layer_too_thin: "De methode geldt niet voor elastomeerlagen dunner dan {least}."
  no_plate: De zijdekking laat geen ruimte over voor een staalplaat.
  modulus_range: "Voor deze oplegging geldt de methode bij een glijdingsmodulus van {least} tot {most}."
  hardness_not_listed: De methode kent alleen moduli voor 50, 60 en 70 Shore A. Voor ander rubber is de glijdingsmodulus nodig.
  hardness_for_plain_pads: De methode staat 70 Shore A alleen toe voor ongewapende opleggingen.
  too_squat: "Methode A vereist $S$²/$n$ kleiner dan {limit}; hier is dat {value}. Methode B geldt wel voor deze oplegging."
  # Failures
  no_contact: Door de verplaatsing blijft er geen contactvlak over, zodat niet kan worden voldaan aan de toetsen die daarvan afhangen.
  uplift: Het element komt los van de oplegging, want de reactie is geen druk.
  no_value: Een rekenstap heeft geen eindige waarde, zodat niet kan worden voldaan aan de toetsen die daarvan afhangen.
  separate_stability: Boven deze slankheid vraagt de norm een afzonderlijke stabiliteitsanalyse, die geen deel uitmaakt van deze berekening.
  no_size_passes: "Geen enkele maat binnen de dimensioneringscriteria voldoet.{conflict} De maat die het dichtst in de buurt komt is getoond."
  only_slender_passes: "Een oplegging met een zijdeverhouding boven {most} zou voldoen."
  # Warnings and conditions
  beyond_tables: "Een zijde groter dan {limit} valt buiten de tabellen van de fabrikant. Leg de oplegging ter goedkeuring voor aan de fabrikant."
  not_static: "Het productblad geldt voor statische, overwegend blijvende belastingen, en {actions} is een mobiele belasting van {load}. Stem de oplegging af met de fabrikant."
  s70_large_holes: De gaten nemen meer dan 10 % van de oppervlakte in. Het productblad stelt geen grens, dus deze drempel is een aanname van het programma; leg de oplegging ter goedkeuring voor aan de fabrikant.
  outside_curve: "De invering is niet bepaald, want de spanning van {stress} ligt buiten de opgegeven curve."
  no_format_passes: Geen enkel standaardformaat voldoet, dus de oplegging wordt op maat gesneden.
  no_format_suits: De standaardformaten die voldoen passen niet binnen de dimensioneringscriteria; de oplegging wordt op maat gesneden.
  reserve_not_kept: "Geen enkele maat houdt de unity check binnen {most}, zoals het bureau vraagt. De maat die daar het dichtst bij komt is gekozen."
  charts_with_sizing: De oplegging is door het programma gedimensioneerd. Ga na of de waarden uit de grafieken van de fabrikant gelden voor de gekozen maat.
  least_above_permanent: De minimale belasting is groter dan de blijvende. Ga na of die minimale belasting altijd aanwezig is, want de toetsen op glijden berusten erop.
  keep_least_load: "Er is geen minimale belasting opgegeven. Zolang de oplegging op afschuiving wordt belast, moet een verticale belasting van ten minste {load} aanwezig zijn."
  keep_hole_edge: "Elk gat moet ten minste {least} van de rand van de oplegging liggen."
  no_rotation: Er is geen hoekverdraaiing in de overspanningsrichting opgegeven; daarvoor is nul aangehouden.
  missing_rotation: "Voor {actions}, een belasting van {load}, is geen hoekverdraaiing opgegeven; daarvoor is nul aangehouden."
  no_movement: Er is geen verplaatsing en geen horizontale kracht opgegeven; voor beide is nul aangehouden.
  nothing_moves: "Voor dit vrije steunpunt is geen krimp, temperatuur of verplaatsing opgegeven. De opgelegde verplaatsing in de toetsen is {value}."
  one_way_temperature: "De temperatuur ({actions}) verplaatst de oplegging in één richting, over {value}. De andere richting is niet getoetst."
  no_later_permanent: "Het eigen gewicht van {load} is de enige blijvende belasting. Omvat het meer dan het kale element, dan is de montage niet getoetst."
  no_camber_growth: "Het element is voorgespannen, met de zwaartelijn {height} boven de oplegging. De toename van de zeeg is niet opgegeven, hoewel die de oplegging verplaatst."
  opposed_rotations: "De blijvende hoekverdraaiingen van {camber} en {sag} ({actions}) werken elkaar tegen. De fase waarin er maar één werkt, is niet getoetst."
  no_short_term_load: Er is wel een kortdurende hoekverdraaiing opgegeven, maar geen kortdurende belasting; daarvoor is nul aangehouden.
  not_in_every_case: "{subject}: in sommige belastinggevallen opgegeven, maar in andere niet; daar is nul aangehouden."
  unloaded: "De minimale belasting is nul: de oplegging is dan onbelast en moet worden vastgezet."
  allowances_across: "In dwarsrichting bedragen alleen al de toeslagen voor scheefstand en onvlakheid {total}, bij een grens van {limit}. Het productblad toetst slechts één as, zodat het oordeel blijft staan."
  no_installation_error: Er is geen plaatsingsafwijking bijgeteld; de opgegeven hoekverdraaiing moet die dus bevatten. Sétra rekent 3 mrad bij een passend aangestort bed en 10 mrad onder een element dat direct op de oplegging wordt geplaatst.
  rotation_under_least_load: "Bij de minimale belasting van {load} zou de rand loskomen, met een unity check van {ratio}. Het oordeel geldt alleen als de hoekverdraaiing niet samen met die belasting optreedt."
  force_governs_displacement: "De opgegeven horizontale kracht geeft een verplaatsing van ten minste {implied}, meer dan de opgegeven {given}. Voor de rekken is de grootste aangehouden; ga na of kracht en verplaatsing bij elkaar horen."
  force_below_displacement: "De totale horizontale kracht is opgegeven als {given}, maar de verplaatsing alleen geeft al {least}. Is het een uitwendige kracht ($H_ext$), dan moeten beide worden opgeteld."
  slides_on_displaced_area: De wrijving voldoet op de volledige oppervlakte, zoals de methode voorschrijft, maar niet op de gereduceerde oppervlakte.
  slides_without_short_term_load: "Bij de minimale belasting van {load} zou de wrijving de horizontale kracht niet opnemen. Het oordeel geldt alleen als de kortdurende belasting steeds samen met die kracht optreedt."
  long_term_shear: "De langdurige afschuifvervorming van {value} is groter dan de {limit} die de criteria toestaan. Deze methode toetst alleen het totaal."
  outer_plates: "De methode dimensioneert een plaat tussen twee binnenlagen. Naast de dikkere deklagen zouden de buitenste platen {needed} dik moeten zijn."
  loosened: "{subject}: het bureau houdt {value} aan, wat ruimer is dan de standaardwaarde {default}."
  unfactored_deformations: Het bureau rekent de hoekverdraaiingen en verplaatsingen zonder partiële factoren, wat ruimer is dan standaard.
  no_concrete_class: "Er is geen betonsterkteklasse opgegeven. Het oplegvlak moet een oplegdruk van {pressure} (rekenwaarde) kunnen opnemen."
  near_edge: "{subject}: {value} is minder dan {least}, zodat het beton kan afspatten."
  hole_near_edge: "Een gat ligt {value} van de rand, minder dan de dikte van {least}. Deze drempel is een aanname van het programma; leg de oplegging voor aan de fabrikant."
  acts_once: "De verplaatsing van {value} is niet getoetst. Het productblad staat dat alleen toe als de kracht die haar veroorzaakt slechts eenmaal optreedt."
  tiny_value: "{subject}: gelezen als {value}, wat ongewoon klein is. Mogelijk is de eenheid onjuist."
  barely_loaded: "Met {value} benut de belasting minder dan 1 % van het draagvermogen. Mogelijk is de eenheid onjuist."
  slender_plan: "De zijden zijn gelezen als {a} en {b}, een verhouding van meer dan 10. Mogelijk is een eenheid onjuist."
  no_cover: "{subject}: gelezen als 0 mm, zodat de staalplaten onbeschermd zijn."
  too_stiff_to_rotate: "Methode A toetst de hoekverdraaiing niet. De invering van {value} is kleiner dan de {needed} die de regel van het Texas DOT bij deze hoekverdraaiing vraagt; de rand kan loskomen."
  to_be_anchored: De oplegging moet tegen glijden worden verankerd. Die verankering is hier niet getoetst.
  concrete_not_checked: Er is een betonsterkteklasse opgegeven, maar deze methode toetst het beton onder de oplegging niet.
  least_above_characteristic: "De minimale belasting is gelezen als {value}, meer dan de karakteristieke belasting. Mogelijk is een van beide onjuist."
  # The standing of a method
  reconstruction: Deze methode is een reconstructie op basis van EN 1337-3 en kan afwijken van die van NEOPREX.
  plain_pad_unconfirmed: De regels van het programma voor ongewapende opleggingen (EN 1337-3, 5.4) zijn niet bevestigd door een bron die de makers konden inzien.
  rules_confirmed: "{by} heeft de hier gebruikte regels op {date} vergeleken met een eigen exemplaar van {source}."
  # Assumptions and departures
  load_factor: "De rekenwaarde van de belasting is {factor} maal de karakteristieke waarde. Het productblad staat één gezamenlijke factor toe voor overwegend blijvende belastingen."
  own_load_factor: "De rekenwaarde van de belasting is {factor} maal de karakteristieke waarde. Deze factor is van het bureau; het productblad geeft alleen 1,4."
  static_loads: De oplegging is bedoeld voor statische, overwegend blijvende belastingen, volgens de algemene bouwkundige goedkeuring.
  factored_deformations: Het productblad vermeldt niet welke combinatie de hoekverdraaiing en de verplaatsing geeft. Ze krijgen dezelfde factoren als de belasting; de toeslagen krijgen geen factor.
  sums_by_duration: "Elke mogelijke combinatie van veranderlijke belastingen is met de volle waarde genomen, met en zonder krimp en afwerking. Deze, de blijvende belastingen en temperatuur gelden als langdurig, de overige als kortdurend. Opwaartse belasting verlaagt de belasting alleen in de toetsen op contact en glijden."
  permanent_swing: De blijvende belastingen kunnen het element al vóór het plaatsen hebben gebogen. De verplaatsing door hun hoekverdraaiing telt daarom alleen mee waar zij ongunstig werkt.
  erection: "De montage is getoetst met alleen eigen gewicht, voorspanning en temperatuur. Het element wordt al gebogen geplaatst, dus die hoekverdraaiingen verplaatsen de oplegging niet."
  uplift_under_a_code: "Bij oplichten krijgt een blijvende belasting die gunstig werkt haar gunstige factor, en ten hoogste 0,9."
  uplift_to_nbr: "Bij oplichten krijgt een blijvende belasting die gunstig werkt 1,0, en elke andere belasting 1,4."
  uplift_to_aashto: Bij oplichten gelden de factoren van Strength I. Aangenomen zijn 1,4 op wind en een stootfactor van 1,33 op verkeer dat opwaarts werkt.
  simply_supported: Het element is beschouwd als ligger op twee steunpunten met gelijkmatig verdeelde belasting.
  some_actions_do_not_turn: Aangenomen is dat een belasting zonder hoekverdraaiing of doorbuiging geen hoekverdraaiing geeft.
  side_along_span: Het productblad neemt de hoekverdraaiing over de korte zijde. Hier ligt de lange zijde in de overspanningsrichting en is de hoekverdraaiing over die zijde getoetst.
  force_on_compact_bearing: "Het productblad kent geen regel voor een horizontale kracht. Aangenomen is dat een kortdurende kracht de oplegging volgens haar afschuifstijfheid verplaatst, boven op de opgelegde verplaatsing."
  two_axis_rotation: Het productblad geeft geen regel voor hoekverdraaiing om twee assen. Elke hoekverdraaiing is over de eigen zijde getoetst met de volledige toeslagen, en de resultante is getoetst aan de bovengrens.
  s70_round: Bij een ronde oplegging vervangt de diameter beide zijden in de regels voor hoekverdraaiing en splijtkracht. De diameter moet ten minste vijfmaal de dikte en ten minste 70 mm zijn.
  type_z_net_area: Het productblad vermeldt niet hoe gaten meetellen. Hun oppervlakte is van de belaste oppervlakte afgetrokken.
  nbr_from_manual: De regels volgen de TQS-handleiding, met correctie van de drukfouten in de artikelnummers. De grens van 25 mm per laag komt uit het dictaat PCEB.
  el_debs_variant: "De methode van El Debs (2017) is gevolgd zoals de TQS-handleiding die weergeeft: elke hoek vervangt zijn tangens en de minimale drukspanning werkt op de volledige oppervlakte."
  modulus_from_hardness: De glijdingsmodulus volgt uit de hardheid zoals in OptimusViaduto, lineair van 0,8 MPa bij 50 Shore A tot 1,2 MPa bij 70.
  shorter_side: "De handleiding gebruikt $a$ voor de spanningsgrenzen en de stabiliteitstoets. Hier is $a$ de lange zijde; daarom is de korte aangehouden, wat veiliger is."
  covers_as_layers: De twee deklagen tellen mee als lagen, elk met een eigen vormfactor. De standaardwaarden van deklaag en zijdekking komen uit OptimusViaduto en ND Engenharia.
  imposed_displacement: De kracht die nodig is voor een opgelegde verplaatsing wordt bij de horizontale kracht opgeteld.
  least_load_is_permanent: Er is geen minimale belasting opgegeven; daarvoor is de blijvende belasting aangehouden.
  settlement_coefficients: De handleiding geeft geen waarden voor de coëfficiënten van de invering. De standaardwaarden komen uit Eberick.
  settlement_linear: Net als in de handleiding is de vormfactor in de invering niet gekwadrateerd. Een andere lezing van 7.2.1.6.20, uit een secundaire bron, kwadrateert hem wel, wat minder geeft.
  settlement_squared: De vormfactor is in de invering gekwadrateerd, naar 7.2.1.6.20 volgens een secundaire bron. De handleiding kwadrateert hem niet, wat meer geeft.
  lift_off_coefficients: De handleiding geeft geen waarden voor de coëfficiënten voor het loskomen. De standaardwaarden komen uit ND Engenharia.
  displaced_area: Bij wrijving en loskomen werkt de spanning op de door de verplaatsing gereduceerde oppervlakte, zoals in Eberick en OptimusViaduto. De handleiding gebruikt de volledige oppervlakte.
  misprint_short_term_force: In de kortdurende verplaatsing van een gewapende oplegging vermeldt de handleiding de langdurige kracht. Er is gerekend met de kortdurende kracht.
  misprint_tangent: Bij het loskomen laat de handleiding de tangens van de kortdurende hoekverdraaiing weg. Dat is hier hersteld.
  least_rotation: "Alleen voor de schuifspanning is een langdurige hoekverdraaiing van ten minste {least} aangehouden."
  laminated_shear_stress: "In de schuifspanning door hoekverdraaiing is gedeeld door 2·$h_i$·$h$, zoals in OptimusViaduto en ND Engenharia. Met 2·$h$² uit de handleiding zou die spanning worden onderschat."
  thickest_layer: De schuifspanning door druk is bepaald in de dikste laag, hier een deklaag. Dit is een aanname van het programma.
  friction_under_least_load: Aangenomen is dat de volledige horizontale kracht bij de minimale belasting kan optreden. De handleiding kent deze toets niet.
  laminated_least_stress: De minimale drukspanning op een gewapende oplegging moet ten minste 2 MPa zijn, zoals OptimusViaduto en ND Engenharia eisen. De handleiding kent deze ondergrens niet.
  plates_added: De handleiding toetst de staalplaten niet. Deze toets en de standaardwaarde van de vloeigrens komen uit OptimusViaduto; de factor 1,4 op het staal is een aanname van het programma.
  en_from_implementations: De regels zijn die van de programma's XC en Assaflex, vergeleken met de leidraad van Sétra.
  force_from_displacement: Er is geen horizontale kracht opgegeven; aangehouden is de kracht die nodig is voor de verplaatsing.
  thin_covers: "Deklagen van ten hoogste {most} tellen niet mee in de dikte bij afschuiving, zoals in de leidraad van Sétra."
  force_and_displacement: Voor de wrijving is ten minste de kracht door de verplaatsing aangehouden. Aangenomen is dat de kracht ten minste de verplaatsing geeft die volgt uit tweemaal de glijdingsmodulus.
  force_adds_displacement: Aangenomen is dat een uitwendige kracht in de overspanningsrichting werkt en bij het effect van de verplaatsing komt. Bij een kortdurende kracht is de glijdingsmodulus verdubbeld.
  neoprex_design_values: "Als aanname van het programma zijn de rekenwaarden {g} maal de langdurige plus {q} maal de kortdurende belasting. De verplaatsingen volgen uit de krachten zoals in NBR 9062."
  neoprex_catalogue_values: De standaardwaarde van de compressiemodulus komt uit de TQS-handleiding. Voor de stabiliteit geldt de effectieve dikte uit de catalogus, zoals OptimusViaduto die weergeeft.
  bedding_in: "Bij de vermelde invering is zoals in de TQS-handleiding een aanvangszetting van {value} opgeteld, die in geen enkele toets meetelt."
  aashto_service_values: De belastingen zijn gebruikswaarden (Service I) zonder stoottoeslag, en de verplaatsingen bevatten de factor 1,2 voor temperatuur. De oplegging heeft geen gaten en geen aangevulkaniseerde buitenplaten.
  aashto_from_reactions: Langdurige belastingen tellen als statisch, kortdurende als cyclisch.
  aashto_cover: De dikte van de deklagen is een aanname van het programma.
  aashto_resultant: Bij afschuiving en glijden is de resultante van de verplaatsingen in langs- en dwarsrichting genomen.
  aashto_force_shears: "Een uitwendige kracht is bij glijden opgeteld, en de afschuiving is nogmaals getoetst met de verplaatsing die zij geeft. Bij een kortdurende kracht is de glijdingsmodulus verdubbeld."
  aashto_deflections: "De inveringen zijn schattingen: de grafieken van de norm kunnen het dubbele geven."
  aashto_layer_strain: De grens voor de stuik van een laag is die van de 7e en de 10e editie.
  aashto_restraint: Bij de noodzaak van verankering is de maximale glijdingsmodulus genomen, wat veiliger is.
  held_against_sway: Aangenomen is dat het dek niet kan verplaatsen, in langs- noch in dwarsrichting.
  back_gap: "Tussen de oplegging en de kolom of balk erachter is een vrije ruimte van {gap} aangenomen."
  edges_welded_bar: De randafstand aan de voorzijde geldt voor een trekband die met een aangelaste dwarsstaaf is verankerd, volgens het dictaat PCEB over NBR 9062.
  edges_horizontal_loops: De randafstand aan de voorzijde geldt voor een trekband die met horizontale lussen is verankerd, volgens het dictaat PCEB over NBR 9062.
  edges_vertical_loops: De randafstand aan de voorzijde geldt voor een trekband die met verticale lussen is verankerd, volgens het dictaat PCEB over NBR 9062.
  edges_side_as_front: De randafstand aan de voorzijde volgt EN 1992-1-1, 10.9.5. Aan de zijkanten is dezelfde afstand aangenomen.
  concrete_load_factor: Voor het beton is een rekenwaarde van 1,4 maal de karakteristieke belasting aangenomen.
  length_for_slab: De minimale opleglengte is die voor een vloerplaat.
  length_for_purlin: De minimale opleglengte is die voor een gording of een ribbenvloer.
  length_for_beam: De minimale opleglengte is die voor een balk.
  spread_on_corbel: Het oplegvlak is een console; alleen de voorrand begrenst dus de spreiding in de overspanningsrichting.
  spread_on_column: Het oplegvlak is beschouwd als kolomkop of wand; de belasting spreidt dus niet verder dan de dichtstbijzijnde rand.
  strip_no_spread: Onder een strook is geen spreiding van de belasting in het beton in rekening gebracht.
  splitting_steel: De splijtwapening is de splijtkracht gedeeld door de rekensterkte van betonstaal van 500 MPa. De detaillering valt buiten deze berekening.
  # Not checked
  concrete: "Het beton: de plaatselijke oplegdruk en de wapening van het ondersteunende en het ondersteunde element."
  concrete_rest: "Het beton, afgezien van de plaatselijke druk op het oplegvlak: de console, de wapening daarvan en het ondersteunde element."
  member_edge: Het niet-effectieve einde van het ondersteunde element en de toeslag daarop, $a_3$ en $Δa_3$.
  no_axis_height: De verplaatsing bij de oplegging door de hoekverdraaiing van het element, omdat de hoogte van de zwaartelijn niet is opgegeven.
  no_erection: "De montage, omdat het eigen gewicht van het kale element niet apart is opgegeven."
  other_situations: "Wind en bouwbelasting op het kale element, een helling, en buitengewone situaties en aardbevingen."
  erection_least_stress: "Tijdens de montage, die kort duurt: {checks}."
  erection_contact: "Tijdens de montage, omdat het eigen gewicht kleiner is dan {most} en dan een derde van de blijvende belasting: {checks}."
  cut_outs: Uitsparingen in de oplegging.
  cut_outs_and_edges: Uitsparingen in de oplegging en de randafstanden volgens EN 1992.
  fire: Brand. Voor F90 of F120 kan een brandwerende plaat nodig zijn.
  aashto_a_rotation: De hoekverdraaiing, waarvoor methode A geen toets heeft.
  side_cover: De zijdekking van de platen. De methode rekent met de bruto zijden.
  no_rotation_across: De hoekverdraaiing in dwarsrichting en de toeslagen daarop, omdat die hoekverdraaiing niet is opgegeven.
  read_stiffness_chart: "De horizontale kracht, die volgt uit de grafiek van de afschuifstijfheid op pagina {page} van het productblad."
  read_deflection_chart: "De invering, die volgt uit de grafiek op pagina {page} van het productblad."
  loose_when_lifted: Het trekanker houdt het element vast, maar zodra dat oplicht houdt niets de oplegging op haar plaats of neemt niets de horizontale kracht op.
  fixing_rules: De regels voor een verankering zijn een aanname van het programma. De krachten erop zijn rekenwaarden; de horizontale worden absoluut opgeteld. De weerstanden geeft de constructeur op.
  fixing_design: Het ontwerp van de verankering zelf, boutvoorspanning, wrikkrachten en krachten dwars op de overspanning.
  fixing_factor: De horizontale kracht op een verankering krijgt een factor {factor}.
  idle_actions: Omdat het element is vastgezet, verplaatst de opgegeven beweging van {actions} de oplegging niet.
  idle_inputs: "Omdat het element is vastgezet, zijn deze waarden niet gebruikt: {inputs}."
  isolated_member: De extra opleglengte van {more} die een afzonderlijk element nodig heeft.
  nbr_holes: De handleiding kent geen regel voor gaten. Hun oppervlak gaat van elk oppervlak af, en hun rand telt in de vormfactor als vrij.
  holes_close: Tussen twee gaten zit {value}, minder dan de dikte van {least}. Deze drempel is een aanname van het programma; leg de oplegging voor aan de fabrikant.
  restraint_not_determined: "Verhinderingskracht niet bepaald: het element is aan beide einden vastgezet, en voor {actions} is geen kracht opgegeven."
  no_force_on_fixing: Het element is vastgezet en er is geen horizontale kracht opgegeven; de kracht op de verankering is dus niet bepaald.
  no_uplift_given: Het element heeft een trekanker en er is geen opwaartse kracht opgegeven; de trekkracht erin is dus niet bepaald.
  share_from_defaults: Dit einde neemt {share} van de beweging van het element op, volgens de standaardwaarden van het project. Is het andere einde vastgezet, dan neemt dit einde alles op.
  low_share: Dit vrije einde neemt maar {share} van de beweging van het element op. Daarvoor is een verankering nodig, en die is niet opgegeven.
  holes_not_placed: De hartafstand van de {count} gaten is niet opgegeven; de oplegging kan op grond van deze berekening niet worden geboord.
  no_horizontal_resistance: De verankering moet een horizontale kracht van {force} (rekenwaarde) opnemen. Daarvoor is geen weerstand opgegeven.
  no_tension_resistance: De verankering moet een trekkracht van {force} (rekenwaarde) opnemen. Daarvoor is geen weerstand opgegeven.
  may_lift: De minimale belasting is nul en het element heeft geen trekanker. Het mag niet oplichten.

# What each step, input and criterion is, by its id or key. An id that ends in a number is listed with _n.
steps:
  # Bearing
  a: Zijde in overspanningsrichting
  b: Zijde in dwarsrichting
  diameter: Diameter
  t: Dikte
  holes: Aantal gaten
  hole_diameter: Gatdiameter
  hole_edge: Afstand van gat tot rand
  strip_length: Lengte van de strook
  shape: Vorm
  layers: Aantal binnenlagen
  t_layer: Dikte van een binnenlaag
  t_plate: Dikte van een staalplaat
  c_s: Afschuifstijfheid, uit de grafiek
  c_s_min: "Minimale afschuifstijfheid, uit de grafiek"
  deflection_curve: Inveringscurve, uit de grafiek
  stress_n: Inveringscurve, spanning
  deflection_n: Inveringscurve, invering
  # Loads
  F_Ed: Rekenwaarde van de belasting
  F_Ek: Karakteristieke belasting
  F_min: Minimale belasting
  lifts: Het belastinggeval werkt opwaarts
  F_perm: Minimale blijvende belasting
  F_lift: Opwaartse kracht
  F_hold: Neerwaartse kracht
  g_self: Eigen gewicht per lengte-eenheid
  H_Ed: Rekenwaarde horizontale kracht
  H_ext: "Uitwendige kracht, kortdurend"
  H_long: "Uitwendige krachten, langdurig"
  H_short: "Uitwendige krachten, kortdurend"
  alpha: Hoekverdraaiing van het element
  alpha_b: Hoekverdraaiing in dwarsrichting
  u: Horizontale verplaatsing
  u_b: Verplaatsing in dwarsrichting
  u_once: Eenmalige verplaatsing
  u_force: Verplaatsing door de krachten
  u_total: Verplaatsing met de krachten
  N_g: Langdurige belasting
  N_q: Kortdurende belasting
  N_min: Minimale belasting
  N_state: Resulterende drukkracht
  H_g: Langdurige horizontale kracht
  H_q: Kortdurende horizontale kracht
  H_q_ext: Kortdurende krachten samen
  u_g: Langdurige opgelegde verplaatsing
  u_q: Kortdurende opgelegde verplaatsing
  u_joint: "Opgelegde verplaatsingen, met teken"
  theta_g: Langdurige hoekverdraaiing
  theta_q: Kortdurende hoekverdraaiing
  theta_g_signed: "Langdurige hoekverdraaiing, met teken"
  theta_q_signed: "Kortdurende hoekverdraaiing, met teken"
  # Criteria
  gamma_F: Partiële belastingsfactor
  shear_stiffness: "Afschuifstijfheid uit de grafiek, $t$ / $c_s$ / $c_s,min$"
  deformations: Hoekverdraaiingen en verplaatsingen in een combinatie
  gamma_G: Partiële factor, blijvend
  gamma_G_b: Partiële factor, blijvend, 6.10b
  gamma_G_inf: Partiële factor, blijvend, gunstig
  gamma_Q: Partiële factor, veranderlijk
  psi_0: Combinatiefactor
  code: Norm voor de combinaties
  class: Gevolgklasse
  group: Groep van elkaar uitsluitende belastingen
  title: Titel
  gamma_g: Partiële factor, langdurig
  gamma_q: Partiële factor, kortdurend
  shore: Hardheid, Shore A
  G: Glijdingsmodulus
  E: Compressiemodulus
  f_yk: Vloeigrens van de staalplaten
  cover_top: Deklaag boven en onder
  cover_side: Zijdekking
  K_L: Factor voor het type belasting
  K_f: Wrijvingsfactor van het oppervlak
  bedding_in: Aanvangszetting
  stress_limit_plain: Spanningsgrens, ongewapend
  stress_limit_laminated: Spanningsgrenzen, gewapend, naar korte zijde
  stress_limit_laminated_1: Spanningsgrens, zijde t/m 150 mm
  stress_limit_laminated_2: Spanningsgrens, zijde t/m 200 mm
  stress_limit_laminated_3: Spanningsgrens, zijde t/m 300 mm
  stress_limit_laminated_4: Spanningsgrens, zijde boven 300 mm
  shear_stress_factor: Grens schuifspanning / $G$
  settlement_limit: Grens invering / $h$
  settlement_exponent: Exponent van $β$ in de invering
  shear_limit_permanent: Grens afschuifvervorming / $h$, langdurig
  shear_limit_total: Grens afschuifvervorming / $h$
  k1_settlement: Eerste coëfficiënt voor invering
  k2_settlement: Tweede coëfficiënt voor invering
  k1_lift_off: Eerste coëfficiënt voor loskomen
  k2_lift_off: Tweede coëfficiënt voor loskomen
  theta_0: Hoekverdraaiing voor onnauwkeurigheid
  alpha_0: Plaatsingsafwijking
  stress_area: Oppervlakte bij wrijving en loskomen
  step: Stapgrootte van de zijden
  min_side: Minimale zijde
  max_side: Maximale zijde
  max_aspect: Maximale zijdeverhouding
  max_utilisation: Maximale unity check bij het dimensioneren
  thicknesses: Beschikbare dikten
  laminates: Laag / plaat / min. / max. lagen
  formats: "Standaardformaten, naam / $a$ / $b$ / lagen"
  tolerance_a: Tolerantie op $a$ voor een formaat
  tolerance_b: Tolerantie op $b$ voor een formaat
  alpha_cc: Factor op de betondruksterkte
  # Calenberg
  A_E: Belaste oppervlakte
  S: Vormfactor
  sigma_Rd: Rekenwaarde van de druksterkte
  F_Rd: Draagvermogen
  alpha_r: Resulterende hoekverdraaiing van het element
  alpha_skew: Toeslag voor scheefstand
  alpha_uneven: Toeslag voor onvlakheid
  alpha_total: Totale hoekverdraaiing
  alpha_max: Toelaatbare hoekverdraaiing
  alpha_b_uneven: Toeslag voor onvlakheid in dwarsrichting
  alpha_b_total: Totale hoekverdraaiing in dwarsrichting
  alpha_b_max: Toelaatbare hoekverdraaiing in dwarsrichting
  alpha_resultant: Resulterende hoekverdraaiing
  alpha_cap: Bovengrens van de hoekverdraaiing
  u_max: Toelaatbare afschuifvervorming
  sigma_req: Minimaal vereiste drukspanning
  F_req: Minimaal vereiste belasting
  sigma_min: Spanning bij minimale belasting
  H: Horizontale kracht
  sigma_Ed: Rekenwaarde van de drukspanning
  delta_t: Invering
  Z_a: Splijtkracht aan de korte zijde
  Z_b: Splijtkracht aan de lange zijde
  # NBR 9062 and El Debs
  A: Oppervlakte van de oplegging
  a_plate: Plaatzijde in overspanningsrichting
  b_plate: Plaatzijde in dwarsrichting
  h: Elastomeerdikte
  beta: Vormfactor
  beta_cover: Vormfactor van een deklaag
  beta_min: Vormfactor, dikste laag
  H_g_tot: Langdurige horizontale kracht, met opgelegde verplaatsing
  H_q_tot: Kortdurende horizontale kracht, met opgelegde verplaatsing
  sigma_g: Langdurige drukspanning
  sigma: Totale drukspanning
  sigma_lim: Spanningsgrens
  delta_h_layer: Invering van een binnenlaag
  delta_h_cover: Invering van een deklaag
  delta_h: Invering
  delta_h_max: Toelaatbare invering
  a_h_g: Langdurige afschuifvervorming
  a_h_q: Kortdurende afschuifvervorming
  a_h_g_max: Toelaatbare afschuifvervorming, langdurig
  a_h: Totale afschuifvervorming
  a_h_joint: "Afschuiving, met tekens"
  a_h_max: Toelaatbare afschuifvervorming
  a_contact: Contactlengte
  A_c_g: Gereduceerde oppervlakte, langdurig
  A_c: Gereduceerde oppervlakte
  sigma_g_contact: Spanning op gereduceerde oppervlakte, langdurig
  sigma_contact: Spanning op gereduceerde oppervlakte
  mu_g: Wrijvingscoëfficiënt, langdurig
  mu: Wrijvingscoëfficiënt
  H_g_lim: Wrijvingsweerstand, langdurig
  H_tot: Totale horizontale kracht
  H_lim: Wrijvingsweerstand
  sigma_n: Spanning voor wrijving, minimale belasting
  sigma_state: Spanning bij de resulterende drukkracht
  mu_min: Wrijvingscoëfficiënt, minimale belasting
  H_min_lim: Wrijvingsweerstand, minimale belasting
  tilt_g: Hoekverdraaiing (tangens), langdurig
  tilt: Totale hoekverdraaiing (tangens)
  tilt_g_max: Toelaatbare hoekverdraaiing (tangens), langdurig
  tilt_max: Toelaatbare hoekverdraaiing (tangens)
  eps_g: Stuik, langdurig
  eps: Stuik
  eps_g_cover: Stuik van een deklaag, langdurig
  eps_cover: Stuik van een deklaag
  theta_g_used: Hoekverdraaiing voor schuifspanning
  tau_max: Toelaatbare schuifspanning
  tau_n_g: Schuifspanning door druk, langdurig
  tau_h_g: Schuifspanning door horizontale kracht, langdurig
  tau_theta_g: Schuifspanning door hoekverdraaiing, langdurig
  tau_g: Schuifspanning, langdurig
  tau_n: Schuifspanning door druk
  tau_h: Schuifspanning door horizontale kracht
  tau_theta: Schuifspanning door hoekverdraaiing
  tau: Totale schuifspanning
  h_max: Maximale dikte voor stabiliteit
  f_s: Toelaatbare spanning in de platen
  t_plate_min: Vereiste plaatdikte
  # EN 1337-3 and NEOPREX
  T: Elastomeerdikte
  T_q: Dikte bij afschuiving
  alpha_installed: Hoekverdraaiing met plaatsingsafwijking
  t_e: Effectieve laagdikte
  v: Resulterende verplaatsing
  v_total: Resultante met de krachten
  v_H: Minimale verplaatsing door de kracht
  v_d: Verplaatsing voor de rekken
  A_r: Gereduceerde oppervlakte
  eps_c: Rek door druk
  eps_q: Rek door afschuiving
  eps_alpha: Rek door hoekverdraaiing
  eps_total: Totale rek
  eps_max: Toelaatbare totale rek
  eps_q_max: Toelaatbare rek door afschuiving
  t_plate_calc: Plaatdikte voor de belastingen
  v_z: Invering
  F_contact: "Resulterende drukkracht, rekenwaarde"
  alpha_contact: "Hoekverdraaiing met tekens, rekenwaarde"
  v_z_tot: Invering met aanvangszetting
  v_rot: Invering nodig voor hoekverdraaiing
  T_stability: Effectieve dikte voor stabiliteit
  sigma_r: Spanning op gereduceerde oppervlakte
  sigma_buckling: Grensspanning voor knik
  t_max: Maximale dikte voor stabiliteit
  H_v: Kracht die bij de verplaatsing hoort
  H_d: Door wrijving op te nemen kracht
  sigma_perm: Spanning bij blijvende belasting
  # Seat
  length: Lengte van het oplegvlak
  width: Breedte van het oplegvlak
  front: Randafstand aan de voorzijde
  side: Randafstand aan de zijkanten
  back: Vrije ruimte aan de achterzijde
  kind: Soort oplegvlak
  edge_rule: Regel voor de randafstanden
  cover: Betondekking
  tie_diameter: Staafdiameter van de trekband
  tie_anchorage: Verankering van de trekband
  span: Overspanning van het element
  member: Soort element
  member_span: Overspanning
  EI: Buigstijfheid
  share: Aandeel van de beweging aan dit einde
  axis_height: Hoogte zwaartelijn
  expansion: Thermische uitzettingscoëfficiënt
  f_ck: Betondruksterkte
  concrete: Betonsterkteklasse
  f_cd: Rekenwaarde van de betondruksterkte
  sigma_c: Oplegdruk op het beton
  k_sigma: Relatieve oplegdruk
  a_2: Niet-effectieve randafstand
  delta_a_2: Toeslag voor maatafwijkingen
  length_needed: Vereiste lengte
  width_needed: Vereiste breedte
  a_min: Minimale opleglengte
  e_spread: Spreidingsruimte in lengterichting
  k_spread: Verhoging door belastingspreiding
  F_Rdu: Plaatselijk draagvermogen van het beton
  f_yd: Rekensterkte van het betonstaal
  A_s_a: Splijtwapening voor $Z_a,d$
  A_s_b: Splijtwapening voor $Z_b,d$
  # AASHTO LRFD
  P_min: Minimale belasting
  P_state: Resulterende drukkracht
  P_st: Belasting, statisch
  sigma_st: Spanning, statisch
  eps_st: Stuik, statisch
  gamma_a_st: Rek door druk, statisch
  theta_st: Hoekverdraaiing, statisch
  theta_st_signed: "Hoekverdraaiing, statisch, met teken"
  u_st: Verplaatsing, statisch
  gamma_r_st: Rek door hoekverdraaiing, statisch
  gamma_s_st: Rek door afschuiving, statisch
  theta_b_st: Hoekverdraaiing, dwars, statisch
  theta_b_st_signed: "Hoekverdraaiing, dwars, statisch, met teken"
  u_b_st: Verplaatsing, dwars, statisch
  gamma_r_b_st: Rek door hoekverdraaiing, dwars, statisch
  gamma_s_b_st: Rek door afschuiving, dwars, statisch
  P_cy: Belasting, cyclisch
  sigma_cy: Spanning, cyclisch
  eps_cy: Stuik, cyclisch
  gamma_a_cy: Rek door druk, cyclisch
  theta_cy: Hoekverdraaiing, cyclisch
  theta_cy_signed: "Hoekverdraaiing, cyclisch, met teken"
  u_cy: Verplaatsing, cyclisch
  gamma_r_cy: Rek door hoekverdraaiing, cyclisch
  gamma_s_cy: Rek door afschuiving, cyclisch
  theta_b_cy: Hoekverdraaiing, dwars, cyclisch
  theta_b_cy_signed: "Hoekverdraaiing, dwars, cyclisch, met teken"
  u_b_cy: Verplaatsing, dwars, cyclisch
  gamma_r_b_cy: Rek door hoekverdraaiing, dwars, cyclisch
  gamma_s_b_cy: Rek door afschuiving, dwars, cyclisch
  theta_tot_st: Statische hoekverdraaiing met toeslag
  gamma_tot: Totale rek
  slender: Eerste stabiliteitsterm
  stocky: Tweede stabiliteitsterm
  buckling: Voor knik gewogen spanning
  theta_layer: Hoekverdraaiing per laag
  theta_b_tot_st: Statische hoekverdraaiing met toeslag, dwars
  gamma_b_tot: Totale rek, dwars
  slender_b: Eerste stabiliteitsterm, dwars
  stocky_b: Tweede stabiliteitsterm, dwars
  buckling_b: Voor knik gewogen spanning, dwars
  theta_layer_b: Hoekverdraaiing per laag, dwars
  creep: Kruipfactor
  creep_hardness: Kruipfactor bij deze hardheid
  fatigue_threshold: Vermoeiingsgrens van de platen
  anchored: Verankerd
  free_to_sway: Dek kan vrij verplaatsen
  h_rt: Totale dikte van het elastomeer
  G_min: Minimale glijdingsmodulus
  G_max: Maximale glijdingsmodulus
  cover_max: Maximale deklaag
  sigma_s: Totale spanning
  shift: Totale verplaatsing
  twice_shift: Vereiste dikte van het elastomeer
  twice_shift_force: "Vereiste dikte, met de krachten"
  deflection_cy: Invering door verkeer
  deflection_cy_max: Toelaatbare invering door verkeer
  deflection_lt: Langdurige invering door statische belasting
  deflection_tot: Totale invering, zonder kruip
  t_plate_service: Plaatdikte voor sterkte
  t_plate_fatigue: Plaatdikte voor vermoeiing
  eps_lim: Toelaatbare stuik
  height: Totale hoogte
  n_rotation: Lagen die de hoekverdraaiing opnemen
  gamma_a_max: Toelaatbare rek door statische belasting
  gamma_max: Toelaatbare totale rek
  buckling_max: Knikgrens
  eps_a: Stuik, gewogen
  theta_layer_max: Toelaatbare hoekverdraaiing per laag
  T_Ed: Rekenwaarde opwaartse kracht
  H_Rd: Horizontale weerstand verankering
  T_Rd: Trekweerstand verankering
  fixing_height: Hoogte verankering boven oplegging
  H_held: Horizontale krachten op verankering
  H_fix: Rekenwaarde kracht op verankering
  T_fix: Rekenwaarde trekkracht in verankering
  eta_fix: Krachten gedeeld door weerstanden
  eta_max: Grens voor de verankering
  hole_spacing_a: Hartafstand gaten, in de overspanning
  hole_spacing_b: Hartafstand gaten, dwars
  hole_distance: Vrije afstand van gat tot rand
  a_loaded: Meetellende zijde, in de overspanning
  b_loaded: Meetellende zijde, dwars
  f_cd_edge: Betonsterkte voor de randafstanden
  F_greatest: Grootste rekenbelasting van alle gevallen
  Z_along: Splijtkracht in de overspanningsrichting
  Z_across: Splijtkracht dwars op de overspanning
  A_s_along: Splijtwapening langs
  A_s_across: Splijtwapening dwars
  fixing_holds: Wat de verankering vasthoudt
  fixing_other_end: Het andere einde van het element
  fixing_pad_kept: Oplegging gelijmd, opgesloten of ingestort
  fixing_tie_down: Trekanker tegen oplichten
  fixing_description: Omschrijving van de verankering

# In place of those under steps, where every seat is a corbel.
on_a_corbel:
  length: Beschikbare noklengte
  width: Beschikbare nokbreedte

fixing:
  free: Het element ligt los op de oplegging, zonder verankering.
  anchored: De oplegging is verankerd tegen glijden.
  other_end_free: Het element is hier vastgezet, en aan het andere einde vrij.
  other_end_held: Het element is hier en aan het andere einde vastgezet.
  pad: De oplegging is aan beide vlakken bevestigd.
  tie_down: Een trekanker voorkomt oplichten.
  pad_kept: De oplegging kan niet verschuiven.
  description: "Verankering: {text}."
  lapsed: "Daardoor vervallen deze toetsen: {checks}."
  lapsed_when_lifted: "Zolang een kortdurende belasting opwaarts werkt, vervallen: {checks}."

reading:
  title: Ingelezen tabellen
  whole: "{file}: {read}"
  partly: "{file}: {read}; niet ingelezen: {left_out}"
  sheets:
    one: "{n} werkblad"
    many: "{n} werkbladen"
  supports:
    one: "{n} steunpunt"
    many: "{n} steunpunten"
  rows:
    one: "{n} rij"
    many: "{n} rijen"
  columns:
    one: "{n} kolom"
    many: "{n} kolommen"
  why:
    extremes: "{rows} met extremen vanaf rij {row}"
    sums: "{rows} met totalen vanaf rij {row}"
    until: "{rows} na het einde van de tabel, vanaf rij {row}"
    only: "{rows} buiten de selectie"
    combinations: "{rows} met combinaties"
    headings: "{rows} met koppen"
    empty: "{rows} zonder waarde in de ingelezen kolommen, vanaf rij {row}"
    columns: "{what}"
    hidden: "{what} verborgen"
    unnamed: "{what} buiten de selectie"
    other: "{what} met andere koppen"
