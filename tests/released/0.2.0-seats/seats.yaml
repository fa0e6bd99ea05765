project: {name: Stored seats, revision: A, date: 2026-12-20}
actions: {G: permanent, Q: offices}
criteria: {nbr-9062: {shore: 70}}
supports:
  - id: long-pad
    method: nbr-9062
    bearing: {a: 120 mm, b: 600 mm, t: 10 mm}
    seat: {length: 200 mm, width: 700 mm, front: 40 mm, side: 30 mm, concrete: C20/25}
    loads: {N_g: 300 kN, N_q: 120 kN, theta_g: 0, u_g: 1 mm}
  - id: two-bands
    method: s70
    bearing: {a: 150 mm, b: 200 mm, t: 15 mm}
    seat: {length: 250 mm, width: 300 mm, edge_rule: en-1992, span: 9 m, concrete: C30/37}
    loads:
      - {name: full, F_Ed: 400 kN, F_min: 100 kN, alpha: 4 ‰, u: 2 mm}
      - {name: light, F_Ed: 150 kN, F_min: 100 kN, alpha: 4 ‰, u: 2 mm}
  - id: lighter-governs
    method: nbr-9062
    bearing: {a: 150 mm, b: 200 mm, t: 10 mm}
    seat: {length: 250 mm, width: 300 mm, edge_rule: en-1992, span: 9 m, concrete: C30/37, kind: corbel}
    reactions:
      G: {F: 144 kN, alpha: 1 ‰, u: 1 mm}
      Q: {F: 4 kN, alpha: 0}
  - id: one-hole
    method: s70
    bearing: {a: 100 mm, b: 400 mm, t: 20 mm, holes: 1, hole_diameter: 65 mm}
    loads: {F_Ed: 150 kN, F_min: 100 kN, alpha: 4 ‰, u: 2 mm}
  - id: no-movement
    method: nbr-9062
    bearing: {a: 150 mm, b: 200 mm, t: 10 mm}
    loads: {N_g: 100 kN, theta_g: 0}
