from collections.abc import Callable

from support import Item


def least(items: list[Item], less: Callable[[Item, Item], bool]) -> Item:
    """least"""
    # Write your solution here.
    return Item()
