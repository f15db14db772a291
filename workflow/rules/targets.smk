# Names for parts of a study, as in `snakemake --cores 2 table2`.

PARTS = {
    "learning": ["table1", "figure3", "folds", "alpha", "strategies"],
    "pruning": ["table2", "table3"],
    "planted_clique": ["table4", "table5", "figure4", "figure5"],
    "heuristics": ["table6", "table7", "figure6"],
}
FILES = {
    **{item: f"{OUT}/tables/{item}.csv" for item in TABLES},
    **{item: f"{OUT}/figures/{item}.png" for item in FIGURES},
}
# A short name is an item's first word, and builds its table and its figure.
for item in FILES:
    PARTS.setdefault(item.split("_")[0], [item.split("_")[0]])


for part, short_names in PARTS.items():

    rule:
        name:
            part
        input:
            [file for item, file in FILES.items() if item.split("_")[0] in short_names],


rule tables:
    input:
        [FILES[item] for item in TABLES],


rule figures:
    input:
        [FILES[item] for item in FIGURES],


rule fetch_all:
    input:
        expand(RECORD, graph=study.entries),


rule models:
    input:
        expand(f"{OUT}/models/{{name}}.json", name=["default", "paper-dense", "paper-sparse"]),
        BOOSTING,
