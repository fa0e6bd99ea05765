# The worked example of Calenberg's Type Z data sheet (February 2023).
project:
  name: {en: "Worked example: Perforated bearing Type Z", es: "Ejemplo resuelto: apoyo perforado Tipo Z", nl: "Rekenvoorbeeld: gatenoplegging Type Z", pt: "Exemplo resolvido: apoio perfurado Tipo Z"}
  number: EX-002
  revision: A
  date: 2026-03-02
languages: [nl, en, es, pt]
supports:
  - id: Z1
    title: {en: Floor beam on corbel, es: Viga de forjado sobre ménsula, nl: Vloerligger op console, pt: Viga de piso sobre consolo}
    method: type-z
    bearing: {a: 150 mm, b: 300 mm, t: 24 mm}
    loads:
      F_Ed: 1410 kN
      alpha: 19 ‰
      u: 8.0 mm
