"""Stage 4: work out, on demand, what each value rests on."""
