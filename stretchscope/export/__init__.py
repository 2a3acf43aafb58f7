"""Files to hand out, which need neither Python nor a network."""
