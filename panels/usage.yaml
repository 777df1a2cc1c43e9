format: 1
kind: list
rows: usage
title: USAGE - Space of Data Sets {subject}
command: USAGE
empty: There are no data sets to add up.
start_on_row: true
hint: Enter goes down, F3 up.  F11 next view.  Ctrl-T tracks or bytes.  L lists.
help: |
  Who uses the space: the data sets of a level added up by their next qualifier, largest first. Enter on a row goes one
  qualifier down, and at last to the data sets. F10 and F11 add up the same data sets by volume, storage group, class,
  organization or age.

  The two views of growth compare with the baseline. That is the sysplex as it was loaded, unless zplex was started with
  --baseline and an earlier export. What has shrunk stands last, and /growth!=0 leaves out what has not changed.

  A data set whose size is not known is counted under Unknown, and adds nothing to the tracks.
views:
  - name: Name
    operands: ""
    fit: true
    totals: &totals [tracks, bytes, unused_tracks]
    columns: &columns
      - { key: name, width: 18, grow: 44 }
      - tracks
      - { key: tracks, bar: true, heading: "", width: 14, grow: 40 }
      - share
      - bytes
      - { key: datasets, heading: Count }
      - { key: unknown, blank_zero: true }
      - unused_tracks
      - { key: migrated, blank_zero: true }
      - { key: growth, blank_zero: true }
  - { name: Volume, operands: BY(VOLUME), fit: true, totals: *totals, columns: *columns }
  - { name: Group, operands: BY(GROUP), fit: true, totals: *totals, columns: *columns }
  - { name: Stor, operands: BY(STORCLAS), fit: true, totals: *totals, columns: *columns,
      title: "USAGE - By Storage Class, Data Sets {subject}" }
  - { name: Mgmt, operands: BY(MGMTCLAS), fit: true, totals: *totals, columns: *columns,
      title: "USAGE - By Management Class, Data Sets {subject}" }
  - { name: Dsorg, operands: BY(DSORG), fit: true, totals: *totals, columns: *columns }
  - { name: Age, operands: BY(AGE), fit: true, totals: *totals, columns: *columns,
      title: "USAGE - By Idle Days, Data Sets {subject}" }
  - name: Growth
    title: &growth_title USAGE - Growth of Data Sets {subject}
    operands: SORT(growth)
    fit: true
    totals: &growth_totals [growth, new, gone]
    columns: &growth_columns
      - { key: name, width: 18, grow: 44 }
      - growth
      - { key: growth, bar: true, heading: "", width: 14, grow: 40 }
      - { key: new, blank_zero: true }
      - { key: gone, blank_zero: true }
      - { key: unknown, blank_zero: true }
      - tracks
      - datasets
  - { name: Vol growth, operands: BY(VOLUME) SORT(growth), fit: true, title: *growth_title, totals: *growth_totals,
      columns: *growth_columns }
preview: ["{show}"]
enter: [S]
lines:
  - { key: S, name: Down, help: "The next qualifier, or at last the data sets.", run: "{show}" }
  - { key: L, name: List, help: "Its data sets, largest first.", run: "{list}" }
  - { key: DS, name: Dslist, help: The same as List., hidden: true, run: "{list}" }
  - { key: VO, name: Volume, help: The VTOC summary and the map., run: "VTOC '{volser}'" }
