"""What the command and the workbench both start from."""

DEFAULT_RULES = ("fcc",)
TABLE_ENDINGS = (
    *(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"),
    *(".pdf", ".docx", ".html", ".htm", ".md", ".markdown", ".doc", ".rtf", ".odt"),
)
