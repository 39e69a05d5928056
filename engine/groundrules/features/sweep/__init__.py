"""Many variations of one case at once: the same rules, evaluated over further axes."""
