"""Reads the words of the lesson. docs/lesson.md has the format."""
