"""The commands of the driver of the wire cases, and their values. corpus/wire/README.md has the protocol."""

import json
import sys
import traceback
from collections.abc import Mapping

from pydantic import BaseModel, TypeAdapter


def tell(answer):
    print(json.dumps(answer, allow_nan=False), flush=True)


def obey(program):
    """Runs each command as the method of its name, until the input ends."""
    for line in sys.stdin.buffer:
        command = json.loads(line)
        try:
            answer = getattr(program, command.pop("do"))(command)
            if answer is not None:
                tell(answer)
        except Exception:  # noqa: BLE001
            tell({"fault": traceback.format_exc(-4)})


def untagged(value, package):
    """Plain values, with the `File` of a generated package. A stream is a list."""
    match value:
        case {"!int64": digits}:
            return int(digits)
        case {"!bytes": digits}:
            content, name, media_type = bytes.fromhex(digits), value.get("name"), value.get("type")
            return package.File(content, name, media_type) if name or media_type else content
        case {"!stream": items} | ([*_] as items):
            return [untagged(item, package) for item in items]
        case dict():
            return {key: untagged(item, package) for key, item in value.items()}
    return value


def is_stream(value):
    return isinstance(value, dict) and "!stream" in value


def tagged(value):
    """A model is what `model_dump` says of it, but for its files, which JSON cannot hold."""
    match value:
        case None | bool() | str() | float():
            return value
        case int():
            return {"!int64": str(value)}
        case bytes():
            name, media_type = getattr(value, "name", None), getattr(value, "content_type", None)
            return {"!bytes": value.hex(), "name": name, "type": media_type}
        case list() | tuple():
            return [tagged(item) for item in value]
        case Mapping():
            return {key: tagged(item) for key, item in value.items()}
        case BaseModel():
            files = {name: item for name, item in value if has_file(item)}
            fields = type(value).model_fields
            others = value.model_dump(mode="json", exclude=set(files) or None)
            return tagged(others | {getattr(fields.get(name), "alias", None) or name: files[name] for name in files})
    return TypeAdapter(type(value)).dump_python(value, mode="json")


def has_file(value):
    return (
        any(map(has_file, value))
        if isinstance(value, list)
        else hasattr(value, "content_type") and isinstance(value, bytes)
    )
