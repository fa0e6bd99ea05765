"""Writes a project's output folder: only what changed, on all cores, and never half a file."""
