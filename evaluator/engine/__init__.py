"""The generic, column-wise evaluator. It knows physics and mechanisms, and no regulator."""
