"""Cut speech into phones and words."""
