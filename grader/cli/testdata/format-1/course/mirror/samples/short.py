# verdict: wrong-answer
# note: It stops after 2,000 letters.
def mirror(text):
    return text[::-1][:2000] or None
