"""Forms and results as HTML and SVG: pure functions, for the browser and the build."""
