"""The exhibit: one document model, a thin renderer a format, and the plots."""
