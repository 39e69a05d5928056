"""What every HTML or PDF document is made with: templates, fonts and the PDF writer."""
