"""The konkyo command: one module per subcommand."""
