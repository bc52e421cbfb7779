"""The released results that were wrong, and that Fyke now gives otherwise. Nothing else belongs here."""
from fnmatch import fnmatchcase
from typing import NamedTuple


class Correction(NamedTuple):
    """`question` and `pointer` are as a failing test prints them, with * for any text. Keep both narrow."""
    question: str
    pointer: str
    reason: str

    def covers(self, question, pointer):
        return fnmatchcase(question, self.question) and fnmatchcase(pointer, self.pointer)


CORRECTIONS = [
]
