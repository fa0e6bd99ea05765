format: 1
project: {name: Stored project, revision: A, date: 2026-12-20}
languages: [es]
display_units: us
paper: letter
criteria: office.yaml
combinations: {code: en-1990}
actions: {G: permanent, Q: offices, T: temperature}
types:
  T1: {method: s70, bearing: {a: auto, b: auto, t: auto}, supports: ["A*"]}
supports:
  - id: A1
    seat: {length: 300 mm, width: 400 mm, edge_rule: en-1992, concrete: C40/50, span: 12 m}
    member: {span: 12 m}
    reactions: {G: {F: 300 kN, alpha: 4 ‰}, Q: {F: 150 kN, alpha: 2 ‰}, T: {delta_T: 25 K}}
  - {id: A2, quantity: 4, loads: {F_Ed: 500 kN, F_min: 200 kN, alpha: 8 ‰, u: 3 mm}}
  - id: U1
    method: aashto-b
    criteria: {G: 0.15 ksi}
    bearing: {a: 15 in, b: 20 in, layers: 9, t_layer: 0.5 in, t_plate: 1/8 in}
    loads: {P_st: 115 kip, P_cy: 85 kip, theta_st: 2 mrad, theta_cy: 1 mrad, u_st: 1.6 in}
  - id: U2
    method: aashto-a
    bearing: {a: auto, b: 18 in, layers: auto}
    loads: {P_st: 120 kip, P_cy: 70 kip, theta_st: 1 mrad, u_st: 0.5 in}
