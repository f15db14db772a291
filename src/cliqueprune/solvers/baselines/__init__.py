"""Our compiled versions of the algorithms that the paper compares ALTHEA with."""
