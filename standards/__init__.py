"""The rule files that ship with rfverdict."""
