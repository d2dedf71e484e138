"""The program version."""

VERSION = "0.1.0"
