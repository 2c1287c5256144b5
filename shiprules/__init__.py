"""A knowledge graph and query service for ship classification rules."""
