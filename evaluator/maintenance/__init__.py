"""Keeping rule files right: lint, cases, diff and export."""
