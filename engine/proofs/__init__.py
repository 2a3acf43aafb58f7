"""Why the bound holds for one pair: the case that applies, and its chain of inequalities."""
