format: 1
kind: list
rows: findings
title: HEALTH - What Is Wrong, and the Cure
command: HEALTH
empty: Nothing is wrong. What a report leaves unknown is not held against it.
help: |
  What will cause trouble, worst first. Under the list stands the row under the cursor in full, with what it will cause
  and the command that cures it, where there is one. C runs that command, and UNDO takes it back.
views:
  - name: All
    fit: true
    columns: [{ key: severity, width: 8 }, { key: name, width: 24, grow: 30 }, { key: problem, width: 38, grow: 100 }, kind]
    details: [problem, effect, cure]
enter: [S]
include: [links]
lines:
  - { key: S, name: Show, help: Open the object., run: "{show}" }
  - { key: C, name: Cure, help: Run the command that cures it., done: Cured, run: "{cure}", confirm: "Cure {name} with this command?" }
