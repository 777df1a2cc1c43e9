format: 1
kind: list
rows: dsnames
title: CICS - Data Set Names {subject} (INQUIRE DSNAME)
command: "INQUIRE DSNAME[ REGION({region})]"
empty: No installed file refers to a data set that fits.
help: |
  What a CICS region knows of the data sets that its files use. Most of it is known only once a file has been opened.
  Enter on a row gives every option, and says why it has its value.

  The CEMT view is CEMT's own form: Tab to a value, type its first letters over it, and press Enter. The Sysplex view
  has all regions side by side, so that retained locks anywhere show on one screen.
views:
  - name: Plain
    fit: true
    columns: [{ key: name, width: 20, grow: 44 }, { key: region, if_varied: true }, filecount, kind, recovery, available,
              quiesce, { key: locks, width: 9 }, accessmethod, backuptype, validity, fwdrecovlsn, message]
  - name: CEMT
    cemt: true
    columns: [{ key: name, before: Dsn(, after: ) }, cemt_access, message, { key: region, before: Region(, after: ) }]
    second_line:
      - { key: filecount, before: "   Fil(", after: ), width: 12 }
      - cemt_validity
      - cemt_object
      - cemt_recovery
      - cemt_backup
      - key: cemt_locks
        choices: [RETRY, RESETLOCKS, BACKOUT, COMMIT, FORCE]
        overtype: SET DSNAME({dsname}) {typed} REGION({region})
      - key: cemt_availability
        choices: [AVAILABLE, UNAVAILABLE]
        overtype: SET DSNAME({dsname}) {typed} REGION({region})
      - key: cemt_quiesce
        choices: [QUIESCED, UNQUIESCED, IMMQUIESCED]
        overtype: SET DSNAME({dsname}) {typed} REGION({region})
  - name: Sysplex
    title: CICS - Data Set Names in All Regions
    command: INQUIRE DSNAME REGION(*)
    sort: name
    across: region
    fit: true
    columns: [{ key: name, width: 20, grow: 44 }, state]
  - name: Files
    title: CICS - Files {subject}
    command: "INQUIRE FILE[ REGION({region})]"
    rows: files
    empty: No file is installed that fits.
    fit: true
    columns: [name, region, { key: dsname, width: 26, grow: 44 }, openstatus, { key: enablestatus, width: 10 }, rlsaccess,
              { key: recovery, heading: Asks for }, backuptype, table, disposition, message]
    enter: [S]
    lines: &file_lines
      - { key: S, name: Why, help: "Whether it will open, and why.", run: &why_file "EXPLAIN FILE({ddname}) REGION({region})" }
      - { key: O, name: Open, help: Open the file., done: Opened, run: "SET FILE({ddname}) OPEN REGION({region})" }
      - { key: C, name: Close, help: Close it., done: Closed, run: "SET FILE({ddname}) CLOSED REGION({region})" }
      - { key: EN, name: Enable, help: Let programs use it., done: Enabled, run: "SET FILE({ddname}) ENABLED REGION({region})" }
      - { key: DI, name: Disable, help: Keep programs out., done: Disabled, run: "SET FILE({ddname}) DISABLED REGION({region})" }
    preview: [*why_file]
  - name: CEMT files
    title: CICS - Files {subject}
    command: "INQUIRE FILE[ REGION({region})]"
    rows: files
    cemt: true
    empty: No file is installed that fits.
    columns:
      - { key: name, before: Fil(, after: ) }
      - cemt_access
      - { key: cemt_open, choices: [OPEN, CLOSED], overtype: &set_file "SET FILE({ddname}) {typed} REGION({region})" }
      - { key: cemt_enable, choices: [ENABLED, DISABLED], overtype: *set_file }
      - { key: cemt_read, choices: [READ, NOREAD], overtype: *set_file }
      - { key: cemt_update, choices: [UPDATE, NOUPDATE], overtype: *set_file }
      - { key: cemt_add, choices: [ADD, NOADD], overtype: *set_file }
      - { key: cemt_browse, choices: [BROWSE, NOBROWSE], overtype: *set_file }
      - { key: cemt_delete, choices: [DELETE, NODELETE], overtype: *set_file }
      - { key: cemt_disposition, choices: [SHARE, OLD], overtype: *set_file }
      - { key: cemt_rls, choices: [RLS, NOTRLS], overtype: *set_file }
      - message
    second_line: [{ key: dsname, before: "   Dsn( ", after: " )" }, { key: region, before: Region(, after: ) }]
    preview: [*why_file]
    enter: [S]
    lines: *file_lines
  - name: Shunted
    title: CICS - Shunted Units of Work {subject}
    command: INQUIRE UOWDSNFAIL REGION(*)
    rows: shunted
    empty: No unit of work is shunted, so no locks are retained.
    fit: true
    columns: [{ key: name, width: 18, grow: 44 }, region, uow, cause, { key: reason, width: 13 }, rlsaccess]
    details: [meaning, cure]
    enter: [S]
    lines:
      - { key: S, name: Why, help: The data set's status and the reasons., run: "EXPLAIN {dsname} REGION({region})" }
      - { key: C, name: Cure, help: Run the command that resolves it., done: Cured, run: "{cure}",
          confirm: "Resolve {uow}, and all work like it that {region} has on {dsname}, with this command?", risk: "{risk}" }
preview: ["EXPLAIN {dsname} REGION({region})"]
enter: [S]
include: [links]
options:
  - { key: REGion, name: Other region, help: "List the regions, or show the one named.", run: "INQUIRE DSNAME REGION({typed})",
      without: REGIONS }
lines:
  - { key: S, name: Why, help: "Every option, and why it has its value.", run: "EXPLAIN {dsname} REGION({region})" }
  - { key: F, name: Files, help: The region's files on it., run: "INQUIRE FILE DSNAME({dsname}) REGION({region})" }
  - { key: QU, name: Quiesce, help: Close its RLS files in all regions., done: Quiesced,
      run: "SET DSNAME({dsname}) QUIESCED[ {typed}] REGION({region})" }
  - { key: UQ, name: Unquiesce, help: Allow RLS opens again., done: Unquiesced, run: "SET DSNAME({dsname}) UNQUIESCED REGION({region})" }
  - { key: AV, name: Available, help: Allow opens in this region., done: Available, run: "SET DSNAME({dsname}) AVAILABLE REGION({region})" }
  - { key: UA, name: Unavailable, help: Bar opens in this region., done: Unavailable,
      run: "SET DSNAME({dsname}) UNAVAILABLE REGION({region})" }
  - { key: RT, name: Retry, help: Retry its shunted work., done: Retried, run: "SET DSNAME({dsname}) RETRY REGION({region})" }
  - { key: IQ, name: INQUIRE, help: Call the service on it., run: "INQUIRE DSNAME({dsname}) REGION({region})" }
