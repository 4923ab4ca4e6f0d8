"""One writer for each format. Each takes a report and gives the bytes of a file."""
