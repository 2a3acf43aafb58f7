"""Graphs in rows and columns: edge lists, matrices and tables of vertices."""
