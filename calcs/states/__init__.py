"""The states that a support can be in: made from its actions, checked all at once, and those that govern chosen."""
