"""Many boring files under the same standards, each borehole a site of its own."""
