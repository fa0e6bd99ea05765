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
  G: permanent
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
    T: {delta_T: 15 K}            # a cooling

@supports
