"""What students hand in: their progress files, read and summed up."""
