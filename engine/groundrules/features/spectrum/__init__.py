"""A code's spectrum, for analysis programs."""
