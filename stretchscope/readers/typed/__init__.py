"""Small grammars for what people type and paste. Each gives None for a text that is not its own."""
