"""A step as a line, and the choice of its digits."""
