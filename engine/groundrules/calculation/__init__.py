"""The written calculation, as HTML and PDF. A report is one, a comparison ends in one, and verify draws it again."""

DETAILS = ("summary", "standard", "full")
