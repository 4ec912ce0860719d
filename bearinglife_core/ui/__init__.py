"""The Streamlit layer: shell, inputs and result blocks."""
