"""The only parts that a ship adds to its machines."""
