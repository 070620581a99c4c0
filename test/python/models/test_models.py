"""Run by test/python-models.test.ts, beside the packages that it generates."""

import copy
import datetime as dt
import io
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from uuid import UUID

import pytest
from chains import models as c
from chains._runtime import models as chains
from generics import models as g
from generics._runtime import models as generics
from own_classes import Box, Money, Owner
from pydantic import BaseModel, TypeAdapter, ValidationError, field_validator
from served import models as s
from served._runtime import models as served
from shapes import models as m
from shapes._runtime import models as shapes
from shapes._runtime.models import File, UnknownVariant, from_wire, to_wire

TREE = {"id": 1, "name": "a"}
ID = "123e4567-e89b-12d3-a456-426614174000"


def text_of(wire):
    """Unlike `==`, it tells 1 from 1.0 and from true."""
    return json.dumps(wire, sort_keys=True)


def read(type_, wire, runtime=shapes):
    """Reads a value in both ways, and holds that it goes back to the wire as it came."""
    value = runtime.from_json(type_, json.dumps(wire))
    assert value == runtime.from_wire(type_, wire)
    assert text_of(runtime.to_wire(type_, value)) == text_of(runtime.to_wire(type_, wire)) == text_of(wire)
    if isinstance(value, BaseModel):
        assert text_of(value.model_dump(mode="json")) == text_of(json.loads(value.model_dump_json())) == text_of(wire)
        assert type(value).model_validate(value.model_dump()) == value
    return value


def test_absent_and_null_are_apart():
    assert read(m.TreeDto, TREE).nick_name is None
    assert "nick_name" in read(m.TreeDto, {**TREE, "nickName": None}).model_fields_set
    tree = m.TreeDto(id=1, name="a", nick_name=None, height=None)
    assert tree.model_dump(mode="json") == to_wire(m.TreeDto, tree) == {**TREE, "nickName": None}
    read(m.FormatsDto, {"any": None})
    read(m.OddDto, {"nothing": None})


def test_a_model_is_a_frozen_pydantic_model():
    tree = read(m.TreeDto, {**TREE, "new": [1, None], "kind": "fir"})
    with pytest.raises(ValidationError):
        tree.name = "b"
    assert tree.model_extra == {"new": [1, None]}
    assert pickle.loads(pickle.dumps(tree)) == copy.deepcopy(tree) == tree
    assert tree.model_copy(update={"nick_name": "b"}).model_dump(include={"nick_name"}) == {"nickName": "b"}
    assert m.GroveDto(trees=[tree]).model_dump(include={"trees": {0: {"id"}}}) == {"trees": [{"id": 1}]}
    assert m.TreeDto.__doc__ == 'A """tree""" \\ here.'
    with pytest.warns(DeprecationWarning):
        assert tree.old_name is None


def test_models_serve_in_a_users_own():
    class Short(m.TreeDto):
        extra_note: str = ""

        @field_validator("name")
        @classmethod
        def shorten(cls, name):
            return name[:2]

    class Own(BaseModel):
        tree: Short
        pet: m.PetDto
        node: m.NodeDto

    wire = {"tree": {"id": 1, "name": "long"}, "pet": {"petType": "cat"}, "node": {"leaf": {"parentNode": {}}}}
    assert Own.model_validate(wire).model_dump(mode="json") == {
        **wire,
        "tree": {**TREE, "name": "lo", "extra_note": ""},
    }
    for mode in ("validation", "serialization"):
        assert "nickName" in Own.model_json_schema(mode=mode)["$defs"]["Short"]["properties"]
        assert m.FormatsDto.model_json_schema(mode=mode)["properties"]["date"]["anyOf"][0]["format"] == "date"
    assert TypeAdapter(m.NestedDto).validate_json('["end"]') == ["end"]


@pytest.mark.parametrize(
    "wire", [{"count": "5"}, {"count": True}, {"count": 1.5}, {"flag": 1}, {"at": 5}, {"bytes": "?"}]
)
def test_no_value_changes_its_json_type(wire):
    with pytest.raises(ValueError):
        from_wire(m.FormatsDto, wire)
    with pytest.raises(ValueError):
        shapes.from_json(m.FormatsDto, json.dumps(wire))


def test_integers_are_not_rounded():
    big = 2**70 + 1
    assert read(m.TreeDto, {"id": big, "name": "a", "height": big}).height == big
    assert text_of(shapes.from_json(m.FormatsDto, '{"count": 2.0}').count) == "2"


def test_formats_are_the_usual_types():
    wire = {"date": "2020-01-02", "time": "03:04:05Z", "at": "2020-01-02T03:04:05+01:00", "uuid": ID}
    value = read(m.FormatsDto, {**wire, "bytes": "+/8=", "chunks": ["YQ=="]})
    assert (value.date, value.uuid, value.bytes, value.chunks) == (dt.date(2020, 1, 2), UUID(ID), b"\xfb\xff", [b"a"])
    assert (value.time, value.at.utcoffset()) == (dt.time(3, 4, 5, tzinfo=dt.timezone.utc), dt.timedelta(hours=1))
    assert to_wire(m.FormatsDto, {"date": value.date, "bytes": b"a"}) == {"date": "2020-01-02", "bytes": "YQ=="}
    assert to_wire(dt.datetime, "2020-01-02T03:04:05.1+00:00") == "2020-01-02T03:04:05.1+00:00"


def test_any_name_works():
    texts = "class json copy schema model_config model_id self str property register userId user_id _links größe to"
    wire = {name: name for name in [*texts.split(), "", 'a"b', "tree_id", "class_"]}
    value = read(m.NamesDto, {**wire, "list": [1], "int": 2, "+1": 3, "treeId": 4, "dt": "2020-01-02", "read": True})
    assert (value.class_, value.json_, value.model_id, value.links) == ("class", "json", "model_id", "_links")
    assert (value.user_id, value.user_id_2, value.plus1, value.tree_id) == ("user_id", "userId", 3, 4)
    assert value.model_extra == {"tree_id": "tree_id", "class_": "class_"}
    assert read(m.NamesDto, {"tree_id": "x"}).tree_id is None
    assert to_wire(m.NamesDto, m.NamesDto(self="a", user_id_2="b")) == {"self": "a", "userId": "b"}


def test_a_child_is_a_subclass():
    oak = read(m.OakDto, {**TREE, "acorns": 2, "Name": "b"})
    assert isinstance(oak, m.TreeDto)
    assert (oak.name, oak.name_2) == ("a", "b")
    assert m.GroveDto(trees=[oak]).model_dump(mode="json")["trees"][0]["acorns"] == 2


def test_other_keys_have_their_type():
    assert read(m.CountsDto, {"title": "t", "a": {"bytes": "YQ=="}}).model_extra["a"].bytes == b"a"
    with pytest.raises(ValueError):
        from_wire(m.CountsDto, {"a": 1})


def test_tuples_never_and_odd_enums():
    assert read(m.PairDto, ["a", "2020-01-02"]) == ("a", dt.date(2020, 1, 2))
    assert read(m.PairDto, ["a"]) == ("a",)
    assert read(m.OddDto, {"row": ["a", 1, 2], "empty": [], "level": True, "ratio": {"a": 1}}).row == ("a", 1, 2)
    read(m.ClosedDto, {"new": 1})
    with pytest.raises(ValueError):
        TypeAdapter(m.ImpossibleDto).validate_python(1)
    read(m.OddDto, {"level": 1, "ratio": 0.5})
    for type_, wire in [(m.PairDto, []), (m.RowDto, ["a", "b"]), (m.ImpossibleDto, 1), (m.OddDto, {"empty": [1]})]:
        with pytest.raises(ValueError):
            from_wire(type_, wire)


def test_fields_of_the_other_direction_are_dropped():
    tree = m.TreeDto(id=1, name="a")
    assert to_wire(m.TreeInputDto, tree) == to_wire(m.TreeInputDto, TREE) == {"name": "a"}
    assert to_wire(m.GroveInputDto, {"trees": (tree, TREE)}) == {"trees": [{"name": "a"}] * 2}
    assert served.from_wire(s.TreeInputDto, TREE).model_extra == {}
    assert served.to_wire(s.TreeDto, {**TREE, "secret": "x"}) == TREE
    assert s.TreeDto(id=1, name="a").model_copy(update={"secret": "x"}).model_dump() == TREE


def test_only_a_server_has_defaults():
    assert read(m.DefaultsDto, {}).size is None
    value = served.from_wire(s.DefaultsDto, {"note": None})
    assert (value.size, value.day, value.tags) == (3, dt.date(2020, 1, 2), ["a"])
    assert served.to_wire(s.DefaultsDto, value) == {"size": 3, "day": "2020-01-02", "tags": ["a"], "note": None}
    assert served.to_wire(s.DefaultsDto, {"size": 4}) == {"size": 4}


def test_files_stay_files():
    tree = m.TreeDto(id=1, name="a")
    body = {"file": io.BytesIO(b"x"), "more": [b"y", "z", File(b"w", "w.png", "image/png")], "tree": tree}
    wire = to_wire(m.UploadBodyDto, body)
    assert wire == {"file": b"x", "more": [b"y", b"z", b"w"], "tree": {"name": "a"}}
    assert all(isinstance(one, File) for one in [wire["file"], *wire["more"]])
    assert wire["more"][2].content_type == "image/png"
    assert to_wire(m.UploadBodyDto, m.UploadBodyDto(file=io.BytesIO(b"x"))) == {"file": b"x"}
    assert served.from_wire(s.UploadBodyDto, {"file": served.File(b"x", "a.txt")}).file.name == "a.txt"


def test_recursion():
    node = read(m.NodeDto, {"children": [{"leaf": {"data": "YQ==", "parentNode": {"children": []}}}]})
    assert node.children[0].leaf.parent_node == m.NodeDto(children=[])
    read(m.NestedDto, [{"a": ["it's"]}, "end"])
    deep = {}
    for _ in range(5000):
        deep = {"leaf": {"parentNode": deep}}
    with pytest.raises(ValueError):
        from_wire(m.NodeDto, deep)


@pytest.mark.parametrize("wire", [True, 1, 1.5, ["1"]])
def test_a_union_keeps_the_json_type(wire):
    assert type(read(m.ScalarDto, wire)) is type(wire)


@pytest.mark.parametrize(
    ("wire", "name"),
    [
        ({"shape": {"kind": "round"}}, "CircleDto"),
        ({"shape": {"kind": "square"}, "new": 1}, "SquareDto"),
        ({"size": "5"}, "LabelDto"),
        ({"text": "a"}, "LabelDto"),
        ({"shape": {"kind": "oval"}, "size": 1}, "CircleDto"),
    ],
)
def test_a_union_picks_the_best_variant(wire, name):
    assert type(read(m.FigureDto, wire)).__name__ == name


@pytest.mark.parametrize("op", ["neg", "new"])
def test_a_deep_union_is_not_tried_in_every_way(op):
    wire, bad = 1, "x"
    for _ in range(40):
        wire, bad = {"op": op, "arg": wire}, {"op": op, "arg": bad}
    assert to_wire(m.ExpressionDto, from_wire(m.ExpressionDto, wire)) == wire
    with pytest.raises(ValueError):
        from_wire(m.ExpressionDto, bad)


def test_a_tag_selects():
    cat = read(m.PetDto, {"petType": "cat", "friend": {"petType": "dog"}})
    assert (type(cat), type(cat.friend)) == (m.CatDto, m.DogDto)
    assert to_wire(m.PetDto, m.DogDto(bark=True)) == {"petType": "dog", "bark": True}
    cat = m.CatDto(pet_type="cat", friend=m.DogDto())
    assert cat.model_dump(mode="json") == to_wire(m.PetDto, cat) == {"petType": "cat", "friend": {"petType": "dog"}}
    fish = read(m.PetDto, {"petType": "fish", "fins": 2})
    assert (type(fish), fish.pet_type, fish.fins) == (UnknownVariant, "fish", 2)
    with pytest.raises(ValueError, match="bark"):
        from_wire(m.PetDto, {"petType": "dog", "bark": 1})


def test_generics():
    assert g.CommentPageDto is g.PageDto[g.CommentDto]
    page = read(g.CommentPageDto, {"items": [{"text": "a", "replies": {"items": [{"text": "b"}]}}]}, generics)
    assert page.items[0].replies.items == [g.CommentDto(text="b")]
    day = {"value": "2020-01-02"}
    wire = {
        "days": {**day, "branches": [day], "page": {"items": [day]}},
        "many": [[{"text": "a"}]],
        "maybe": {"items": [None], "first": None},
        "outcome": {"kind": "Ok", **day},
        "box": {"items": [1]},
    }
    uses = read(g.UsesDto, wire, generics)
    assert uses.days.branches[0].value == uses.days.page.items[0].value == uses.outcome.value == dt.date(2020, 1, 2)
    assert (uses.many, uses.box) == ([[g.CommentDto(text="a")]], Box(1))
    plain = g.PageDto(items=[g.CommentDto(text="a")])
    assert generics.to_wire(g.CommentPageDto, plain) == {"items": [{"text": "a"}]}
    assert g.CommentDto(text="b", replies=plain).replies.items == plain.items


def test_own_classes_stand_for_their_defs():
    one = {"cents": 1}
    bill = read(m.BillDto, {"total": one, "lines": {"a": [one]}, "tip": one})
    assert bill == m.BillDto(total=Money(1), lines={"a": [Money(1)]}, tip=Money(1))
    assert read(m.Money, one) == Money(1)
    grove = m.GroveInputDto(owner=Owner(m.OwnerDto(id=1, name="a")))
    assert to_wire(m.GroveInputDto, grove) == {"owner": {"name": "a"}}
    with pytest.raises(ValueError, match="No debts"):
        from_wire(m.BillDto, {"total": {"cents": -1}})


def loaded_by(code):
    report = "import sys; print(*(name for name in sys.modules if '.models._' in name))"
    return subprocess.run([sys.executable, "-c", f"{code}; {report}"], check=True, capture_output=True).stdout.split()


def test_only_what_is_used_is_imported():
    assert loaded_by("from shapes.models import DogDto") == [b"shapes.models._dog"]
    assert len(loaded_by("from chains.models import Link0Dto; Link0Dto.model_validate({'next': {}})")) < 20
    assert loaded_by("from shapes.models import BillDto; BillDto.model_validate({'total': {'cents': 1}})")


def test_long_chains_build_on_many_threads():
    def build(name):
        model = getattr(c, name)
        return chains.to_wire(model, chains.from_wire(model, {"next": {"next": {}}}))

    names = [name for name in c.__all__ if not name.startswith("Alias") or name.endswith("00Dto")]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(build, names)) == [{"next": {"next": {}}}] * len(names)


def test_a_subclass_finds_the_late_names_of_its_parent() -> None:
    from chains.models import Ring8Dto, RingHeirDto

    assert isinstance(RingHeirDto.model_validate({"next": {}}).next, Ring8Dto)
