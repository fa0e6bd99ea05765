"""What makes a pass conditional: one table, and one pass over it."""
