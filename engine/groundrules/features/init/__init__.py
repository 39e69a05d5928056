"""Help with writing a case: starters, the worked examples, and a schema for editors."""
