"""Speed and memory, each against its target. Run with `make bench`; docs/performance.md has the method."""
