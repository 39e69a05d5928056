"""What every output says of a run, as findings, as terminal text and as JSON."""
