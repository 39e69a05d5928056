"""A run and what it means: the verdict, the rules relied on, the fingerprint, and look-up by id."""
