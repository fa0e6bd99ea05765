"""The note's fonts."""
