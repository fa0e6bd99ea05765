# Above each support stands its right result, from separate arithmetic, which test_cases.py reads.
# Where states tie, one is named. The figures are invented.
decimal_mark: point
combinations: {code: en-1990}
actions:
  SW: self-weight
  P: prestress
  G: permanent
  G2: permanent
  DW: surfacing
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
  # Fails compression at 1.110, in 1.2 G + 1.5 Q + 1.5 Q2.
  - id: split-imposed
    method: s70
    combinations: {code: en-1990-nl, class: CC2}
    bearing: {a: 130 mm, b: 250 mm, t: 15 mm}
    reactions:
      G: {F: 250 kN, alpha: 4 ‰}
      Q: {F: 140 kN, alpha: 2 ‰}
      Q2: {F: 140 kN, alpha: 2 ‰}
      SH: {u: 2 mm}
  # Fails shear at 1.204, in 1.35 G + 1.35 SH + 1.5 W.
  - id: force-and-displacement
    method: en-1337
    criteria: {alpha_0: 1 ‰}
    bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    reactions:
      G: {F: 500 kN, alpha: 1 ‰}
      SH: {u: 14 mm}
      W: {H: 30 kN}
  # Fails shear at 1.173, in 1.35 G + 1.35 SH + 1.5 Tk.
  - id: negative-shrinkage
    method: s70
    bearing: {a: 150 mm, b: 250 mm, t: 15 mm}
    member: {span: 20 m}
    reactions:
      G: {F: 400 kN, alpha: 6 ‰}
      SH: {strain: -0.4 ‰}
      Tk: {delta_T: 25 K}
      Tw: {delta_T: -5 K}
  # Fails shear at 1.173, in 1.35 G + 1.35 SH + 1.5 T.
  - id: lone-temperature
    method: s70
    bearing: {a: 150 mm, b: 250 mm, t: 15 mm}
    member: {span: 20 m}
    reactions:
      G: {F: 400 kN, alpha: 6 ‰}
      SH: {strain: 0.4 ‰}
      T: {delta_T: -25 K}
  # Fails shear at 1.154, in 1.35 G + 1.5 Q.
  - id: swing-at-a-free-end
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 10 m, share: 1, axis_height: 600 mm}
    reactions:
      G: {F: 300 kN, alpha: 0}
      Q: {F: 200 kN, alpha: 5 ‰}
      SH: {strain: 0.1 ‰}
  # Fails shear at 1.246, in 1.35 G + 1.35 SH + 1.5 Tk.
  - id: swing-offsets-shrinkage
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 24 m, axis_height: 500 mm}
    reactions:
      G: {F: 400 kN, alpha: 6 ‰}
      SH: {strain: 0.4 ‰}
      Tk: {delta_T: 18 K}
      Tw: {delta_T: -15 K}
  # Fails uplift at 1.089: 1.4 W against 0.9 G.
  - id: uplift-unfactored
    method: aashto-a
    bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 12 mm, t_plate: 3 mm}
    reactions:
      G: {F: 200 kN, alpha: 1 ‰}
      W: {F: -140 kN}
      SH: {u: 1 mm}
  # Fails uplift at 1.056: 1.5 W against 0.9 G.
  - id: uplift-equilibrium
    method: s70
    bearing: {a: 100 mm, b: 100 mm, t: 10 mm}
    reactions:
      G: {F: 60 kN, alpha: 3 ‰, u: 0}
      W: {F: -38 kN}
  # Fails compression at 1.040, in G + R + W.
  - id: roof-with-wind
    method: nbr-9062
    bearing: {a: 250 mm, b: 350 mm, t: 10 mm}
    reactions:
      G: {F: 400 kN, alpha: 1 ‰}
      R: {F: 130 kN, alpha: 0.2 ‰}
      W: {F: 107 kN, alpha: 0.2 ‰}
      SH: {u: 1 mm}
  # Fails slip at 1.129, in G + 1.5 Wo + 1.5 Wi.
  - id: two-winds
    method: s70
    bearing: {a: 120 mm, b: 200 mm, t: 15 mm}
    reactions:
      G: {F: 140 kN, alpha: 4 ‰}
      Wo: {F: -45 kN}
      Wi: {F: -20 kN}
      SH: {u: 2 mm}
  # Fails lift_off at 1.438, in G + W.
  - id: suction-lifts-the-edge
    method: nbr-9062
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    reactions:
      G: {F: 180 kN, alpha: 8 ‰}
      W: {F: -100 kN, alpha: 0}
      SH: {u: 1 mm}
  # Fails shear at 1.200, in G + Tw.
  - id: before-shrinkage
    method: nbr-9062
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    reactions:
      G: {F: 180 kN, alpha: 2 ‰}
      SH: {u: 3 mm}
      Tk: {u: 1 mm}
      Tw: {u: -6 mm}
  # Fails slip at 1.304, in 0.9 G + 1.5 W.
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
  # Fails min_stress at 1.042, in 1.35 G + 1.35 G2.
  - id: lifting-permanent
    method: en-1337
    criteria: {alpha_0: 1 ‰}
    bearing: {a: 150 mm, b: 200 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    reactions:
      G: {F: 200 kN, alpha: 1 ‰}
      G2: {F: -90 kN, alpha: 0}
      Q: {F: 60 kN, alpha: 0}
      SH: {u: 3 mm}
  # Passes; settlement governs at 0.934, in G + Q.
  - id: camber-undone
    method: nbr-9062
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    reactions:
      G: {F: 120 kN, alpha: -7 ‰}
      Q: {F: 50 kN, alpha: 4 ‰}
      SH: {u: 1 mm}
  # Fails slip at 1.105, in G + SH. With DW as a permanent load, it passes.
  - id: surfacing-resists-slip
    method: aashto-a
    bearing: {a: 220 mm, b: 360 mm, layers: 4, t_layer: 12 mm, t_plate: 3 mm}
    reactions:
      G: {F: 200 kN, alpha: 1 ‰}
      DW: {F: 40 kN, alpha: 0}
      Q: {F: 100 kN, alpha: 1 ‰}
      SH: {u: 22 mm}
  # Fails rotation at 1.056, in erection: SW + P. Typed as one permanent load, it passes.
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
  # Passes; settlement governs at 0.967, in SW + P + G + Q. Its edge lifts at erection, under too little load to count.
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
  # Fails shear at 1.198, in 1.35 SW + P + G + 1.35 SH + 1.5 W + 0.9 T.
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
      T: {cooling: 15 K, warming: 15 K}
  # Fails shear at 1.115, in 1.35 G + 1.35 SH + 1.5 W.
  - id: force-on-a-compact-bearing
    method: s70
    criteria: {shear_stiffness: [{t: 15 mm, c_s: 2 kN/mm}]}
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    reactions:
      G: {F: 300 kN, alpha: 4 ‰}
      SH: {u: 2 mm}
      W: {H: 18 kN}
  # Passes with a reservation: Q has no rotation.
  - id: missing-rotation
    method: s70
    bearing: {a: 250 mm, b: 300 mm, t: 15 mm}
    reactions: {G: {F: 400 kN, alpha: 7 ‰}, Q: 350 kN, SH: {u: 2 mm}}
  # Passes with a reservation: nothing moves it but its own swing.
  - id: swing-alone
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 24 m, axis_height: 400 mm}
    reactions: {G: {F: 400 kN, alpha: 4 ‰}, Q: {F: 150 kN, alpha: 2 ‰}}
  # Fails shear at 1.108: 1.5 × 6e-6 per °F × 80 °F × 24 m / 2 = 8.64 mm, against 7.8.
  - id: fahrenheit
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    member: {span: 24 m, expansion: 0.000006}
    reactions: {G: {F: 400 kN, alpha: 4 ‰}, Tk: {delta_T: 80 °F}, Tw: {delta_T: -40 °F}}
