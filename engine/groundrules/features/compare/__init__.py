"""One building under several codes: what each gives, and the factors of each ratio."""
