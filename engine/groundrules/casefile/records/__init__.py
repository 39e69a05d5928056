"""Ground motion records, with one module for each format."""
