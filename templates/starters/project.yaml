# A bearing-calcs project. `calcs check` prints its verdicts, and `calcs report` writes its notes.
# The values are examples: replace each with your own. Every dimensioned value needs its unit.
format: 1

project:                          # all optional; printed in the title block
  name: New project
  # number: 2026-001
  # client: ...
  # author: ...
  # checker: ...
  revision: A
  # date: 2026-03-02
  # logo: logo.svg

languages: [en]                   # any of es, nl, pt, en
display_units: @units                 # si, technical or us
# decimal_mark: comma             # settles a number such as 1.232, which can be read two ways
# criteria: office.yaml           # start one with: calcs criteria @method

supports:
  - id: A1
    title: Main beam
    quantity: 1
    method: @method
    bearing:                      # write auto for a side or the thickness to have it sized
      @bearing
    loads:                        # one load case, or a list of them, each with a name
      @loads
    @criteria
    # seat: {length: 300 mm, width: 500 mm, front: 40 mm, side: 30 mm, kind: corbel, concrete: C40/50}
    # For a dowelled member, give no displacement, and the horizontal force as H_ext:
    # fixing: {holds: member, other_end: held, height: 0, pad_kept: yes, H_Rd: 45 kN, description: 2 dowels Ø20}
