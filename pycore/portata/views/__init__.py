"""State in, HTML or SVG out: pure functions, for the browser and the build."""
