# Names for parts of a study, as in `snakemake --cores 2 table2`.

FILES = {
    item: f"{OUT}/figures/{item}.png" if item in FIGURES else f"{OUT}/tables/{item}.csv"
    for item in ITEMS
}
CHOSEN = needs.chosen_items(study)
USED = {method.file for method in needs.methods_in(study, CHOSEN)}
FIRST_MODELS = [
    f"{OUT}/models/{name}.json"
    for name in MODEL_NAMES.values()
    if f"{OUT}/{TRAINED.format(name)}" in USED
]

# A target is a part of the paper, an item, or an item's first word.
TARGETS = {}
for item in ITEMS:
    for target in {ITEMS[item].part, item, item.split("_")[0]}:
        TARGETS.setdefault(target, []).append(FILES[item])


for target in sorted(TARGETS):

    rule:
        name:
            target
        input:
            TARGETS[target],


rule tables:
    input:
        [FILES[item] for item in CHOSEN if item not in FIGURES],


rule figures:
    input:
        [FILES[item] for item in CHOSEN if item in FIGURES],


rule fetch_all:
    input:
        expand(study.rows("graphs"), graph=study.entries),


rule models:
    input:
        expand(f"{OUT}/models/{{name}}.json", name=MODEL_NAMES.values()),
        BOOSTING,
