"""The editor's window, and the only importer of Qt. Internal: programs should import `segui`."""
