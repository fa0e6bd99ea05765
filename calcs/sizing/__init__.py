"""Searches over candidate bearings, with the methods' own formulas run on arrays."""
