"""Threads, bolted joints, keys, pins and bushes."""
