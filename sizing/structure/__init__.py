"""Records of bedplates, main bearings, columns and guides."""
