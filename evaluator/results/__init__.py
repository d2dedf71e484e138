"""Results and traces, read from what an evaluation kept."""
