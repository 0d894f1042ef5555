def check(values, expected_head, expected_tail, actual_head, actual_tail):
    if actual_head + actual_tail != expected_head + expected_tail:
        return "the parts do not make the whole"
    return ""
