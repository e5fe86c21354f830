"""Commands for working on Portata. Run them from the checkout: `python3 -m scripts.NAME`."""
