format: 1
title: A first look
summary: One small bank, seen from its catalog, its volumes, its jobs and CICS.
steps:
  - say: >-
      This is PLEX1, a small bank on three systems. You are OPER1, and the night shift has left you a note.
      Nothing here is real, and UNDO takes back whatever you change.
    command: BROWSE 'OPER1.HANDOVER'
    contains: { rows: SHIFT HANDOVER }

  - say: >-
      Option 3.4 lists data sets by level. The Volume column tells the odd ones apart: *ALIAS is another name,
      ?????? a generation group, and further down *VSAM* a cluster and MIGRAT1 a migrated data set.
    keys: =3.4<Enter>PAY<Enter>
    screen: [Data Sets Matching PAY, "*ALIAS", "??????"]

  - say: >-
      A REXX program asks about a data set with LISTDSI, and gets its answer in variables. Services have their side
      effects here too: reading the directory moved the reference date, which is the change counted at the top.
    command: LISTDSI 'PAY.PROD.JCL' DIRECTORY
    expect: { rc: 0, vars/SYSDSORG: PO, vars/SYSVOLUME: PRD001 }

  - say: >-
      That library is on PRD001. The gauges come from LSPACE, which works out free space from the extents on each
      volume. PRD001 is nearly full.
    command: VOLUMES
    contains: { rows/*/name: PRD001 }
    mark: PRD001

  - say: >-
      A job reaches its data sets through DD names. These are the payroll run's. Rows without a name of their own
      are concatenated to the one above.
    command: DDLIST JOB(PAYNIGHT)
    contains: { rows: PAY.PROD.LOADLIB }
    mark: STEPLIB

  - say: >-
      CICS learns about a data set by opening it. Until then INQUIRE DSNAME can tell little more than how many files
      refer to the name.
    command: INQUIRE DSNAME
    contains: { rows/*/recovery: not opened yet }

  - say: >-
      Health lists what is wrong, what it will cause and the command that cures it. The next five tours work
      through the note's items.
    command: HEALTH
    contains: { rows/*/name: [PRD001, PRD003, BANK.ACCOUNT] }
