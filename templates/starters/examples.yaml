# For `calcs new`: a bearing that passes, for each method.
s70:
  bearing: {a: 160 mm, b: 370 mm, t: 15 mm}
  loads: {F_Ed: 1100 kN, F_min: 400 kN, alpha: 19 ‰, u: 6.2 mm}
type-z:
  bearing: {a: 150 mm, b: 300 mm, t: 24 mm}
  loads: {F_Ed: 1410 kN, F_min: 500 kN, alpha: 19 ‰, u: 8 mm}
nbr-9062: &brazilian
  bearing: {a: 150 mm, b: 250 mm, t: 10 mm}
  loads: {N_g: 120 kN, N_q: 40 kN, H_g: 6 kN, H_q: 4 kN, theta_g: 2 mrad, theta_q: 1 mrad}
el-debs: *brazilian
neoprex:
  <<: *brazilian
  bearing: {a: 150 mm, b: 250 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
en-1337:
  bearing: {a: 200 mm, b: 300 mm, layers: 3, t_layer: 8 mm, t_plate: 3 mm}
  loads: {F_Ed: 600 kN, F_perm: 400 kN, u: 12 mm, alpha: 4 mrad}
  criteria: {alpha_0: 3 mrad}
aashto-a:
  bearing: {a: 14 in, b: 15 in, layers: 6, t_layer: 0.5 in, t_plate: 0.125 in}
  loads: {P_st: 120 kip, P_cy: 70 kip, theta_st: 0.001 rad, theta_cy: 0.001 rad, u_st: 0.75 in}
aashto-b:
  bearing: {a: 15 in, b: 20 in, layers: 9, t_layer: 0.5 in, t_plate: 0.125 in}
  loads: {P_st: 115 kip, P_cy: 85 kip, theta_st: 0.002 rad, theta_cy: 0.001 rad, u_st: 1.5 in}
  criteria: {G: 0.150 ksi}

# The methods whose starter shows its notes in other units than si.
display_units: {aashto-a: us, aashto-b: us}

# For `calcs new --reactions`: the member, and the force of each action in kN.
reactions:
  member: {span: 10 m, EI: 900000 kN·m²}
  forces: {SW: 60, G: 200, Q: 90, W: -20}

# For `calcs criteria`: how to write those that have no default.
criteria:
  G: "1.0 MPa  # in place of any shore"
  formats: "[{name: F1, a: 150 mm, b: 250 mm}, {name: F2, a: 200 mm, b: 300 mm}]"
  shear_stiffness: "[{t: 15 mm, c_s: 2 kN/mm}]  # an example: read c_s from the maker's chart"
  alpha_0: 3 mrad
  front: 40 mm
  side: 30 mm
