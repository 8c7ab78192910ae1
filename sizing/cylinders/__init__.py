"""Records of cylinders, covers, stuffing boxes and pipes."""
