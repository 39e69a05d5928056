"""The workbook in which a firm enters the values of a national annex."""
