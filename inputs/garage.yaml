# Een parkeergarage met 40 steunpunten: van karakteristieke oplegreacties naar opleggingen.
project:
  name: {nl: Parkeergarage (voorbeeld), en: Parking garage (example)}
  number: EX-007
  revision: A
  date: 2026-03-02
languages: [nl]
decimal_mark: comma

combinations: {code: en-1990-nl, class: CC2}
actions:
  EG: {kind: self-weight, title: {nl: Ligger, en: Beam}}
  V: {kind: prestress, title: {nl: Zeeg bij montage, en: Camber at erection}}
  G: {kind: permanent, title: {nl: Vloer met druklaag, en: Floor with topping}}
  SL: {kind: surfacing, title: {nl: Slijtlaag, en: Wearing course}}
  KR: shrinkage         # krimp en kruip; alpha is de groei van de zeeg
  Q: light-vehicles
  W1: wind
  W2: wind
  T: temperature

max_types: 5

defaults:
  method: s70
  bearing: {a: auto, b: auto, t: auto}
  member: {axis_height: 350 mm}
  seat: {length: 320 mm, width: 500 mm, kind: corbel, front: 45 mm, side: 40 mm, concrete: C45/55}
  reactions:
    KR: {strain: 0,35 ‰}
    T: {cooling: 25 K, warming: 20 K}

supports: garage.csv
