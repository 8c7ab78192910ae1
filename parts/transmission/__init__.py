"""Shafts, couplings, bearings, and drives by belt, rope and friction."""
