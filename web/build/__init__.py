"""Building the static site: `python -m web.build`."""
