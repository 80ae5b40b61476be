"""A problem that is not in YAML: free text, a spreadsheet, or another tool's model."""
