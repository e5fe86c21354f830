"""Results as a document: text for a terminal, or HTML for paper."""
