"""Imports every module of the generated packages in some folders, and builds every model. Prints a line for each fault."""

import gc
import importlib
import sys
from collections.abc import Iterator
from pathlib import Path

from pydantic import BaseModel, TypeAdapter


def modules_in(folder: Path) -> list[str]:
    paths = [path.relative_to(folder).with_suffix("") for path in sorted(folder.rglob("*.py"))]
    return [".".join(path.parts).removesuffix(".__init__") for path in paths if path.name != "__main__"]


def build(model: type[object]) -> None:
    if isinstance(model, type) and issubclass(model, BaseModel):
        model.model_rebuild()
    else:
        TypeAdapter(model).rebuild()


def faults_in(folder: Path) -> Iterator[str]:
    for name in modules_in(folder):
        place = name
        try:
            module = importlib.import_module(name)
            is_models = name.split(".")[1:] == ["models"]
            for model in getattr(module, "__all__", []) if is_models else []:
                place = f"{name}.{model}"
                build(getattr(module, model))
        except Exception as error:  # noqa: BLE001
            yield f"{folder}/: {place}: {error!r}"


def main() -> None:
    # Nothing here becomes garbage, and looking for it would take a third of the time.
    gc.disable()
    for folder in sys.argv[1:]:
        sys.path.insert(0, folder)
        for fault in faults_in(Path(folder)):
            print(fault[:500])


main()
