# The job that the start page opens. The figures are invented.
project:
  name: {en: Car park (example), es: Aparcamiento (ejemplo), nl: Parkeergarage (voorbeeld), pt: Estacionamento (exemplo)}
  number: EX-010
  revision: A
  date: 2026-03-02
combinations: {code: en-1990}
actions: {SW: self-weight, G: permanent, SH: shrinkage, Q: light-vehicles, S: snow, T: temperature}
max_types: 3
defaults:
  method: s70
  bearing: {a: auto, b: auto, t: auto}
  member: {span: 8 m, EI: 600000 kN·m², axis_height: 300 mm}
  seat: {length: 350 mm, width: 500 mm, kind: corbel, front: 45 mm, side: 40 mm, concrete: C45/55}
  reactions: {SH: {strain: 0.3 ‰}, T: {cooling: 20 K, warming: 15 K}}
supports:
  - {id: A1, quantity: 4, reactions: {SW: 38 kN, G: 105 kN, Q: 42 kN}}
  - {id: A2, quantity: 12, reactions: {SW: 38 kN, G: 210 kN, Q: 84 kN}}
  - {id: A3, quantity: 12, reactions: {SW: 38 kN, G: 225 kN, Q: 90 kN}}
  - {id: B1, quantity: 4, reactions: {SW: 52 kN, G: 190 kN, Q: 76 kN}}
  - {id: B2, quantity: 8, reactions: {SW: 52 kN, G: 380 kN, Q: 152 kN}}
  - {id: B3, quantity: 8, reactions: {SW: 52 kN, G: 405 kN, Q: 160 kN}}
  - {id: R1, quantity: 4, reactions: {SW: 38 kN, G: 120 kN, Q: 42 kN, S: 14 kN}}
  - {id: R2, quantity: 12, reactions: {SW: 38 kN, G: 240 kN, Q: 84 kN, S: 28 kN}}
