project: {name: Stored floor, revision: A, date: 2026-12-20}
combinations: {code: en-1990-nl, class: CC2}
actions: {G: permanent, SH: shrinkage, Q: offices, Q2: offices}
supports:
  - id: split-imposed
    method: s70
    bearing: {a: 130 mm, b: 250 mm, t: 15 mm}
    reactions:
      G: {F: 250 kN, alpha: 4 ‰}
      Q: {F: 140 kN, alpha: 2 ‰}
      Q2: {F: 140 kN, alpha: 2 ‰}
      SH: {u: 2 mm}
