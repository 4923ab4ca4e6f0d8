"""The 計算書: `content` builds one format-neutral report, and `writers` turn it into HTML, PDF or xlsx."""
