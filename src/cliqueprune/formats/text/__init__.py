"""From bytes to text: archives, compression and encodings."""
