"""The written calculation, as HTML and PDF. A report is one, a comparison ends in one, and verify draws it again."""

DETAILS = ("summary", "standard", "full")
DETAIL_HELP = (
    "how much working to print: summary has none, standard is the calculation that a checker reads (the default), "
    "and full has every step and the evidence for every rule"
)
