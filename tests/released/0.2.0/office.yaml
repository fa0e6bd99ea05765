decimal_mark: comma
G: 0,9 MPa
front: 40 mm
side: 30 mm
neoprex: {gamma_g: "1,4"}
