"""Holding one calculation against another: what changed, and whether a report is what it claims to be."""
