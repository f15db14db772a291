"""The signs that a reading is wrong. Every reading, guessed or forced, is held to them."""
