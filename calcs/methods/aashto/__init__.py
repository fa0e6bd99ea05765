"""AASHTO LRFD, 9th edition: Method A (14.7.6) and Method B (14.7.5)."""
