# Every way in which today's release departs from what users stored with 0.1.0, each with its reason.

# pack/rule: why what it computes had to change. Its stored sign-offs have lapsed.
lapsed_sign_offs: {}

# case: {verdict: the verdict now, reason: ...}
corrected_verdicts: {}

# result id: {cases: [...], reason: ...}, where a value or an outcome was wrong, or is no longer given.
corrected_results: {}
