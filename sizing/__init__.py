"""Formulas, tables, the calculation sheet and the records of sizes. Loads no CAD."""
