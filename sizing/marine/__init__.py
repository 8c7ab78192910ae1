"""The marine engine, sized by Bodenmüller's *Schiffsmaschinen* (1914)."""
