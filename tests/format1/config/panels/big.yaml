format: 1
kind: list
title: Largest data sets
option: B
command: DSLIST DEV1
rows: datasets
views:
  - name: Size
    sort: tracks
    columns: [{ key: name, width: 30 }, tracks, { key: used_percent, gauge: true, width: 20 }, volume]
enter: [I]
include: [links]
lines:
  - { key: T, name: To tape, run: "HMIGRATE '{dsname}' ML2", confirm: "Migrate {dsname}?", done: Migrated }
