"""Turns formulas into values, traces and arrays. It knows no rule."""
