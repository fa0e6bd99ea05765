"""What people type, into values: files, YAML, numbers, units and fields, and every error with its place."""
