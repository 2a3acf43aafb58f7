"""The mathematics of StretchScope. Internal: programs import `stretchscope` instead."""
