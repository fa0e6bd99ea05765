"""Reads the keys of a project into the model."""
