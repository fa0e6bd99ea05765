"""Units, formulas, steps and checks. Knows no bearing, language or file."""
