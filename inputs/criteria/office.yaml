# An office's criteria, shared by its projects. `calcs criteria METHOD` prints every key with its default.
front: 40 mm
side: 30 mm
formats:
  - {name: F1, a: 100 mm, b: 200 mm}
  - {name: F2, a: 150 mm, b: 200 mm}
  - {name: F3, a: 150 mm, b: 250 mm}
  - {name: F4, a: 150 mm, b: 300 mm}
  - {name: F5, a: 200 mm, b: 300 mm}
  - {name: F6, a: 200 mm, b: 400 mm}
  - {name: F7, a: 250 mm, b: 400 mm}
tolerance_a: 10 mm
tolerance_b: 10 mm
