# Rows in; tables, figures and the page out.

PUBLISHED = str(study.root / "results/published/provenance.json")


localrules:
    report_so_far,


rule table:
    input:
        unpack(lambda w: needs.row_files(study, [w.item])),
        paper=PAPER,
    output:
        files=[
            report(f"{OUT}/tables/{{item}}.csv", category="Tables", labels={"table": "{item}"}),
            *multiext(f"{OUT}/tables/{{item}}", ".md", ".tex"),
        ],
    log:
        f"{LOG}/table/{{item}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        call="report.build:build_item",
        sheet=lambda w: study.sheet(*needs.roles_of(study, [w.item])),
    script:
        CALL


rule figure:
    input:
        unpack(lambda w: needs.row_files(study, [w.item])),
        paper=PAPER,
    output:
        files=[
            report(f"{OUT}/figures/{{item}}.png", category="Figures", labels={"figure": "{item}"}),
            f"{OUT}/figures/{{item}}.pdf",
        ],
    log:
        f"{LOG}/figure/{{item}}.log",
    conda:
        ENV
    resources:
        mem_mb=2000,
        runtime=10,
    params:
        call="report.build:build_item",
        sheet=lambda w: study.sheet(*needs.roles_of(study, [w.item])),
    script:
        CALL


rule report:
    input:
        **needs.report_files(study),
        paper=PAPER,
    output:
        page=report(f"{OUT}/report.html", category="Report"),
        scorecard=multiext(f"{OUT}/scorecard", ".csv", ".md", ".tex"),
        readings=multiext(f"{OUT}/readings", ".csv", ".md", ".tex"),
        provenance=f"{OUT}/provenance.json",
        tidy=[f"{OUT}/rows/{kind}.csv" for kind in needs.report_files(study) if kind != "boosting"],
    log:
        f"{LOG}/report.log",
    conda:
        ENV
    resources:
        mem_mb=4000,
        runtime=20,
    params:
        call="report.publish:build_report",
        config=SETTINGS,
        published=lambda w, output: PUBLISHED,
        sheet=study.sheet(*STUDIED),
    script:
        CALL


# It has neither inputs nor outputs, so it waits for nothing and always runs.
rule report_so_far:
    log:
        f"{LOG}/report_so_far.log",
    conda:
        ENV
    resources:
        mem_mb=4000,
        runtime=20,
    params:
        call="report.publish:build_report_so_far",
        page=f"{OUT}/report_so_far.html",
        files=lambda w: needs.finished(needs.report_files(study)),
        paper=PAPER,
        config=SETTINGS,
        published=lambda w, output: PUBLISHED,
        sheet=study.sheet(*STUDIED),
    script:
        CALL
