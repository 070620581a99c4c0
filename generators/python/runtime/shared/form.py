"""The fields of a form. One with a style is written as in a query. Any other goes item by item, an object as JSON."""

from collections.abc import Sequence

from .escape import RESERVED, form_decode, percent_encode
from .json import parse_json
from .media import is_json
from .operation import Content, Fields, Items, Options, Param, Styled, TextType
from .read_styles import Source, claims, read_pairs, single, split_pairs
from .styles import Pair, join_pairs, write_pairs
from .text import ABSENT, field_types_of, first_fit, options_of, to_text, type_at, typed

PLAIN_PART = Styled()
"""A field of which the description does not say how it is written."""


def write_form(value: object, content: Content) -> str:
    pairs: list[Pair] = []
    for name, field in fields_of(value).items():
        part = content.parts.get(name, PLAIN_PART)
        if part.style:
            pairs += write_pairs(name, field, part, RESERVED["query"] if part.allow_reserved else percent_encode)
        else:
            texts = [to_text(item, part.media_type) for item in items_of(field, part.media_type)]
            pairs += [(percent_encode(name), percent_encode(text)) for text in texts]
    return join_pairs(pairs, "&")


def read_form(text: str, content: Content) -> dict[str, object]:
    return read_fields(Source(split_pairs(text, "&", form_decode), form_decode), content)


def fields_of(form: object) -> dict[str, object]:
    if not isinstance(form, dict):
        raise TypeError("The body of a form has to be an object.")
    return form


def items_of(field: object, media_type: str | None) -> list[object]:
    """Only JSON can say null."""
    return [item for item in (field if isinstance(field, list) else [field]) if item is not None or is_json(media_type)]


def read_fields(source: Source, content: Content) -> dict[str, object]:
    types = field_types_of(content.text)
    styled = [_as_param(name, part, types) for name, part in content.parts.items() if part.style]

    def is_claimed(name: str) -> bool:
        return any(claims(param, name) for param in styled)

    source = source._replace(is_taken=lambda name: name in types.fields or is_claimed(name))
    form: dict[str, object] = {}
    spread: set[str] = set()
    for param in styled:
        value = read_pairs(source, param)
        if value is not ABSENT:
            form[param.name] = value
        if isinstance(value, dict) and param.style == "form" and param.explode is not False:
            spread.update(value)
    for name, texts in source.values.items():
        part = content.parts.get(name, PLAIN_PART)
        if part.style or (name not in types.fields and (name in spread or is_claimed(name))):
            continue
        type_ = type_at(types, name) or "string"
        decoded = [source.decode(text) for text in texts]
        if is_json(part.media_type):
            form[name] = gathered([parse_json(text) for text in decoded], type_)
        else:
            form[name] = _read_field(decoded, type_)
    return form


def gathered(items: Sequence[object], type_: TextType | None) -> object:
    """The value of a field whose items are already read. A list that came whole, as one item, is taken as it is."""
    listed = next((option for option in options_of(type_) if isinstance(option, Items)), None)
    if listed is None or items[0] is None:
        return single(items)
    return single(items) if isinstance(items[0], list) and not isinstance(listed.item, Items) else list(items)


def _as_param(name: str, part: Styled, types: Fields) -> Param:
    text = type_at(types, name) or "string"
    return Param(name, "query", object, text=text, style=part.style, explode=part.explode, media_type=part.media_type)


def _read_field(texts: list[str], type_: TextType) -> object:
    if isinstance(type_, Options):
        return first_fit(type_.options, lambda option: _read_field(texts, option))
    if not isinstance(type_, Items):
        return single([typed(text, type_) for text in texts])
    is_whole = len(texts) == 1 and isinstance(type_.item, Fields)
    return typed(texts[0] if is_whole else texts, type_)
