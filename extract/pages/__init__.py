"""The characters, rules and shading of each page."""
