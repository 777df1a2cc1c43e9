format: 1
kind: detail
title: CICS -[ File {ddname}][ {dsname}] in {region}
opens: [EXPLAIN]
help: |
  First, whether each file will open, and if not, why. Then every option of INQUIRE DSNAME for the data set in this
  region, with what its value means and why it has it, and last the region's files and shunted units of work.
include: [links]
lines:
  - { key: F, name: Files, help: The region's files on it., run: "INQUIRE FILE DSNAME({dsname}) REGION({region})" }
  - { key: IQ, name: INQUIRE, help: Call the service on it., run: "INQUIRE DSNAME({dsname}) REGION({region})" }
