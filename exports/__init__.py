"""The files of a build folder. No exporter knows any kind of machine."""
