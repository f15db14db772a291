class Countdown(float):
    """A deadline that counts the looks at it, and has passed after `allowed` of them."""

    def __new__(cls, allowed=float("inf"), error=TimeoutError):
        self = super().__new__(cls, "inf")
        self.looks, self.allowed, self.error = 0, allowed, error
        return self

    def __lt__(self, now):
        self.looks += 1
        if self.looks > self.allowed:
            raise self.error
        return False
