"""Member and storey forces as tables for a spreadsheet, or for an analysis program."""
