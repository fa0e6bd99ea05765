"""Project files and schedules in, a validated model out, and every error with its file and line."""
