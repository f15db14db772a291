"""What a graph is used for. A role such as `test` stands for every `test:...` too."""

REGIMES = ("dense", "sparse")
HALF = 0.5  # the least density of a graph that the paper calls dense

FITTED_ROLES = ("train", "validate", "calibrate")
TEST_ROLES = ("test", "holdout")
TIMED_ROLES = ("test:dense", "test:sparse", "test:any")
UNSEEN_ROLES = (*TIMED_ROLES, "holdout:dense", "holdout:sparse")
VALIDATION_ROLES = ("validate:dense", "validate:sparse")
PRUNED_ROLES = (*UNSEEN_ROLES, *VALIDATION_ROLES)
ALTHEA_ROLES = ("test:althea_easy", "test:althea_hard")
LABELLED_ROLES = (*FITTED_ROLES, *UNSEEN_ROLES, "test:althea_easy")


def regimes_of(role: str) -> tuple[str, ...]:
    """Under `test:any`, each graph's density decides."""
    return tuple(regime for regime in REGIMES if role.endswith((regime, "any")))
