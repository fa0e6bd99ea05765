"""The keys of a project, and what reading them gives. The methods import this, and no reader."""
