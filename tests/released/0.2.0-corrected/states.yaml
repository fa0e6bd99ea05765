# The kinds that 0.2.0 lacked are typed as permanent. The figures are invented.
decimal_mark: point
combinations: {code: en-1990}
actions:
  SW: permanent
  P: permanent
  G: permanent
  G2: permanent
  DW: permanent
  SH: shrinkage
  Q: offices
  Q2: offices
  R: roof
  S: snow
  W: wind
  Wo: {kind: wind, group: outside}
  Wi: {kind: wind, group: inside}
  T: temperature
  Tk: temperature
  Tw: temperature
supports:
  - id: split-imposed
    method: s70
    combinations: {code: en-1990-nl, class: CC2}
    bearing: {a: 130 mm, b: 250 mm, t: 15 mm}
    reactions:
      G: {F: 250 kN, alpha: 4 ‰}
      Q: {F: 140 kN, alpha: 2 ‰}
      Q2: {F: 140 kN, alpha: 2 ‰}
      SH: {u: 2 mm}
  - id: force-and-displacement
    method: en-1337
    criteria: {alpha_0: 1 ‰}
    bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    reactions:
      G: {F: 500 kN, alpha: 1 ‰}
      SH: {u: 14 mm}
      W: {H: 30 kN}
  - id: negative-shrinkage
    method: s70
    bearing: {a: 150 mm, b: 250 mm, t: 15 mm}
    member: {span: 20 m}
    reactions:
      G: {F: 400 kN, alpha: 6 ‰}
      SH: {strain: -0.4 ‰}
      Tk: {delta_T: 25 K}
      Tw: {delta_T: -5 K}
  - id: lone-temperature
    method: s70
    bearing: {a: 150 mm, b: 250 mm, t: 15 mm}
    member: {span: 20 m}
    reactions:
      G: {F: 400 kN, alpha: 6 ‰}
      SH: {strain: 0.4 ‰}
      T: {delta_T: -25 K}
  - id: swing-at-a-free-end
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 10 m, share: 1, axis_height: 600 mm}
    reactions:
      G: {F: 300 kN, alpha: 0}
      Q: {F: 200 kN, alpha: 5 ‰}
      SH: {strain: 0.1 ‰}
  - id: swing-offsets-shrinkage
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 24 m, axis_height: 500 mm}
    reactions:
      G: {F: 400 kN, alpha: 6 ‰}
      SH: {strain: 0.4 ‰}
      Tk: {delta_T: 18 K}
      Tw: {delta_T: -15 K}
  - id: uplift-unfactored
    method: aashto-a
    bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 12 mm, t_plate: 3 mm}
    reactions:
      G: {F: 200 kN, alpha: 1 ‰}
      W: {F: -140 kN}
      SH: {u: 1 mm}
  - id: uplift-equilibrium
    method: s70
    bearing: {a: 100 mm, b: 100 mm, t: 10 mm}
    reactions:
      G: {F: 60 kN, alpha: 3 ‰, u: 0}
      W: {F: -38 kN}
  - id: roof-with-wind
    method: nbr-9062
    bearing: {a: 250 mm, b: 350 mm, t: 10 mm}
    reactions:
      G: {F: 400 kN, alpha: 1 ‰}
      R: {F: 130 kN, alpha: 0.2 ‰}
      W: {F: 107 kN, alpha: 0.2 ‰}
      SH: {u: 1 mm}
  - id: two-winds
    method: s70
    bearing: {a: 120 mm, b: 200 mm, t: 15 mm}
    reactions:
      G: {F: 140 kN, alpha: 4 ‰}
      Wo: {F: -45 kN}
      Wi: {F: -20 kN}
      SH: {u: 2 mm}
  - id: suction-lifts-the-edge
    method: nbr-9062
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    reactions:
      G: {F: 180 kN, alpha: 8 ‰}
      W: {F: -100 kN, alpha: 0}
      SH: {u: 1 mm}
  - id: before-shrinkage
    method: nbr-9062
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    reactions:
      G: {F: 180 kN, alpha: 2 ‰}
      SH: {u: 3 mm}
      Tk: {u: 1 mm}
      Tw: {u: -6 mm}
  - id: slip-in-the-storm
    method: s70
    combinations: {code: en-1990-nl, class: CC2}
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    reactions:
      G: {F: 160 kN, alpha: 4 ‰}
      Q: {F: 300 kN, alpha: 3 ‰}
      W: {F: -50 kN}
      Tk: {u: 3 mm}
      Tw: {u: -3 mm}
  - id: lifting-permanent
    method: en-1337
    criteria: {alpha_0: 1 ‰}
    bearing: {a: 150 mm, b: 200 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    reactions:
      G: {F: 200 kN, alpha: 1 ‰}
      G2: {F: -90 kN, alpha: 0}
      Q: {F: 60 kN, alpha: 0}
      SH: {u: 3 mm}
  - id: camber-undone
    method: nbr-9062
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    reactions:
      G: {F: 120 kN, alpha: -7 ‰}
      Q: {F: 50 kN, alpha: 4 ‰}
      SH: {u: 1 mm}
  - id: surfacing-resists-slip
    method: aashto-a
    bearing: {a: 220 mm, b: 360 mm, layers: 4, t_layer: 12 mm, t_plate: 3 mm}
    reactions:
      G: {F: 200 kN, alpha: 1 ‰}
      DW: {F: 40 kN, alpha: 0}
      Q: {F: 100 kN, alpha: 1 ‰}
      SH: {u: 22 mm}
  - id: erection
    method: s70
    bearing: {a: 250 mm, b: 300 mm, t: 15 mm}
    member: {span: 20 m}
    reactions:
      SW: {F: 150 kN, alpha: 6 ‰}
      P: {alpha: -22 ‰}
      G: {F: 300 kN, alpha: 8 ‰}
      Q: {F: 150 kN, alpha: 4 ‰}
      SH: {strain: 0.3 ‰, alpha: 0}
  - id: light-erection
    method: nbr-9062
    bearing: {a: 190 mm, b: 300 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    member: {span: 9 m}
    reactions:
      SW: {F: 40 kN, alpha: 1 ‰}
      P: {alpha: -5 ‰}
      G: {F: 300 kN, alpha: 5 ‰}
      Q: {F: 150 kN, alpha: 2 ‰}
      SH: {strain: 0.3 ‰, alpha: 0}
  - id: camber-growth
    method: s70
    bearing: {a: 120 mm, b: 170 mm, t: 20 mm}
    member: {span: 25 m, axis_height: 750 mm}
    reactions:
      SW: {F: 85 kN, alpha: 6 ‰}
      P: {alpha: -11 ‰}
      G: {F: 45 kN, alpha: 3 ‰}
      S: {F: 50 kN, alpha: 3.3 ‰}
      W: {F: -50 kN, alpha: -3.3 ‰}
      SH: {strain: 0.4 ‰, alpha: -3 ‰}
      Tk: {delta_T: 15 K}
      Tw: {delta_T: -15 K}
  - id: missing-rotation
    method: s70
    bearing: {a: 250 mm, b: 300 mm, t: 15 mm}
    reactions: {G: {F: 400 kN, alpha: 7 ‰}, Q: 350 kN, SH: {u: 2 mm}}
  - id: swing-alone
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 24 m, axis_height: 400 mm}
    reactions: {G: {F: 400 kN, alpha: 4 ‰}, Q: {F: 150 kN, alpha: 2 ‰}}
  - id: fahrenheit
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 24 m, expansion: 0.000006}
    reactions: {G: {F: 400 kN, alpha: 4 ‰}, Tk: {delta_T: 80 °F}, Tw: {delta_T: -40 °F}}
