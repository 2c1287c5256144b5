"""Keeps the packs as loaded, and the graph derived from them, in SQLite or PostgreSQL."""
