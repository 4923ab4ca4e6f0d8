"""konkyo (根拠): Japanese design codes as data, with every value traced to its clause."""
