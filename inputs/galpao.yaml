# Um galpão pré-moldado, digitado em tf e cm com vírgula decimal e impresso nas mesmas unidades.
project:
  name: {pt: Galpão pré-moldado (exemplo), en: Precast shed (example)}
  number: EX-003
  revision: A
  date: 2026-03-02
languages: [pt, en]
decimal_mark: comma
display_units: technical
criteria:
  shore: 60
  f_yk: 2500 kgf/cm²
supports:
  - id: V1
    title: {pt: Viga de cobertura sobre consolo, en: Roof beam on corbel}
    quantity: 16
    method: nbr-9062
    bearing: {a: 15 cm, b: 25 cm, t: 1 cm}
    loads:
      N_g: 12,5 tf
      N_q: 3,8 tf
      H_g: 0,6 tf
      H_q: 0,4 tf
      theta_g: 0,0025 rad
      theta_q: 0,001 rad
  - id: V2
    title: {pt: Viga de piso, en: Floor beam}
    quantity: 8
    method: nbr-9062
    bearing: {a: 20 cm, b: 30 cm, layers: 3, t_layer: 0,8 cm, t_plate: 0,3 cm}
    loads:
      N_g: 32 tf
      N_q: 14,5 tf
      u_g: 0,6 cm
      H_q: 1,2 tf
      theta_g: 0,003 rad
      theta_q: 0,0015 rad
  - id: T1
    title: {pt: Terça, en: Purlin}
    quantity: 64
    method: el-debs
    bearing: {a: 12 cm, b: 15 cm, t: 1 cm}
    loads: {N_g: 4,2 tf, N_q: 1,5 tf, H_g: 0,2 tf, H_q: 0,15 tf, theta_g: 0,006 rad, theta_q: 0,002 rad}
