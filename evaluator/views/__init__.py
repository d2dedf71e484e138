"""What each command and the exhibit say, as documents; and results as JSON and CSV."""
