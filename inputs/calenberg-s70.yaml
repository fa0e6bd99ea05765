# The worked example of Calenberg's S 70 data sheet (February 2023).
project:
  name: {en: "Worked example: Compact bearing S 70", es: "Ejemplo resuelto: apoyo compacto S 70", nl: "Rekenvoorbeeld: compactoplegging S 70", pt: "Exemplo resolvido: apoio compacto S 70"}
  number: EX-001
  revision: A
  date: 2026-03-02
languages: [es, en, nl, pt]
supports:
  - id: A1
    title: {en: Main beam on column, es: Viga principal sobre pilar, nl: Hoofdligger op kolom, pt: Viga principal sobre pilar}
    method: s70
    bearing: {a: 160 mm, b: 370 mm, t: 15 mm}
    loads:
      F_Ek: 880 kN
      alpha: 19 ‰
      u: 6.2 mm
