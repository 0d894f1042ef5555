def mirror(text):
    return text[::-1] or None
