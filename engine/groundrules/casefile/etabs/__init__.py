"""Exports of ETABS, recast as plain tables."""
