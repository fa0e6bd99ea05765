# A standard format that misses the given side by less than its tolerance.
supports:
  - id: F1
    method: s70
    criteria: {formats: [{name: P1, a: 150 mm, b: 245 mm}], tolerance_b: 10 mm}
    bearing: {a: auto, b: 250 mm, t: auto}
    loads: {F_Ed: 600 kN, F_min: 250 kN, alpha: 5 ‰, u: 2 mm}
