format: 1
kind: list
rows: allocations
title: DDLIST - Allocations {subject} (LISTA)
command: "DDLIST[ JOB({job})]"
empty: Nothing is allocated. JOB lists the other jobs, and ALLOCATE makes an allocation.
exclude_by: name
help: |
  What a job, TSO user or CICS region has allocated, in the order of allocation. A row without a ddname belongs to the
  concatenation above it.

  ONLY and EXCLUDE go by the ddname. MEMBER and DUPLICATES tell which library of a concatenation wins.
views:
  - name: Status
    fit: true
    columns: [{ key: name, ditto: true }, { key: dsname, width: 30, grow: 44 }, dsorg, status, normal, conditional,
              { key: volume, click: VO }, recfm, lrecl, blksize, open, message]
  - name: Attributes
    columns: [{ key: name, ditto: true }, { key: dsname, width: 30, grow: 44 }, { key: volume, click: VO }, dsorg, recfm,
              lrecl, blksize, open, message]
  - name: LISTA
    command: "DDLIST[ JOB({job})] RECORDS"
    rows: lista
    columns: [{ key: record, width: 70, grow: 255 }]
    details: [record]
enter: [B, I]
include: [links]
options:
  - { key: Job, name: Other job, help: "List the jobs, or show the one named.", run: "DDLIST JOB({typed})", without: JOBS }
  - { key: Member, name: Which wins, help: Find a member in the concatenations., run: "WHICH {typed} JOB({job})" }
  - { key: DUPlicates, name: Members twice, help: List the members that a concatenation has twice., run: "DUPLICATES[ {typed}] JOB({job})" }
lines:
  - { key: F, name: Free, help: Free the ddname., done: Freed, only: { position: ["1"] },
      run: "FREE FILE({ddname}) JOB({job})" }
