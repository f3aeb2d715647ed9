"""Running methods, keeping work, and whole folders. Internal: programs should import `segui`."""
