"""Borehole logs, recast as plain tables of layers."""
