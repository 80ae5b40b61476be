"""The questions of Gomory's method: choosing a source row, and deriving its cut."""
