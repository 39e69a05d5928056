"""The server. Its routes are internal, and may change in any release."""
