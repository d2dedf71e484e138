"""One document model, and a renderer a format. It knows nothing of radios."""
