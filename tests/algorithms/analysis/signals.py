"""Sounds whose pitch and formants are known."""

import numpy as np


def tone(hertz, seconds, rate, amplitude=0.5):
    times = np.arange(round(seconds * rate)) / rate
    return (amplitude * np.sin(2 * np.pi * hertz * times)).astype(np.float32)


def noise(seconds, rate, level=0.01):
    return np.random.default_rng(0).normal(0, level, round(seconds * rate)).astype(np.float32)


def response(hertz, formants):
    """Of a vocal tract with these resonances, and a glottis and lips that fall 6 dB an octave."""
    s = 1j * np.asarray(hertz, float)
    gain = 100 / (s + 100)
    for formant in formants:
        pole = complex(-(25 + formant / 50), formant)
        gain = gain * abs(pole) ** 2 / ((s - pole) * (s - pole.conjugate()))
    return gain


def tract(first_three, spacing):
    """The first three formants, and above them those of a uniform tube."""
    return [*first_three, *(spacing * (number - 0.5) for number in range(4, 60))]


def vowel(pitch, formants, seconds, rate):
    times = np.arange(round(seconds * rate)) / rate
    harmonics = np.arange(pitch, min(rate / 2, 8000), pitch)
    samples = (np.exp(2j * np.pi * np.outer(times, harmonics)) @ response(harmonics, formants)).real
    return (0.5 * samples / np.abs(samples).max()).astype(np.float32)


def whisper(formants, seconds, rate):
    source = noise(seconds, rate)
    hertz = np.fft.rfftfreq(len(source), 1 / rate)
    samples = np.fft.irfft(np.fft.rfft(source) * response(hertz, formants) * hertz, len(source))
    return (0.5 * samples / np.abs(samples).max()).astype(np.float32)
