"""What a graph is used for. A role such as `test` stands for every `test:...` too."""

FITTED_ROLES = ("train", "validate", "calibrate")
TEST_ROLES = ("test", "holdout")
TIMED_ROLES = ("test:dense", "test:sparse", "test:any")
PRUNED_ROLES = (*TIMED_ROLES, "holdout:dense", "holdout:sparse")
ALTHEA_ROLES = ("test:althea_easy", "test:althea_hard")
LABELLED_ROLES = (*FITTED_ROLES, *PRUNED_ROLES, "test:althea_easy")
MODEL_ROLES = {
    "dense": ("train:dense", "validate:dense"),
    "sparse": ("train:sparse",),
    "default": ("train", "calibrate"),
}
