# A precast hall. Its reactions come from a schedule, one row for each load case.
project:
  name: {en: Logistics hall (example), nl: Distributiehal (voorbeeld)}
  number: EX-006
  client: Example Ltd
  revision: B
  date: 2026-03-02
  logo: logo.svg
  revisions:
    - {revision: A, date: 2026-01-19, description: {en: First issue, nl: Eerste uitgave}}
    - {revision: B, date: 2026-03-02, description: {en: Mezzanine added, nl: Tussenvloer toegevoegd}}
languages: [en, nl]
criteria:
  alpha_0: 3 mrad   # the crane beams' installation error
supports: hall.csv
