"""The columns that the rules' inputs expect, and the matching of a table to them."""
