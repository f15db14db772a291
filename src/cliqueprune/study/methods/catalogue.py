"""The methods of a study: those that come with it, and those that its config adds."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from cliqueprune.errors import InputError
from cliqueprune.study.datasets.entry import file_key
from cliqueprune.study.methods.controls import CONTROLS, control_name
from cliqueprune.study.methods.method import Method
from cliqueprune.study.readings import MAIN, STAGED, marked
from cliqueprune.study.roles import REGIMES

MODEL_NAMES = {"dense": "paper-dense", "sparse": "paper-sparse", "default": "default"}
TRAINED = "models/seeds/{{seed}}/{}.json"
DECIDED = "decided/{{group}}/{}-{{seed}}.npz"
RIVALS = {f"paper-{name.replace(',', '').replace(' ', '-')}": name for name in STAGED}
EVERYWHERE = ("tables", "readings", "comparison")
SCORE = {"share": 0.5}
CLASSIFIER = {
    "parameters": {},
    "features": ["paper"],
    "train": "all",
    "stages": 1,
    "confidence": 0.95,
}


def methods_of(
    config: Mapping[str, Any], results: str, given: Mapping[str, str | None], roles: Collection[str]
) -> list[Method]:
    """`given` has the models that need no training, and `roles` those that some graph has."""

    def with_model(method: Method, model: str, stem: str, trains_on: tuple[str, ...]) -> Method:
        return method._replace(
            file=given[model] or f"{results}/{TRAINED.format(stem)}",
            trains_on=() if given[model] else trains_on,
            settings=config["models"][model],
        )

    methods = [Method("oracle", "ω-oracle", "oracle", "paper", EVERYWHERE)]
    for name, reading in RIVALS.items():
        regime, trains_on = STAGED[reading][:2]
        method = Method("paper", marked("paper's model", reading), "model", "paper", EVERYWHERE)
        method = method._replace(
            regimes=(regime,), reading=reading, after_oracle=regime == "sparse"
        )
        if reading == MAIN[regime]:
            methods.append(with_model(method, regime, MODEL_NAMES[regime], trains_on))
        elif not given[regime] and set(trains_on) <= set(roles):
            rival = method._replace(name=name, batch="rivals", shown_in=("readings",))
            methods.append(with_model(rival, regime, name, trains_on))
    default = Method("default", "default model", "model", "ours")
    methods += [
        Method("safe", "safe rules", "safe", "ours"),
        Method("search", CONTROLS["search"], "search", "ours"),
        with_model(default, "default", "default", ("train", "calibrate")),
    ]
    own = list(_own(config["methods"], results))
    _check_names(methods, own)
    return methods + own


def _own(entries: Mapping[str, Mapping[str, Any]], results: str) -> Iterator[Method]:
    for name, entry in entries.items():
        kind, defaults = ("score", SCORE) if "score" in entry else ("classifier", CLASSIFIER)
        if kind not in entry:
            raise InputError(f"methods: {name}: give a `score` or a `classifier`")
        if stray := entry.keys() - {kind, *defaults}:
            raise InputError(f"methods: {name}: `{min(stray)}` does not go with a `{kind}`")
        settings = {**defaults, **entry}
        regimes = tuple(r for r in REGIMES if settings.get("train", "all") in (r, "all"))
        yield Method(
            name,
            name,
            "own",
            file_key(name),
            regimes=regimes,
            trains_on=tuple(f"train:{regime}" for regime in regimes if kind == "classifier"),
            file=f"{results}/{DECIDED.format(file_key(name))}",
            settings=settings,
        )


def _check_names(ours: list[Method], own: list[Method]) -> None:
    taken = {"none", "rivals", *RIVALS, *(word for m in ours for word in (m.name, m.batch))}
    taken |= {control_name(control, m.name) for control in CONTROLS for m in ours + own}
    for method in own:
        if method.name in taken:
            raise InputError(
                f"methods: the study has a {method.name!r} itself; choose another name"
            )
