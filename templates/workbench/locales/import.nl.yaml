# The import's dialog. Model-translated.
import:
  title: Reacties importeren
  files: Bestanden
  pick: Bestanden kiezen…
  add: Bestand toevoegen…
  remove: '{name} weghalen'
  present: De huidige tabel opnieuw koppelen
  formats: 'Of sleep ze hierheen: XLSX, ODS of CSV, van uw bureau of uit een rekenprogramma.'
  loads:
    title: Wat voor belastingen staan er in de tabel?
    actions: Karakteristiek, per belasting
    design: Rekenwaarden, al gecombineerd
    totals: Karakteristiek, al opgeteld
  loads_hint:
    actions: Eigen gewicht, veranderlijke belasting, wind enzovoort, elk zonder factoren. Ze worden hier gecombineerd.
    design: De belastingfactoren zitten er al in. Er komt geen factor meer bij.
    totals: Eén totaal per belastinggeval, of een langdurig en een kortdurend deel, zonder factoren.
  earlier: De koppen zijn die van de huidige tabel; de koppeling wordt overgenomen.
  earlier_loads: 'Daar gold: {loads}.'
  sheets: Werkbladen om in te lezen
  all: Alles
  none: Niets
  arrangement:
    title: De tabellen zijn
    list: delen van één lijst steunpunten
    file_action: een bestand per belasting, met deze namen
    file_case: een bestand per combinatie, met deze namen
    sheet_action: een werkblad per belasting, met deze namen
    sheet_case: een werkblad per combinatie, met deze namen
  columns: Wat staat er in elke kolom?
  choose: Kies…
  leave_out: (weglaten)
  negate: Teken omkeren
  compression: In de tabel is druk negatief
  mark:
    title: Hoe is {number} bedoeld?
    inferred: Zoals de andere getallen in de tabel
    comma: Als {number} (decimale komma)
    point: Als {number} (decimale punt)
  rows_title: Welke rijen tellen mee?
  filter: '{heading}: {kept} van {n}'
  fill_down: Een lege naam is die van de rij erboven
  until: De tabel eindigt boven deze tekst
  basis: Uitgangspunten van het project
  method_otherwise: Methode, waar de tabel er geen noemt
  sized: Maten die de tabel niet geeft, bepaalt het programma.
  make:
    plain: ongewapend
    laminated: gewapend
  actions: Van welke soort is elke belasting?
  result: Zo wordt de tabel ingelezen
  waiting: Hier komen de eerste rijen te staan.
  questions: Nog te beantwoorden
  errors: Zo kan de tabel niet worden ingelezen
  warnings: Waarschuwingen
  notices: Gevolgen voor het project
  ready:
    actions: 'Karakteristieke waarden, die nog worden gecombineerd. De eerste rijen:'
    design: 'Rekenwaarden, waar geen factor meer bij komt. De eerste rijen:'
    totals: 'Karakteristieke totalen. De eerste rijen:'
  more: Nog {n}
  and_more: '{shown} en nog {n}'
  row: rij {names}
  rows: rijen {names}
  in_column: kolom {names}
  use: Importeren
  cancel: Annuleren
  changed: Het project is intussen gewijzigd. Loop de keuzes na en importeer opnieuw.
  joined:
    action: Steunpunt en belasting in één cel (12/ 5)
    case: Steunpunt en combinatie in één cel (12/ 5)
  column:
    id: Steunpunt
    was: Naam in de vorige revisie
    method: Methode
    type: Oplegtype
    quantity: Aantal
    title: Omschrijving
    remarks: Opmerkingen
    case: Combinatie of belastinggeval
    action: Belasting
    length: Lengte van een strook
    fixing: Geen verankering
    fixing_holds: Wat de verankering vasthoudt
    fixing_other_end: Het andere einde van het element
    fixing_height: Hoogte van de verankering boven de oplegging
    fixing_pad_kept: De oplegging kan niet weglopen
    fixing_tie_down: Trekanker
    fixing_description: Omschrijving van de verankering
  ask:
    loads: Geef aan wat voor belastingen het zijn.
    sheet: Vink een werkblad aan.
    headings: De tabel heeft geen koppen. Zet een rij koppen boven de waarden.
    id: Kies de kolom met de naam van het steunpunt.
    load:
      actions: Kies de kolom met de karakteristieke oplegreactie, of één per belasting.
      design: Kies de kolom met de rekenwaarde van de belasting.
      totals: Kies de kolom met de karakteristieke of de langdurige belasting.
    column: 'Geef aan wat er in deze kolommen staat, of laat ze weg: {names}'
    action: 'Geef de naam van de belasting bij: {names}'
    one_force: 'Maar één van deze kolommen kan de belasting zijn: {names}. Kies bij een kolom per belasting "Karakteristiek, per belasting".'
    twice: 'Deze kolommen zijn aan hetzelfde gekoppeld; houd er één: {names}'
    unit: 'Kies de eenheid van: {names}'
    label: 'Geef een naam aan: {names}'
    rows: 'Er blijft geen rij over. Houd ten minste één waarde van: {names}'
    kind: 'Kies de soort van: {names}'
    psi: 'Deze norm heeft hier geen ψ0 voor: {names}. Geef die op.'
    method: Kies de methode.
    not_design: Deze methode werkt met karakteristieke belastingen, niet met rekenwaarden. Kies een andere, of importeer karakteristieke belastingen.
    not_totals: Deze methode werkt niet met karakteristieke totalen. Kies een andere, of importeer per belasting.
    code: Kies de norm voor de combinaties.
    class: Kies de gevolgklasse.
    mark: '{names} is op twee manieren te lezen. Geef aan hoe het is bedoeld.'
    misread: Met dit decimaalteken wordt {names} in het project zelf een factor duizend verkeerd gelezen. Typ dat getal eerst anders.
  notice:
    replaces_list: De tabel vervangt de steunpunten van het project ({names}), met alles wat daarbij is ingevuld.
    replaces_table: De tabel komt in de plaats van {names}; daaraan verandert niets.
    renamed: De naam is al in gebruik; de kopie naast het project heet daarom {names}.
    factors_stay: 'De eigen factoren van het project blijven, en gaan voor die van de norm: {names}'
    factors_go: 'De eigen factoren van het project maken plaats voor die van de norm: {names}'
    leaves_type: 'Niet in de tabel, en daarom uit hun type gehaald: {names}'
    type_keeps:
      method: 'Deze typen houden hun eigen methode: {names}'
      combinations: 'Deze typen houden hun eigen norm of klasse: {names}'
      actions: 'Deze typen houden hun eigen soorten belasting: {names}'
    type_takes:
      method: 'Ook deze typen krijgen de nieuwe methode: {names}'
      combinations: 'Ook deze typen krijgen de nieuwe norm en klasse: {names}'
      actions: 'Ook deze typen krijgen de nieuwe soorten belasting: {names}'
refused:
  import_format: '{name} is geen tabel die wij kunnen lezen. Sla het op als XLSX, ODS of CSV.'
  import_empty: '{name} bevat geen tabel.'
  import_unread: '{name}: {cause}'
  import_forgotten: De bestanden zijn niet meer beschikbaar. Sluit dit venster en kies ze opnieuw.
