"""Finding which cell of a spreadsheet is which input."""
