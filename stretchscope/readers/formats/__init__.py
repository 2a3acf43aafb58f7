"""Formats with a name and a grammar of their own. Each reader gives a `Draft`."""
