"""The workbench in the browser. It parses a request, calls one use and renders one view."""
