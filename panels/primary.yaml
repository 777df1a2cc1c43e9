format: 1
kind: menu
title: zplex Primary Option Menu
hint: New here? Type T for a tour, or press Ctrl-P to go to anything.
hint_without_tours: New here? Press F1 for help, or Ctrl-P to go to anything.
help: |
  zplex is a simulated z/OS sysplex. Type an option and press Enter, or move to it with the arrows. F3 always goes
  back.

  Nothing that you do here touches the files that describe the sysplex. Changes are staged in memory: UNDO takes back
  the last one, and RESTART all of them.

  Any command works on any command line: try DSLIST PAY, VOLUMES, or CEMT I DSN. Press F1 again for all of them.
  HELP and a word, as in HELP GDG, says what it means.

  On a large screen, tiles show the state of the sysplex. Down and then Right leads to them, and Enter opens a row.
options:
  - { key: "0", name: Settings, help: "Theme, keys, user and system", run: PANEL settings }
  - { key: "1", name: Browse, help: Show a data set's records, run: PANEL browse-entry }
  - { key: "2", name: Edit, help: "zplex has no editor; this opens Browse", run: PANEL browse-entry, hidden: true,
      note: "No editor: this is Browse, and the FILL command writes records" }
  - { key: "3", name: Utilities, help: The menu of 3.2 and 3.4, run: PANEL utilities, hidden: true }
  - { key: "3.2", name: Data set, help: "Information, allocate, catalog", run: PANEL dataset }
  - { key: "3.4", name: Dslist, help: Data set list, run: PANEL dslist }
  - { key: "6", name: Command, help: Try a service; codes and bytes, run: PANEL command }
  - { key: A, name: Allocations, help: DD names by job (LISTA), run: "DDLIST[ JOB({typed})]",
      topics: "which library does a member come from; concatenation, ISRDDN, STEPLIB" }
  - { key: V, name: Volumes, help: Free space (LSPACE), run: "VOLUMES[ {typed}]",
      topics: "disk, DASD, fullest, fragmentation, VTOC, storage group" }
  - { key: U, name: Usage, help: Who uses the space, run: "USAGE[ {typed}]",
      topics: "largest, biggest, totals by qualifier, owner, class or age" }
  - { key: G, name: Growth, help: What grew since the baseline, run: "USAGE[ {typed}] SORT(growth)",
      topics: "grown, new, gone, compare" }
  - { key: W, name: Waste, help: "Idle, over-allocated, empty", run: "HEALTH GROUPED WHERE('severity=INFO')",
      topics: "space to win back, reclaim; unused, old, rolled off" }
  - { key: S, name: Search, help: "Find a member, or text in records", run: PANEL search-entry,
      topics: "SRCHFOR, which library has" }
  - { key: IDLE, name: Idle, help: Data sets not opened for a year, hidden: true,
      run: "DSLIST[ {typed}] WHERE('idle_days>365') SORT(tracks)", topics: "what has been idle; old, unreferenced" }
  - { key: C, name: CICS, help: "Data set status, locks, quiesce", run: "INQUIRE DSNAME[ REGION({typed})]",
      topics: "CEMT, retained locks, quiesce, RLS, shunted" }
  - { key: CF|FILES, name: CICS files, help: Why a file will not open, run: "INQUIRE FILE({typed}) REGION(*)",
      without: PANEL file-entry, topics: "files in all regions; closed, disabled" }
  - { key: O, name: Console, help: Operator commands and messages, run: SYSLOG,
      topics: "SYSLOG, SDSF log, display, vary, cancel, modify" }
  - { key: H, name: Health, help: "What is wrong, and the cure", run: HEALTH, topics: "problems, findings, errors" }
  - { key: F, name: Faults, help: Stage a failure, run: PANEL fault }
  - { key: T, name: Tours, help: Guided demonstrations, run: "TOUR[ {typed}]" }
  - { key: L, name: Log, help: "Commands, changes, SMF records", run: LOG }
  - { key: X, name: Exit, help: Leave zplex, run: END }
tiles:
  - title: Fullest volumes
    option: V
    command: VOLUMES WHERE('used_percent>=0') SORT(used_percent)
    columns: [name, { key: used_percent, gauge: true }, free_bytes, storage_group, fragmentation]
    run: "VTOC '{volser}'"
  - title: Largest users
    option: U
    command: USAGE
    columns: [name, { key: tracks, bar: true, heading: "" }, bytes, share, datasets,
              { key: unknown, blank_zero: true }, { key: growth, blank_zero: true }]
    run: "{show}"
  - title: Findings
    option: H
    command: HEALTH GROUPED
    columns: [severity, name, problem]
    run: "{show}"
  - title: CICS
    option: C
    command: REGIONS
    columns: [name, system, files, open_files, dsnames, shunted, locks]
    run: "INQUIRE DSNAME REGION({region})"
