"""Steps and query traces to what is drawn and said."""
