"""Spreadsheets and documents as rows of cell texts. Nothing here knows about radios."""
