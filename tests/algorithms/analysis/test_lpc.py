import numpy as np
import scipy.linalg

from algorithms.analysis.lpc import resonances


def test_resonances_are_the_roots_of_the_best_predictor_whatever_frame_came_before():
    spectra = np.exp(np.random.default_rng(0).normal(0, 2, (300, 33)))
    spectra[::7] = 1
    autocorrelations = np.fft.irfft(spectra)[:, :11].copy()
    frequencies, bandwidths = resonances(autocorrelations, 5000.0)

    for frame in np.flatnonzero(np.arange(300) % 7):
        lags = autocorrelations[frame]
        roots = np.roots([1, *-scipy.linalg.solve_toeplitz(lags[:-1], lags[1:])])
        poles = np.log(sorted(roots[roots.imag > 0.01], key=np.angle)) * 5000 / np.pi
        np.testing.assert_allclose(frequencies[frame, : len(poles)], poles.imag, atol=1)
        np.testing.assert_allclose(bandwidths[frame, : len(poles)], -2 * poles.real, atol=2)
        assert np.isnan(frequencies[frame, len(poles) :]).all()
