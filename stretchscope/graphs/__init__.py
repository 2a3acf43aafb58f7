"""Graphs that come from no file of the user's, and where to draw a graph."""
