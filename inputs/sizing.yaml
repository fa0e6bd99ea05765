# Bearings that the program sizes, and fits on their corbels.
project:
  name: {en: Sizing on corbels (example), es: Dimensionado sobre ménsulas (ejemplo)}
  number: EX-005
  revision: A
  date: 2026-03-02
languages: [en, es]
supports:
  - id: C1
    title: {en: Least S 70 on its corbel, es: S 70 mínimo sobre su ménsula}
    method: s70
    bearing: {a: auto, b: auto, t: auto}
    seat: {length: 300 mm, width: 400 mm, kind: corbel, edge_rule: en-1992, concrete: C40/50, span: 18 m}
    loads:
      - {name: Snow, F_Ed: 780 kN, F_min: 260 kN, alpha: 12 ‰, u: 4 mm}
      - {name: Winter, F_Ed: 610 kN, F_min: 260 kN, alpha: 9 ‰, u: 7 mm}
  - id: C2
    title: {en: Laminated bearing as wide as the seat takes, es: Apoyo zunchado con el ancho máximo}
    method: nbr-9062
    bearing: {a: auto, b: max, layers: auto}
    seat: {length: 350 mm, width: 400 mm, kind: corbel, concrete: C35/45,
           edge_rule: nbr-9062, cover: 30 mm, tie_diameter: 16 mm, tie_anchorage: welded-bar}
    loads: {N_g: 380 kN, N_q: 160 kN, u_g: 8 mm, H_q: 15 kN, theta_g: 4 mrad, theta_q: 2 mrad}
  - id: C3
    title: {en: Plain pad in a standard format, es: Apoyo simple de formato normalizado}
    method: nbr-9062
    criteria: criteria/office.yaml
    bearing: {a: auto, b: 250 mm, t: auto}
    seat: {length: 250 mm, width: 350 mm, kind: corbel, concrete: C35/45}
    loads: {N_g: 140 kN, N_q: 50 kN, u_g: 3 mm, theta_g: 3 mrad, theta_q: 1 mrad}
