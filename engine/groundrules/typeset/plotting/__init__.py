"""Plots, for every document and command that draws one."""
