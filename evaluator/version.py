"""The program version."""

VERSION = "0.3.0"
