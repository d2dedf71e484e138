"""Writing an exhibit, and reading it back."""

import html
import re
from pathlib import Path

import docx
import pypdf

from support import run


def report(device, ending, *flags):
    path = Path(f"exhibit.{ending}")
    done = run("report", device, "--as-of", "2026-12-18", "-o", path, *flags)
    return done, path


def text_of(path):
    if path.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif path.suffix == ".docx":
        text = " ".join(
            node.text
            for node in docx.Document(path).element.iter()
            if node.tag.endswith("}t") and node.text
        )
    elif path.suffix == ".html":
        text = html.unescape(re.sub(r"(?s)<head>.*</head>|<[^>]*>", " ", path.read_text("utf-8")))
    else:
        text = re.sub(r"\\(.)", r"\1", path.read_text("utf-8"))
    return " ".join(text.split())
