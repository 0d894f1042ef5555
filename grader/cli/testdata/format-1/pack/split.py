def split(values: list[int]) -> tuple[list[int], list[int]]:
    """split"""
    # Write your solution here.
    return [], []
