"""Notes, submissions and workbooks, made from the trace alone. Does no engineering."""
