"""What the results pane shows. It reads the trace, and computes nothing."""
