"""What every stage shares: messages, places in files, units, numbers and safe file access."""
