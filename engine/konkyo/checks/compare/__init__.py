"""One project under several standards or option sets."""
