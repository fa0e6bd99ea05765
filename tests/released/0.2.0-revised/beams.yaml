project: {name: Stored beams, revision: A, date: 2026-12-20}
combinations: {code: en-1990-nl, class: CC2}
actions: {G: permanent, SH: shrinkage, Q: offices, W: wind, Tk: temperature, Tw: temperature}
defaults:
  member: {span: 10 m}
  reactions:
    G: {F: 300 kN, alpha: 2 ‰}
    SH: {strain: 0.3 ‰}
    Q: {F: 100 kN, alpha: 1 ‰}
    W: {F: -20 kN, alpha: 0}
    Tk: {delta_T: 15 K}
    Tw: {delta_T: -10 K}
supports:
  - {id: C1, method: s70, bearing: {a: 150 mm, b: 250 mm, t: 15 mm}}
  - id: E1
    method: en-1337
    criteria: {alpha_0: 1 ‰}
    bearing: {a: 200 mm, b: 300 mm, layers: 4, t_layer: 8 mm, t_plate: 3 mm}
  - {id: N1, method: nbr-9062, bearing: {a: 200 mm, b: 350 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}}
  - {id: U1, method: aashto-a, bearing: {a: 220 mm, b: 360 mm, layers: 4, t_layer: 12 mm, t_plate: 3 mm}}
