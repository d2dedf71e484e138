"""Device descriptions and their SI columns."""
