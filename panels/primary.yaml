format: 1
kind: menu
title: zplex Primary Option Menu
hint: New here? Type T for a tour, or press Ctrl-P to go to anything.
help: |
  zplex is a simulated z/OS sysplex. Type an option and press Enter, or move to it with the arrows. F3 always goes
  back.

  Nothing that you do here touches the files that describe the sysplex. Changes are staged in memory: UNDO takes back
  the last one, and RESTART all of them.

  Any command works on any command line: try DSLIST PAY, VOLUMES, or CEMT I DSN. Press F1 again for all of them.
options:
  - { key: "0", name: Settings, help: "Theme, keys, user and system", run: PANEL settings }
  - { key: "1", name: Browse, help: Show a data set's records, run: PANEL browse-entry }
  - { key: "2", name: Edit, help: "zplex has no editor; this opens Browse", run: PANEL browse-entry, hidden: true,
      note: "No editor: this is Browse, and the FILL command writes records" }
  - { key: "3", name: Utilities, help: The menu of 3.2 and 3.4, run: PANEL utilities, hidden: true }
  - { key: "3.2", name: Data set, help: "Information, allocate, catalog", run: PANEL dataset }
  - { key: "3.4", name: Dslist, help: Data set list, run: PANEL dslist }
  - { key: "6", name: Command, help: Try a service; codes and bytes, run: PANEL command }
  - { key: A, name: Allocations, help: DD names by job (LISTA), run: "DDLIST[ JOB({typed})]" }
  - { key: V, name: Volumes, help: Free space (LSPACE), run: "VOLUMES[ {typed}]" }
  - { key: C, name: CICS, help: Data set name status, run: "INQUIRE DSNAME[ REGION({typed})]" }
  - { key: H, name: Health, help: "What is wrong, and the cure", run: HEALTH }
  - { key: F, name: Faults, help: Stage a failure, run: PANEL fault }
  - { key: T, name: Tours, help: Guided demonstrations, run: "TOUR[ {typed}]" }
  - { key: L, name: Log, help: "Commands, changes, SMF records", run: LOG }
  - { key: X, name: Exit, help: Leave zplex, run: END }
