# Laminated and plain bearings to EN 1337-3 and NEOPREX, with several load cases.
project:
  name: {en: Footbridge (example), pt: Passarela (exemplo)}
  number: EX-004
  revision: A
  date: 2026-03-02
languages: [en, pt]
criteria:
  alpha_0: 3 mrad   # the installation error on a matched bed
supports:
  - id: P1
    title: {en: Deck on pier, pt: Tabuleiro sobre pilar}
    quantity: 4
    method: en-1337
    bearing: {a: 250 mm, b: 400 mm, layers: 5, t_layer: 8 mm, t_plate: 3 mm}
    remarks:
      en: The displacements include **creep, shrinkage and temperature**.
      pt: Os deslocamentos incluem **fluência, retração e temperatura**.
    loads:
      - {name: Crowd, F_Ed: 1150 kN, F_perm: 520 kN, u: 14 mm, u_b: 3 mm, alpha: 6 mrad, alpha_b: 0.5 mrad}
      - {name: Winter, F_Ed: 820 kN, F_perm: 520 kN, F_min: 470 kN, u: 26 mm, u_b: 3 mm, alpha: 3 mrad, alpha_b: 0}
  - id: R1
    title: {en: Ramp beam, pt: Viga da rampa}
    quantity: 4
    method: neoprex
    bearing: {a: 150 mm, b: 250 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
    loads: {N_g: 150 kN, N_q: 70 kN, u_g: 5 mm, H_q: 6 kN, theta_g: 3 mrad, theta_q: 2 mrad}
  - id: S1
    title: {en: Stair landing, pt: Patamar da escada}
    quantity: 2
    method: en-1337
    bearing: {a: 120 mm, b: 200 mm, t: 10 mm}
    loads: {F_Ed: 60 kN, F_perm: 42 kN, u: 2 mm, alpha: 2 mrad}
