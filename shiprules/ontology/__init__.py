"""The model: ships, conditions, packs, and their replay into a graph."""
