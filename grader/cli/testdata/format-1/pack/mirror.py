from __future__ import annotations


def mirror(text: str) -> str | None:
    """Return the text backwards, or None if it is empty."""
    # Write your solution here.
    return None
