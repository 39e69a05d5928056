"""The working behind one result."""
