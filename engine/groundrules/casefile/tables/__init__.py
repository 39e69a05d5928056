"""Any file of tables as sheets of text, and the table on each sheet, with its headings and units."""
