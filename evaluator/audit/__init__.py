"""Explaining, recording, replaying and reviewing verdicts."""
