from cliqueprune.study.runner.events import on_end, on_start, open_study

# config/config.yaml holds the paper's settings. The other studies' files override some of them.
study = open_study(config, workflow)


include: "workflow/rules/common.smk"
include: "workflow/rules/graphs.smk"
include: "workflow/rules/models.smk"
include: "workflow/rules/learning.smk"
include: "workflow/rules/pruning.smk"
include: "workflow/rules/edges.smk"
include: "workflow/rules/planted.smk"
include: "workflow/rules/althea.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/targets.smk"


onstart:
    on_start(study, workflow)


onsuccess:
    on_end(study, workflow, succeeded=True)


onerror:
    on_end(study, workflow, succeeded=False)


rule all:
    default_target: True
    input:
        rules.report.output,
        rules.tables.input,
        rules.figures.input,
        FIRST_MODELS,
