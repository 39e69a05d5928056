"""Where each rule comes from, for an auditor."""
