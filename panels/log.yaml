format: 1
kind: list
rows: log
title: LOG - Commands
command: LOG
help: |
  The commands run so far, what now differs from the baseline, and the SMF records written.

  UNDO takes back the last change, REDO makes it again, and RESTART drops them all. RECORD file writes the commands as a
  tour, and SNAPSHOT folder writes the present state as a description.
views:
  - name: Commands
    sort: number
    columns: [number, { key: name, width: 40, grow: 70 }, rc, result, { key: summary, width: 14, grow: 100 }]
    details: [name, summary]
  - name: Changes
    title: LOG - Changes from the Baseline[, {subject}]
    command: CHANGES
    rows: changes
    empty: Nothing differs from the baseline.
    columns: [{ key: name, width: 22, grow: 44 }, what, { key: before, width: 18, grow: 36 }, { key: after, width: 18, grow: 36 },
              growth, kind, region]
    totals: [growth]
    details: [before, after]
    enter: [I]
  - name: SMF
    title: LOG - SMF Records
    command: SMF
    rows: smf
    empty: No record yet. LSPACE with SMF(YES) writes type 19, and a RACF violation type 80.
    columns: [type, time, system, user, { key: name, width: 20, grow: 44 }, { key: detail, width: 20, grow: 70 }]
    details: [detail, record]
include: [links]
options:
  - { key: UNDO, name: the last change, run: UNDO }
  - { key: REDO, name: it, run: REDO }
  - { key: RESTART, name: from the description, run: RESTART }
lines:
  - { key: R, name: Run again, help: Run the command once more., run: "{name}" }
