"""The lesson and the glossary."""
