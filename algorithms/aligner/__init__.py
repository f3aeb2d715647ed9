"""The acoustic model behind `align` and `detect`: its input, its search and its training.

`frontend` turns sound into spectra and `network` turns spectra into the chance of each known unit.
`inventory` scores any IPA symbol from those chances. `graph` and `search` find the way through a
transcript, and `placing` reads each boundary and its doubt off their distribution.
"""
