format: 1
kind: list
rows: regions
title: CICS - Regions
command: REGIONS
empty: The sysplex has no CICS region.
help: The CICS regions of the sysplex. Enter on one shows its data set names.
views:
  - { name: All, columns: [name, system, user, rls, files, open_files, dsnames, shunted, { key: locks, width: 9 }, xfcnrec] }
preview: ["INQUIRE FILE REGION({region})"]
enter: [S]
lines:
  - { key: S, name: Data sets, help: Its data set names., run: "INQUIRE DSNAME REGION({name})" }
  - { key: F, name: Files, help: Its files., run: "INQUIRE FILE REGION({name})" }
  - { key: A, name: Allocations, help: What its job has allocated., run: "DDLIST JOB({name})" }
