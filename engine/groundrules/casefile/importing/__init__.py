"""From a file that a case names to the entries that the user might have typed."""
