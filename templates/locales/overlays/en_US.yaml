# What en-US says in place of en.yaml's words, model-translated.

# Whole texts, by their keys in en.yaml.
texts:
  locale: en_US
  date_format: MMMM d, y
  summary.demand: Actual
  actions.title: Unfactored loads
  steps.step: Size increment
  drawing.units: "Dimensions: {unit}."
  drawing.rounded: "Dimensions: {unit}, rounded."

# Whole words in any text. The longest phrase wins, and a capital at its start is kept.
words:
  # Terms
  utilisation: D/C ratio
  utilisations: D/C ratios
  characteristic: unfactored
  design load: factored load
  design values: factored values
  design actions: factored loads
  design force: factored force
  design horizontal force: factored horizontal force
  horizontal design force: factored horizontal force
  design tension: factored tension
  design uplift: factored uplift
  design pressure: factored pressure
  design stress: factored stress
  design rotation: factored rotation
  partial factor: load factor
  partial factors: load factors
  partial factor on the load: load factor
  action: load
  actions: loads
  an action: a load
  surfacing: wearing surface
  plate: shim
  plates: shims
  annex: appendix
  maker: manufacturer
  maker's: manufacturer's
  makers: developers
  bill of bearings: bearing schedule
  earlier bill: earlier bearing schedule
  # Neither shims nor an appendix
  bonded outer plates: bonded external plates
  fire-protection plate: fire-protection plate
  Dutch annex: Dutch annex
  # Spelling
  catalogue: catalog
  catalogue's: catalog's
  centre: center
  centre's: center's
  centres: centers
  favourable: favorable
  unfavourable: unfavorable
  kerbed: curbed
  towards: toward
