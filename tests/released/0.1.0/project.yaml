format: 1
project: {name: Stored project, revision: A, date: 2026-03-02}
languages: [es]
criteria: office.yaml
supports:
  - id: A1
    method: s70
    bearing: {a: auto, b: max, t: auto}
    seat: {length: 300 mm, width: 400 mm, edge_rule: en-1992, concrete: C40/50, span: 18 m}
    loads: {F_Ek: 600 kN, alpha: 12 ‰, u: 4 mm}
  - {id: Z1, method: type-z, bearing: {diameter: 100 mm, t: 24 mm}, loads: {F_Ed: 200 kN}}
  - id: N1
    method: nbr-9062
    bearing: {a: 20 cm, b: 30 cm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    loads: &brazilian {N_g: 12 tf, N_q: 4 tf, u_g: 3 mm, H_q: 4 kN, theta_g: 2 mrad, theta_q: 1 mrad}
  - {id: D1, method: el-debs, bearing: {a: 100 mm, b: 200 mm, t: 10 mm}, loads: *brazilian}
  - {id: P1, method: neoprex, bearing: {a: 200 mm, b: 250 mm, t: 10 mm}, loads: *brazilian}
  - id: E1
    method: en-1337
    bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    loads: {F_Ed: 600 kN, F_perm: 300 kN, u: 12 mm, alpha: 4 mrad}
