"""Reading and writing labels, transcripts, tables and models."""
