# Un apoyo según AASHTO LRFD, en tf y cm. Las cargas son valores de servicio.
project:
  name: Pasarela (ejemplo)
  number: EX-009
  revision: A
  date: 2026-03-02
languages: [es]
display_units: technical
decimal_mark: comma

supports:
  - id: E1
    title: Estribo
    quantity: 4
    method: aashto-a
    criteria: {shore: 60, cover_top: 0,5 cm}
    bearing: {a: 20 cm, b: 30 cm, layers: 4, t_layer: 1 cm, t_plate: 0,3 cm}
    loads: {P_st: 26 tf, P_cy: 14 tf, theta_st: 0,001 rad, theta_cy: 0,001 rad, u_st: 1,2 cm}
