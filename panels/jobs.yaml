format: 1
kind: list
rows: jobs
title: JOBS - Jobs, TSO Users and Regions
command: JOBS
help: Every address space in the sysplex. Enter on one shows its allocations.
views:
  - { name: All, columns: [name, kind, system, dds, region] }
preview: ["DDLIST JOB({job})"]
enter: [S]
lines:
  - { key: S, name: Allocations, help: What it has allocated., run: "DDLIST JOB({job})" }
  - { key: CI, name: CICS, help: The region's data set names., run: "INQUIRE DSNAME REGION({region})" }
