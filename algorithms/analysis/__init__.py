"""Views of a signal: spectrogram, cepstra, formants, pitch and portrait."""
