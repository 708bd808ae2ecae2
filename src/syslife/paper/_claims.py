"""The verdicts, and the kinds of evidence for them."""

VERDICTS = ("confirmed", "misprint", "refuted", "unreproduced", "undecided")
EVIDENCE = ("symbolic", "exact", "numerical", "simulation")


def judge(as_printed: object, mended: object = False) -> str:
    """The verdict that follows from checking a statement as printed and, if need be, mended.

    >>> judge(True), judge(False, mended=True), judge(False)
    ('confirmed', 'misprint', 'refuted')
    """
    return "confirmed" if as_printed else "misprint" if mended else "refuted"
