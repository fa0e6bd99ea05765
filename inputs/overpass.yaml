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
    member: {span: 60 ft, axis_height: 20 in, expansion: 0.000006 1/°F}
    actions:
      DC1: {kind: self-weight, title: {en: Girder, es: Viga}}
      PS: {kind: prestress, title: {en: Camber at erection, es: Contraflecha en el montaje}}
      DC2: {kind: permanent, title: {en: Deck and barriers, es: Losa y barreras}}
      DW: surfacing
      SH: shrinkage
      LL: traffic
      TU: temperature
    reactions:
      DC1: {F: 17.5 kip, alpha: 0.0013 rad}
      PS: {alpha: -0.004 rad}
      DC2: {F: 38 kip, alpha: 0.0024 rad}
      DW: {F: 7 kip, alpha: 0.0002 rad}
      SH: {strain: 0.3 ‰, alpha: -0.0008 rad}   # with creep, and the growth of the camber
      LL: {F: 62 kip, alpha: 0.001 rad}
      TU: {cooling: 50 °F, warming: 30 °F}
