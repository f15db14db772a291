"""From text to a table: cells, headings, columns and ids."""
