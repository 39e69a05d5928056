"""Checking a case in the terminal."""
