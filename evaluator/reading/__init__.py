"""Bytes to checked data: encodings, strict YAML, schemas and typed quantities."""
