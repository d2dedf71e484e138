"""JSON Schemas of the files rfverdict reads and writes."""
