"""Calenberg bearings, to the maker's data sheets of February 2023."""
