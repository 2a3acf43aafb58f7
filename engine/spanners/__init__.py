"""The three spanners that the paper cites. Each yields its steps, and returns its edge mask."""
