#!/usr/bin/env python3
"""Read every report as JSON. It must have the rows of the TSV, and each word as it was."""

import json
import subprocess
from pathlib import Path

WORDS = ['"', "\\", "\\x01", "\x01", "\x7f\x85", "a\u2028b", "\u202e", "-", "=1", "007", "12", "NA"]
WORDS += ["_", "null", "a b", "之"]
# The columns that are strings. Each other one has numbers, or null.
STRINGS = (
    "file sent_id FORM HEAD depth label metric verdict dependent head deprel gap id form column "
    "a b group name severity check cause system transition stack buffer arc tree sentence"
)


def sentence(word: str, tag: str) -> str:
    """The arc into word 3 is not projective."""
    rows = [(1, word, 2, word.replace(" ", "")), (2, "x", 0, "root"), (3, "y", 1, "dep")]
    lines = [f"{n}\t{form}\t_\t{tag}\t_\t_\t{head}\t{rel}\t_\t_\n" for n, form, head, rel in rows]
    return f"# sent_id = <{word}>\n" + "".join(lines) + "\n"


def run(command: str, form: str) -> str:
    done = subprocess.run(f"conllu-{command} -q --table={form}".split(), capture_output=True)
    assert done.returncode < 2, done
    return done.stdout.decode()


def check(command: str, column: str = "", expected: list[str] = WORDS, other: str = "") -> None:
    """In this report, the column `other` is not of the type that STRINGS gives it."""
    rows = [json.loads(line) for line in run(command, "json").splitlines()]
    header, *table = (line.split("\t") for line in run(command, "tsv").split("\n")[:-1])
    assert len(rows) == len(table) > 0, command
    for row, cells in zip(rows, table, strict=True):
        assert list(row) == header, command
        for (name, value), cell in zip(row.items(), cells, strict=True):
            if (name in STRINGS.split()) != (name == other):
                assert isinstance(value, str) and (value == cell or "\\" in cell), (command, row)
            else:
                assert value == (None if cell in ("_", "NA") else float(cell)), (command, row)
    assert not column or {row[column] for row in rows} >= set(expected), command


Path("a").write_bytes("".join(sentence(word, "X") for word in WORDS).encode())
Path("b").write_bytes("".join(sentence(word, "7") for word in WORDS).encode())
Path("empty").touch()
subprocess.run(["conllu-lift", "-q", "-o", "lifted", "a"], check=True)
ids = [f"<{word}>" for word in WORDS]
labels = [word.replace(" ", "") for word in WORDS if word != "_"]

check("stats a empty")
check("stats --where=ID>1 a")
check("stats --by=FORM,HEAD,depth a", "FORM")
check("diff a b", "form")
check("diff --summary a b")
check("check --max-errors=0 b", "sent_id", [name for name in ids if name.split() == [name]])
check("proj a", "sent_id", ids)
check("proj --summary a")
check("entropy --min-count=1 a lifted", "label", labels)
check("eval a b", other="system")
check("eval --by-label --samples=100 a a b", "label", labels)
check("oracle --trace lifted", "sentence", ids)
check("oracle --memory lifted")
check("incremental --trace --grammar=lifted lifted", "form", other="sentence")
check("incremental --report --grammar=lifted lifted", other="sentences")
check("trial a a")
