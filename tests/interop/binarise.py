"""binarise.py TREES <BLIND: NLTK's binarisation comes back with the recipe's settings.

It must also fail without each of them, or else the trees test nothing and the manual is out of
date. The settings are read by running nltk_parse.py, of the current folder, on the same input.
"""

import contextlib
import io
import runpy
import sys
from pathlib import Path

from nltk import Tree


def comes_back(line: str, marks: dict[str, str]) -> bool:
    tree = Tree.fromstring(line)
    tree.chomsky_normal_form(vertMarkov=1, **marks)
    tree.un_chomsky_normal_form(**marks)
    return tree == Tree.fromstring(line)


def main() -> None:
    with contextlib.redirect_stdout(io.StringIO()):
        marks: dict[str, str] = runpy.run_path("nltk_parse.py")["MARKS"]
    lines = Path(sys.argv[1]).read_text().splitlines()
    for line in lines:
        if not comes_back(line, marks):
            sys.exit(f"this tree does not come back: {line}")
    for name in marks:
        others = {key: value for key, value in marks.items() if key != name}
        if all(comes_back(line, others) for line in lines):
            sys.exit(f"no tree needs {name}")


main()
