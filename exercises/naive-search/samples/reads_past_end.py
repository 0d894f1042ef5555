# verdict: crashed
# note: The loop tries shifts at which the pattern no longer fits, and so reads past the end of the text.
def naive_search(text, pattern):
    return [s for s in range(len(text)) if all(text[s + j] == c for j, c in enumerate(pattern))]
