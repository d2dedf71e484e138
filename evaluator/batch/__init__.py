"""Judging a whole table, and writing it back with its verdicts."""
