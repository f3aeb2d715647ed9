"""Signal analysis and segmentation on plain arrays. Internal: programs should import `segui`."""
