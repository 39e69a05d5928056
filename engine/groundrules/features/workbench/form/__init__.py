"""The form: its fields, made from the rules, and the edits that they make."""
