# A bearing-calcs project that starts from characteristic reactions. `calcs check` combines them and prints the
# verdicts, and `calcs report` writes the notes. The values are examples: replace each with your own.
format: 1

project:                          # all optional; printed in the title block
  name: New project
  revision: A

languages: [en]                   # any of es, nl, pt, en
display_units: @units                 # si, technical or us
@combinations

actions:                          # any names; each with its kind, such as offices, storage, roof or snow
  SW: self-weight                 # the bare member, so that erection is checked; its camber has the kind prestress
  G: permanent                    # what it carries
  SH: shrinkage
  Q: offices
  W: wind
  T: temperature

defaults:
  method: @method
  bearing: @bearing
  @criteria
  reactions:                      # the same at every support
    SH: {strain: 0.3 ‰}           # shrinkage and creep
    T: {cooling: 15 K, warming: 15 K}
  # For dowelled members, here or on one support. Give the wind, and what both held ends restrain, their forces H:
  # fixing: {holds: member, other_end: held, height: 0, pad_kept: yes, H_Rd: 45 kN, description: 2 dowels Ø20}

@supports
