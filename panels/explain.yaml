format: 1
kind: detail
title: CICS - {dsname} in {region}
opens: [EXPLAIN]
help: |
  Every option of INQUIRE DSNAME for one data set in one region, with what the value means and why it has it. Then come
  the region's files on the data set, and its shunted units of work.
include: [links]
lines:
  - { key: F, name: Files, help: The region's files on it., run: "INQUIRE FILE DSNAME({dsname}) REGION({region})" }
  - { key: IQ, name: INQUIRE, help: Call the service on it., run: "INQUIRE DSNAME({dsname}) REGION({region})" }
