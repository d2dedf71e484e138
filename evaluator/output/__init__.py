"""Results as text, JSON, Markdown and CSV."""
