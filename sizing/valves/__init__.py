"""Records of valves, chests and their gear, and the events that a valve gives."""
