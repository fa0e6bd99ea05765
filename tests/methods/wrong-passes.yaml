# Version 0.1.0 passes every one of these. Above each stands the right result.
decimal_mark: point
supports:
  # Fails slip at 2.25 in the case Wind.
  - id: blank-displacement
    method: s70
    bearing: {a: 150 mm, b: 300 mm, t: 15 mm}
    loads:
      - {name: Snow, F_Ed: 800 kN, alpha: 12 ‰, u: 6 mm}
      - {name: Wind, F_Ed: 300 kN, F_min: 40 kN, alpha: 5 ‰}
  # Fails slip at 1.13.
  - {id: factored-slip, method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}, loads: {F_Ek: 80 kN, alpha: 10 ‰, u: 4 mm}}
  # Fails shear at 1.25.
  - id: thin-covers
    method: en-1337
    bearing: {a: 150 mm, b: 250 mm, layers: 2, t_layer: 8 mm, t_plate: 3 mm}
    loads: {F_Ed: 200 kN, F_perm: 150 kN, u: 20 mm, alpha: 3 mrad}
  # Fails friction at 1.04.
  - id: force-too-low
    method: en-1337
    bearing: {a: 300 mm, b: 400 mm, layers: 3, t_layer: 12 mm, t_plate: 4 mm}
    loads: {F_Ed: 900 kN, F_perm: 400 kN, F_min: 100 kN, u: 35 mm, alpha: 2 mrad, H_Ed: 0}
  # Fails shear at 1.11.
  - id: displacement-too-low
    method: en-1337
    bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    loads: {F_Ed: 800 kN, F_perm: 750 kN, u: 1 mm, alpha: 2 mrad, H_Ed: 120 kN}
  # Fails friction_min at 1.12.
  - id: wind-suction
    method: nbr-9062
    bearing: {a: 150 mm, b: 300 mm, t: 10 mm}
    loads: {N_g: 130 kN, N_q: 70 kN, N_min: 70 kN, H_g: 5 kN, H_q: 33 kN, theta_g: 2 mrad, theta_q: 1 mrad}
  # Fails shear_stress at 1.07.
  - id: thick-covers
    method: nbr-9062
    criteria: {cover_top: 14 mm, settlement_exponent: 2}
    bearing: {a: 200 mm, b: 300 mm, layers: 2, t_layer: 5 mm, t_plate: 3 mm}
    loads: {N_g: 400 kN, N_q: 200 kN, H_g: 5 kN, theta_g: 2 mrad}
  # Fails lift_off_g at 1.80.
  - id: lift-off
    method: el-debs
    bearing: {a: 200 mm, b: 300 mm, t: 10 mm}
    loads: {N_g: 200 kN, N_q: 80 kN, theta_g: 9 mrad, theta_q: 2 mrad}
  # Fails concrete at 1.36; with kind: corbel it passes at 0.99.
  - id: spread
    method: type-z
    bearing: {a: 150 mm, b: 200 mm, t: 24 mm}
    seat: {length: 245 mm, width: 350 mm, front: 75 mm, side: 75 mm, concrete: C30/37}
    loads: {F_Ed: 880 kN, F_min: 400 kN, alpha: 10 ‰, u: 4 mm}
  # Fails concrete at 1.19: 1.4 · 1790 kN on 330 · 400 · 20/1.4 · 370/330.
  - id: class-unused
    method: nbr-9062
    bearing: {a: 330 mm, b: 400 mm, layers: 4, t_layer: 8 mm, t_plate: 3 mm}
    seat: {length: 400 mm, width: 460 mm, front: 30 mm, side: 30 mm, concrete: C20/25}
    loads: {N_g: 1400 kN, N_q: 390 kN, theta_g: 1 mrad}
  # Fails bearing_length at 2.00.
  - id: short-bearing
    method: s70
    bearing: {a: 70 mm, b: 320 mm, t: 10 mm}
    seat: {length: 130 mm, width: 500 mm, edge_rule: en-1992, concrete: C45/55, span: 16 m}
    loads: {F_Ed: 450 kN, F_min: 180 kN, alpha: 10 ‰, u: 4 mm}

  # Each of the rest passes with the reservation that its id names.
  - {id: nothing-given, method: nbr-9062, bearing: {a: 200 mm, b: 300 mm, t: 10 mm}, loads: {N_g: 200 kN, N_q: 80 kN}}
  - {id: unloaded, method: s70, bearing: {a: 150 mm, b: 300 mm, t: 15 mm}, loads: {F_Ed: 600 kN, F_min: 0, alpha: 10 ‰, u: 0}}
  - {id: across-b, method: s70, bearing: {a: 100 mm, b: 600 mm, t: 10 mm}, loads: {F_Ed: 900 kN, F_min: 300 kN, alpha: 10 ‰, u: 3 mm}}
  - id: installation-error
    method: en-1337
    bearing: {a: 300 mm, b: 400 mm, layers: 3, t_layer: 12 mm, t_plate: 4 mm}
    loads: {F_Ed: 700 kN, F_perm: 600 kN, u: 10 mm, alpha: 8 mrad}
  - id: envelope
    method: en-1337
    bearing: {a: 350 mm, b: 450 mm, layers: 6, t_layer: 12 mm, t_plate: 4 mm}
    loads: {F_Ed: 2118 kN, F_perm: 790 kN, F_min: 706 kN, alpha: 16 mrad, u: 0}
  - {id: displaced-area, method: nbr-9062, bearing: {a: 100 mm, b: 300 mm, t: 15 mm}, loads: {N_g: 43 kN, H_q: 21.8 kN, theta_g: 2 mrad}}
  - id: loosened-limit
    method: nbr-9062
    criteria: {stress_limit_plain: 14 MPa, shear_stress_factor: 10, settlement_limit: 0.3}
    bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
    loads: {N_g: 350 kN, N_q: 100 kN, H_g: 0, theta_g: 2 mrad}
  - id: no-class
    method: type-z
    bearing: {a: 190 mm, b: 340 mm, t: 24 mm}
    seat: {length: 250 mm, width: 400 mm, front: 25 mm, side: 25 mm}
    loads: {F_Ed: 2200 kN, F_min: 900 kN, alpha: 12 ‰, u: 6 mm}
  - {id: unit-slip, method: s70, bearing: {a: 160 mm, b: 370 mm, t: 15 mm}, loads: {F_Ed: 1100 kN, F_min: 400 kN, alpha: 0.019 ‰, u: 0.0062 mm}}
