project: {name: Stored hall, revision: B, date: 2026-12-21, supersedes: submission.pdf}
combinations: {code: en-1990}
actions: {G: permanent, SH: shrinkage, Q: offices, Tk: temperature, Tw: temperature}
max_types: 2
defaults:
  method: s70
  criteria: {max_utilisation: 0.9}
  bearing: {a: auto, b: auto, t: auto}
  member: {span: 12 m}
  reactions: {SH: {strain: 0.3 ‰}, Tk: {delta_T: 20 K}, Tw: {delta_T: -15 K}}
supports:
  - {id: B1, quantity: 4, reactions: {G: {F: 300 kN, alpha: 4 ‰}, Q: {F: 150 kN, alpha: 2 ‰}}}
  - {id: B2, quantity: 2, reactions: {G: {F: 280 kN, alpha: 4 ‰}, Q: {F: 135 kN, alpha: 2 ‰}}}
  - {id: B3, quantity: 8, reactions: {G: {F: 140 kN, alpha: 3 ‰}, Q: {F: 60 kN, alpha: 1 ‰}}}
