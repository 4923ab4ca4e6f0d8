"""What a report says, in the order of a Japanese design report."""
