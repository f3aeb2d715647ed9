"""Transcripts to phones, and the phone sets in which they are written."""
