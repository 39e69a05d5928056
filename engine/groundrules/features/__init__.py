"""One folder for each thing that the product does, with its logic, its output and its command."""
