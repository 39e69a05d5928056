"""Listing, searching and showing rules."""
