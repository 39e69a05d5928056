"""The spectral shape sheets."""
