"""Joins the layers: a file is loaded with the methods' declarations, and a project is calculated to its trace."""
