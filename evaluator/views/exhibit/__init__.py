"""The document that a lab files."""
