"""Rule files to compiled rule sets."""
