"""Spreadsheets of transmitters: reading them, judging them in bulk and writing them back."""
