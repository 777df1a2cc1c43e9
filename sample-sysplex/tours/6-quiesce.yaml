format: 1
title: Quiescing for batch
summary: The quiesce succeeds, and the batch job still cannot run, since another region retains locks.
steps:
  - say: >-
      Job BNKINT updates BANK.ACCOUNT without record-level sharing, so it needs the data set to itself. Three CICS
      regions have it open in RLS mode.
    command: INQUIRE FILE(ACCOUNT) REGION(*)
    expect: { rows/*/openstatus: [OPEN, OPEN, OPEN] }

  - say: First check for retained locks. CICSA1 has none, so all seems well.
    command: INQUIRE DSNAME(BANK.ACCOUNT) RETLOCKS QUIESCESTATE REGION(CICSA1)
    expect: { fields/RETLOCKS: NORETAINED, fields/QUIESCESTATE: UNQUIESCED }
    mark: RETLOCKS

  - say: One quiesce, from any region, closes the RLS files in all of them and flags the data set in the catalog.
    command: SET DSNAME(BANK.ACCOUNT) QUIESCED
    expect: { condition: NORMAL, fields/QUIESCESTATE: QUIESCED }
    show: INQUIRE FILE DSNAME(BANK.ACCOUNT) REGION(*)

  - say: >-
      Now open it without RLS, as the batch job will. The open is refused: IEC161I 006-121 means that somebody
      still retains RLS locks.
    command: SET FILE(ACCOUNT) NOTRLS OPEN
    expect: { condition: IOERR }
    contains: { messages: 006-121 }

  - say: >-
      RETLOCKS speaks for one region only, so it must be asked of every one. The sysplex view does that,
      and shows that CICSB1 retains them.
    command: INQUIRE DSNAME(BANK.ACCOUNT) REGION(*)
    expect: { rows/*/region: [CICSA1, CICSB1, CICSC1], rows/*/retlocks: [NORETAINED, RETAINED, NORETAINED] }
    show: INQUIRE DSNAME;VIEW SYSPLEX
    screen: [RETAINED]
    mark: BANK.ACCOUNT

  - say: >-
      CICSB1 lost its link to the card switch in the middle of a syncpoint. It cannot know whether to commit, so it
      has shunted the unit of work and keeps its records locked.
    command: INQUIRE UOWDSNFAIL REGION(CICSB1)
    expect: { rows/*/reason: [INDOUBT] }
    mark: INDOUBT

  - say: >-
      The safe cure is to restore the link. If the batch window cannot wait, an operator decides, and must square
      that with the other side afterwards. Here: back it out.
    command: SET DSNAME(BANK.ACCOUNT) UOWACTION(BACKOUT) REGION(CICSB1)
    expect: { condition: NORMAL, fields/RETLOCKS: NORETAINED }
    show: INQUIRE DSNAME;VIEW SYSPLEX
    mark: BANK.ACCOUNT

  - say: With the locks gone the non-RLS open succeeds, and so would BNKINT.
    command: SET FILE(ACCOUNT) NOTRLS OPEN
    show: INQUIRE FILE DSNAME(BANK.ACCOUNT) REGION(*)

  - say: When the batch work is done, it closes the data set.
    command: SET FILE(ACCOUNT) CLOSED RLS ENABLED
    show: INQUIRE FILE DSNAME(BANK.ACCOUNT) REGION(*)

  - say: The unquiesce enables the files that the quiesce closed. Each opens again at its next request.
    command: SET DSNAME(BANK.ACCOUNT) UNQUIESCED
    contains: { messages: [enabled in CICSB1, enabled in CICSC1] }
    show: INQUIRE FILE DSNAME(BANK.ACCOUNT) REGION(*)
