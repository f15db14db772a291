from snakemake.exceptions import WorkflowError

from cliqueprune.errors import InputError
from cliqueprune.study.runner.start import check_network, claim_results, reopen_unavailable
from cliqueprune.study.runner.study import Study
from cliqueprune.study.report.catalogue import FIGURES, TABLES


# The paper's settings. The other studies' files override some of them.
configfile: f"{workflow.basedir}/config/config.yaml"


try:
    study = Study(config, workflow.basedir)
except InputError as error:
    raise WorkflowError(str(error)) from None
if workflow.is_main_process and not workflow.output_settings.dryrun:
    reopen_unavailable(study)


onstart:
    drop_idle_rate_limit()
    fetched = [
        job.wildcards.graph for job in workflow.dag.needrun_jobs() if job.name == "fetch"
    ]
    try:
        claim_results(study)
        check_network(study, fetched)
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
