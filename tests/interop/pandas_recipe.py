"""pandas_recipe.py RECIPE: run report.py of conllu-recipes(7), and check its table."""

import contextlib
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

# The arc from word 1 to word 4 spans the verb. Conversion hands it to the preposition.
WORDS = [
    ("hearing", "NOUN", 2, "nsubj"),
    ("starts", "VERB", 0, "root"),
    ("on", "ADP", 4, "case"),
    ('"', "NOUN", 1, "nmod"),
]
TEXT = "# sent_id = 007\n"
for number, (form, tag, head, label) in enumerate(WORDS, 1):
    TEXT += f"{number}\t{form}\t_\t{tag}\t_\t_\t{head}\t{label}\t_\t_\n"
TEXT += "\n"

recipe = str(Path(sys.argv[1]).resolve())
with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
    Path("test.conllu").write_text(TEXT, "utf-8")
    names = runpy.run_path(recipe)

table = names["table"][["line", "sent_id", "dependent", "head", "gap"]]
assert table.to_numpy().tolist() == [[4, "007", "3", "1", "2"]], table
assert names["conllu"](names["text"], "conllu-funchead", "-r") == TEXT
try:
    names["conllu"]("", "sh", "-c", "exit 2")
except subprocess.CalledProcessError:
    print("interop-pandas: passed")
else:
    sys.exit("interop-pandas: the recipe takes trouble for a finding")
