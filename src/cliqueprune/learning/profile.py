"""The range of graphs that a model was trained on, to warn of a graph outside it."""

from collections.abc import Iterable

from cliqueprune.graph import Graph

Profile = dict[str, list[float]]  # a measure's lowest and highest value

MARGIN = 2


def measures(graph: Graph) -> dict[str, float]:
    mean_degree = 2 * graph.n_edges / max(1, graph.n_vertices)
    return {
        "number of vertices": graph.n_vertices,
        "mean degree": mean_degree,
        "density": graph.density,
        "largest over mean degree": int(graph.degrees.max(initial=0)) / (mean_degree or 1),
    }


def profile_of(graphs: Iterable[dict[str, float]]) -> Profile:
    rows = list(graphs)
    return {name: [pick(row[name] for row in rows) for pick in (min, max)] for name in rows[0]}


def unfamiliarity(profile: Profile, graph: Graph) -> list[str]:
    outside = [
        f"its {name} is {value:.3g}, theirs {profile[name][0]:.3g} to {profile[name][1]:.3g}"
        for name, value in measures(graph).items()
        if name in profile and not profile[name][0] / MARGIN <= value <= profile[name][1] * MARGIN
    ]
    return (
        [f"this graph is unlike the model's training graphs: {'; '.join(outside)}"]
        if outside
        else []
    )
