"""The figures a standard declares, as black-and-white SVG."""
