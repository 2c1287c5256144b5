"""Answers drawn from the graph."""
