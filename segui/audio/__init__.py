"""Reading recordings by range, and playing them."""
