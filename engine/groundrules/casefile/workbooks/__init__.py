"""Workbooks as sheets of text, with one module for each format."""
