format: 1
kind: list
rows: holders
title: Holders {subject}
empty: No job has it allocated.
help: |
  The jobs that have the data set allocated, under its own name, an alias or any name of its VSAM sphere. While one holds
  it exclusively, no other can allocate it.
views:
  - name: All
    fit: true
    columns: [name, system, ddname, status, hold, open, { key: dsname, width: 22, grow: 44 }, volume, message]
enter: [S]
include: [links]
lines:
  - { key: S, name: Allocations, help: All that the job has allocated., run: "DDLIST JOB({job})" }
  - { key: F, name: Free, help: Free the job's ddname., done: Freed, run: "FREE FILE({ddname}) JOB({job})" }
