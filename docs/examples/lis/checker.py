def check(values: list[int], expected: list[int], actual: list[int]) -> str:
    for i in actual:
        if not 0 <= i < len(values):
            return f"there is no position {i}"
    for i, j in zip(actual, actual[1:]):
        if i >= j:
            return f"position {j} is listed after position {i}"
        if values[i] >= values[j]:
            return f"the values at positions {i} and {j} do not increase"
    if len(actual) < len(expected):
        return f"it has length {len(actual)}, but there is one of length {len(expected)}"
    return ""
