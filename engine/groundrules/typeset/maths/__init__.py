"""Mathematics for print: one layout, written as text or as HTML."""
