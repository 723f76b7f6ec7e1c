"""Usage: validate.py SCHEMA FILE...

Prints what the schema finds wrong in each YAML file, and fails if there is anything.
"""

import json
import sys
from pathlib import Path
from typing import Any

from jsonschema import Draft7Validator
from ruamel.yaml import YAML


def as_json(text: str) -> Any:
    """Reads YAML 1.2, and makes every key text, as editors do."""
    return json.loads(json.dumps(YAML(typ="safe", pure=True).load(text)))


def main(schema_path: str, *paths: str) -> bool:
    schema = json.loads(Path(schema_path).read_text(encoding="utf-8"))
    Draft7Validator.check_schema(schema)
    validator = Draft7Validator(schema)
    is_valid = True
    for path in paths:
        for error in validator.iter_errors(as_json(Path(path).read_text(encoding="utf-8"))):
            print(f"{path}: {'.'.join(map(str, error.absolute_path))}: {error.message}")
            is_valid = False
    return is_valid


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
