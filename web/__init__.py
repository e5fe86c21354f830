"""The page, and the build that turns it and the package into a static site."""
