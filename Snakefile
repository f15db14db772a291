from snakemake.exceptions import WorkflowError

from cliqueprune.errors import InputError
from cliqueprune.experiments.study import Study
from cliqueprune.report.catalogue import FIGURES, TABLES


# The paper's settings. The other studies' files override some of them.
configfile: f"{workflow.basedir}/config/config.yaml"


try:
    study = Study(config, workflow.basedir)
    if workflow.is_main_process and workflow.execution_settings and not workflow.dryrun:
        study.start()
except InputError as error:
    raise WorkflowError(str(error)) from None


include: "workflow/rules/common.smk"
include: "workflow/rules/graphs.smk"
include: "workflow/rules/models.smk"
include: "workflow/rules/pruning.smk"
include: "workflow/rules/edges.smk"
include: "workflow/rules/planted.smk"
include: "workflow/rules/althea.smk"
include: "workflow/rules/report.smk"
include: "workflow/rules/targets.smk"


rule all:
    default_target: True
    input:
        rules.report.output,
        rules.tables.input,
        rules.figures.input,
        rules.fetch_all.input,
