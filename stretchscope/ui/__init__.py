"""Streamlit's side: settings, caching and widgets."""
