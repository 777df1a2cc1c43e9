format: 1
kind: list
rows: findings
title: HEALTH - What Is Wrong or Wasted, and the Cure
command: HEALTH
empty: Nothing is wrong. What a report leaves unknown is not held against it.
help: |
  What will cause trouble, worst first. Under the list stands the row under the cursor in full, with what it will cause
  and the command that cures it, where there is one. C runs that command, and UNDO takes it back.

  Rows marked INFO are space to win back: data sets that are rolled off, empty, idle for a year or over-allocated. A name
  in parentheses stands for all the findings of a kind, and Enter lists them.
views:
  - name: Grouped
    operands: GROUPED
    fit: true
    totals: &totals [tracks, bytes]
    columns: &columns [{ key: severity, width: 8 }, { key: name, width: 24, grow: 44 }, { key: problem, width: 38, grow: 100 },
                       kind, tracks, bytes]
    details: &details [problem, effect, cure]
  - { name: Each, operands: "", fit: true, totals: *totals, columns: *columns, details: *details }
preview: ["{show}"]
enter: [S]
include: [links]
lines:
  - { key: S, name: Show, help: Open the object., run: "{show}" }
  - { key: C, name: Cure, help: Run the command that cures it., done: Cured, run: "{cure}", confirm: "Cure {name} with this command?",
      risk: "{risk}" }
