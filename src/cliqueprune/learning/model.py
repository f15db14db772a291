"""The two kinds of model, and their JSON file."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from cliqueprune.errors import InputError
from cliqueprune.features.evidence import EVIDENCE_FEATURES, FIRST_FEATURES
from cliqueprune.features.vertex import VERTEX_FEATURES
from cliqueprune.learning.classifiers import Classifier, classifier_from_json
from cliqueprune.learning.profile import Profile
from cliqueprune.storage import PathLike, load_json, save_json

SHIPPED = ("default", "paper-dense", "paper-sparse")
SHIPPED_FOLDER = Path(__file__).parent / "models"
STORED_BOOSTING = SHIPPED_FOLDER / "boosting.json"


class Stage(NamedTuple):
    classifier: Classifier
    confidence: float


@dataclass(frozen=True)
class StagedModel:
    """The paper's method: each stage deletes what it is confident about, from F1 to F10."""

    stages: list[Stage]
    profile: Profile
    on_cores: bool = False  # it learned from (ω - 1)-cores, and so must be given a core
    learned_from: list[str] | None = None  # the fingerprints of its graphs, where they are known

    def save(self, path: PathLike) -> None:
        stages = [
            {"confidence": s.confidence, "classifier": s.classifier.to_json()} for s in self.stages
        ]
        content = {"method": "staged", "features": VERTEX_FEATURES, **vars(self)}
        save_json(path, "model", content | {"stages": stages})

    def __repr__(self) -> str:
        return f"StagedModel(confidences={[stage.confidence for stage in self.stages]})"


@dataclass(frozen=True)
class CalibratedModel:
    """Safe rules, then one classifier whose threshold follows from a risk."""

    classifier: Classifier
    scores: dict[str, list[float]]  # of the sparse and the dense calibration graphs
    risk: float
    profile: Profile
    features: tuple[str, ...] = EVIDENCE_FEATURES
    learned_from: list[str] | None = None

    def save(self, path: PathLike) -> None:
        content = {"method": "calibrated", **vars(self)}
        save_json(path, "model", content | {"classifier": self.classifier.to_json()})

    def __repr__(self) -> str:
        graphs = " and ".join(f"{len(scores)} {kind}" for kind, scores in self.scores.items())
        return f"CalibratedModel(risk={self.risk}, calibrated on {graphs} graphs)"


Model = StagedModel | CalibratedModel


def load_model(model: PathLike = "default") -> Model:
    """Loads "default", "paper-dense", "paper-sparse" or a model file."""
    path = SHIPPED_FOLDER / f"{model}.json" if model in SHIPPED else Path(model)
    if not path.is_file():
        raise InputError(f"no model {str(model)!r}: give a file, or one of {', '.join(SHIPPED)}")
    content = load_json(path, "model")
    try:
        return _from_json(content)
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError) as error:
        raise InputError(f"{path}: the model is damaged: {error!r}") from None


def _from_json(content: dict[str, Any]) -> Model:
    known: dict[str, list[tuple[str, ...]]] = {
        "staged": [VERTEX_FEATURES],
        "calibrated": [EVIDENCE_FEATURES, FIRST_FEATURES],
    }
    if (features := tuple(content["features"])) not in known[content["method"]]:
        raise ValueError("its features are not this method's")
    profile = {name: [float(low), float(high)] for name, (low, high) in content["profile"].items()}
    graphs = content.get("learned_from") and list(map(str, content["learned_from"]))
    if content["method"] == "staged":
        stages = [
            Stage(
                classifier_from_json(stage["classifier"], len(features)), float(stage["confidence"])
            )
            for stage in content["stages"]
        ]
        return StagedModel(stages, profile, bool(content.get("on_cores")), graphs)
    scores = {kind: [float(s) for s in content["scores"][kind]] for kind in ("sparse", "dense")}
    classifier = classifier_from_json(content["classifier"], len(features))
    return CalibratedModel(classifier, scores, float(content["risk"]), profile, features, graphs)
