# A girder overpass to AASHTO LRFD, in US units. Loads are service values.
project:
  name: {en: Overpass (example), es: Paso superior (ejemplo)}
  number: EX-008
  revision: A
  date: 2026-03-02
languages: [en]
display_units: us
paper: letter
decimal_mark: point

supports:
  - id: A1
    title: Abutment, Method B
    quantity: 10
    method: aashto-b
    criteria: {G: 0.150 ksi}
    bearing: {a: 15 in, b: 20 in, layers: 9, t_layer: 0.5 in, t_plate: 0.125 in}
    loads: {P_st: 115 kip, P_cy: 85 kip, theta_st: 0.002 rad, theta_cy: 0.001 rad, u_st: 1.6232 in, u_cy: 0.04 in}

  - id: P1
    title: Pier, Method A, sized from the reactions
    quantity: 10
    method: aashto-a
    bearing: {a: auto, b: 18 in, layers: auto}
    seat: {length: 24 in, width: 30 in, front: 3 in, side: 3 in, back: 3 in}
    member: {span: 80 ft}
    actions: {DC: permanent, SH: shrinkage, LL: heavy-vehicles, TU: temperature}
    reactions:
      DC: {F: 120 kip, alpha: 0.001 rad}
      SH: {strain: 0.2 ‰}
      LL: {F: 70 kip, alpha: 0.001 rad}
      TU: {delta_T: 70 °F}
