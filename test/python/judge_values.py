"""Runs the checks of the runtime on the jobs in the standard input, and prints a result for each."""

import json
import sys
import warnings

from runtime.checks import faults_of
from runtime.checks.formats import STRING_FORMATS
from runtime.checks.patterns import compiled


def judge(source, values):
    """`source` is a generated `_schemas.py` with the model `AllUses`."""
    names = {}
    exec(source, names)  # noqa: S102
    schemas = names["SCHEMAS"]
    root = schemas.get("AllUsesInputDto") or schemas["AllUsesDto"]
    return [[f"{one.pointer}: {one.detail}" for one in faults_of(value, root, schemas)] for value in values]


def judge_nested(source, depth, leaf):
    """For a value that is deeper than JSON can be read."""
    for _ in range(depth):
        leaf = {"x": leaf, "b": 1}
    return judge(source, [{"X": leaf}])[0]


def search(regex, texts):
    return [bool(compiled(regex).search(text)) for text in texts]


def has_format(name, texts):
    return [bool(STRING_FORMATS[name](text)) for text in texts]


warnings.simplefilter("error")
json.dump([globals()[name](*args) for name, *args in json.load(sys.stdin.buffer)], sys.stdout)
