"""National annexes: the workbook for their values, and the parameters that they may set."""
