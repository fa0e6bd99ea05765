# Um galpão pré-moldado com mezanino, digitado em tf e cm com vírgula decimal e impresso nas mesmas unidades.
# As vigas de cobertura têm pinos, e o vento as levanta. Os valores são fictícios.
project:
  name: {pt: Galpão com mezanino (exemplo), en: Shed with a mezzanine (example)}
  number: EX-003
  revision: A
  date: 2026-03-02
languages: [pt, en]
decimal_mark: comma
display_units: technical
actions:
  PP: {kind: self-weight, title: {pt: Peso próprio da viga, en: The bare beam}}
  P: {kind: prestress, title: {pt: Protensão, en: Prestress}}
  G: permanent
  RF: {kind: shrinkage, title: {pt: Retração e fluência, en: Shrinkage and creep}}
  SC: {kind: roof, title: {pt: Sobrecarga na cobertura, en: Roof load}}
  Q: storage
  V0: wind
  V90: wind
  T: temperature
criteria: {shore: 60}
defaults:
  method: nbr-9062
  seat:
    length: 35 cm
    width: 50 cm
    kind: corbel
    edge_rule: nbr-9062
    cover: 3 cm
    tie_diameter: 1,6 cm
    tie_anchorage: welded-bar
    concrete: C40
  reactions:
    RF: {strain: 0,3 ‰}
    T: {cooling: 15 °C, warming: 15 °C}
types:
  Cobertura:
    title: {pt: Viga de cobertura com dois pinos, en: Roof beam with two dowels}
    bearing: {a: auto, b: auto, t: auto, holes: 2, hole_diameter: 2,5 cm, hole_spacing_b: 10 cm}
    member: {span: 15 m}
    fixing:
      holds: member
      other_end: held
      height: 0
      tie_down: yes
      H_Rd: 4 tf
      T_Rd: 6 tf
      description: {pt: 2 pinos Ø16 grauteados, en: 2 grouted dowels Ø16}
    reactions:
      PP: {F: 4,5 tf, alpha: 3 ‰}
      P: {alpha: -5 ‰}
      RF: {alpha: -0,5 ‰, H: 0,2 tf}   # presa nas duas pontas: os esforços vêm da análise do pórtico
      T: {H: 0,1 tf}
  Piso:
    title: {pt: Viga do mezanino, en: Mezzanine beam}
    bearing: {a: auto, b: auto, layers: auto}
    member: {span: 8 m, EI: 45000 tf·m², axis_height: 35 cm}
    reactions: {PP: 2,4 tf}
supports:
  - id: VC1
    type: Cobertura
    quantity: 4
    reactions:
      G: {F: 1,3 tf, alpha: 0,9 ‰}
      SC: {F: 1 tf, alpha: 0,7 ‰}
      V0: {F: -3,2 tf, alpha: -2 ‰, H: 0,5 tf}
      V90: {F: -2,4 tf, alpha: -1,6 ‰, H: 0,9 tf}
  - id: VC2
    type: Cobertura
    quantity: 14
    reactions:
      G: {F: 2,5 tf, alpha: 1,7 ‰}
      SC: {F: 1,9 tf, alpha: 1,3 ‰}
      V0: {F: -5,4 tf, alpha: -3 ‰, H: 0,6 tf}
      V90: {F: -4,1 tf, alpha: -2,6 ‰, H: 1,3 tf}
  - {id: VP1, type: Piso, quantity: 4, reactions: {G: 13 tf, Q: 8 tf}}
  - {id: VP2, type: Piso, quantity: 8, reactions: {G: 17,5 tf, Q: 11 tf, V90: {H: 0,6 tf}}}
  - id: E1
    title: {pt: Viga da escada com um pino, en: Stair beam with one dowel}
    quantity: 4
    method: el-debs
    bearing: {a: 12 cm, b: 15 cm, t: 1 cm, holes: 1, hole_diameter: 2 cm}
    fixing: {holds: member, other_end: held, height: 0, H_Rd: 1,5 tf, description: {pt: 1 pino Ø12, en: 1 dowel Ø12}}
    loads: {N_g: 3,2 tf, N_q: 1,2 tf, H_g: 0,2 tf, H_q: 0,15 tf, theta_g: 0,004 rad, theta_q: 0,002 rad}
