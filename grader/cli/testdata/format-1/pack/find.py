from __future__ import annotations


def find(values: list[int], key: int) -> int | None:
    """find"""
    # Write your solution here.
    return None
