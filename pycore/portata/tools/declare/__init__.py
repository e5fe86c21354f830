"""The vocabulary in which a tool is declared, and the reader that a declaration drives."""
