"""What a PDF carries, so that it can be recomputed and verified from itself."""
