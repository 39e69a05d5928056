"""What the outputs share: maths, numbers, words, tables, plots, pages and the terminal. It computes nothing."""
