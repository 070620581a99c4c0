"""Runs the shared runtime on the jobs of test/python-values.test.ts, which come as JSON, and prints the results."""

import json
import sys

from runtime.shared.escape import RESERVED, form_decode, percent_decode, percent_encode, verbatim
from runtime.shared.operation import Content, Fields, Items, Options, Param
from runtime.shared.payload import read_payload, write_payload
from runtime.shared.read_styles import Source, read_pairs, read_text, split_pairs
from runtime.shared.streams import StreamReader
from runtime.shared.styles import join_pairs, write_pairs, write_text
from runtime.shared.text import ABSENT

ESCAPES = {"verbatim": verbatim, "percent": percent_encode, **RESERVED}


def text_type(written):
    if not isinstance(written, dict):
        return written
    if "list" in written:
        return Items(text_type(written["list"]))
    if "anyOf" in written:
        return Options([text_type(option) for option in written["anyOf"]])
    return Fields({key: text_type(one) for key, one in written["fields"].items()}, text_type(written.get("rest")))


def param_of(named):
    styled = {"style": named["style"], "explode": named["explode"], "media_type": named.get("mediaType")}
    return Param(named["name"], "query", object, text=text_type(named.get("text", "string")), **styled)


def content_of(content):
    return Content(object, content.get("type", "application/json"), content["as"], text_type(content.get("text")))


def write(value, named, escape):
    param = param_of(named)
    pairs = write_pairs(param.name, value, param, ESCAPES[escape])
    return [write_text(param.name, value, param, ESCAPES[escape]), join_pairs(pairs, "&")]


def read(text, named, place):
    if place == "query":
        return read_pairs(Source(split_pairs(text, "&", form_decode), form_decode), param_of(named))
    return read_text(text, param_of(named), percent_decode if place == "path" else verbatim)


def write_body(value, content):
    media_type, body = write_payload(value, content_of(content))
    return [media_type, body.decode()]


def read_body(text, content):
    return read_payload(text.encode(), content["type"], content_of(content))


def read_stream(text, content, size):
    reader, data = StreamReader(content_of(content)), text.encode()
    items = [item for start in range(0, len(data), size) for item in reader.feed(data[start : start + size])]
    return items + reader.end()


def run(name, *args):
    try:
        value = globals()[name](*args)
    except ValueError:
        return {"fails": True}
    return {} if value is ABSENT else {"value": value}


json.dump([run(*job) for job in json.load(sys.stdin.buffer)], sys.stdout)
