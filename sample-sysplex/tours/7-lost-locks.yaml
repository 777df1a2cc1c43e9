format: 1
title: Losing the locks
summary: Stage a failure of the lock structure, and see one region hold up all the others.
steps:
  - say: >-
      RLS keeps its locks in the coupling facility. Nobody would fail that structure to show what happens, but here
      FAULT does it for one data set.
    command: FAULT LOSTLOCKS DSNAME(BANK.ACCOUNT)
    show: FAULT

  - say: >-
      No region can use the data set now. CICSB1 has shunted work on it to recover, which a program sees as
      RECOVERLOCKS. The others have none, and wait: that is REMLOSTLOCKS.
    command: INQUIRE DSNAME(BANK.ACCOUNT) REGION(*)
    expect: { rows/*/lostlocks: [REMLOSTLOCKS, RECOVERLOCKS, REMLOSTLOCKS] }
    show: INQUIRE DSNAME;VIEW SYSPLEX
    screen: [RECOVER, LOST]
    mark: BANK.ACCOUNT

  - say: Time passes only when you say ADVANCE. It does not help, since recovery cannot end while that work is in doubt.
    command: ADVANCE MINUTES(10)
    contains: { messages: waits for shunted work in CICSB1 }

  - say: The detail panel says what each value means, and why it has it.
    command: EXPLAIN BANK.ACCOUNT REGION(CICSA1)
    contains: { reasons/LOSTLOCKS: Recovery waits for CICSB1 }
    show: FIND LOSTLOCKS PREFIX
    mark: LOSTLOCKS

  - say: At its end are the files, and the shunted work in any region with the command that ends it.
    keys: M<F8>
    screen: [E2A41C7B90D35001]

  - say: Settle the unit of work in the region that owns it.
    command: SET DSNAME(BANK.ACCOUNT) UOWACTION(BACKOUT) REGION(CICSB1)

  - say: Now recovery finishes, and all three regions have the data set back.
    command: ADVANCE
    contains: { messages: is complete }
    show: INQUIRE DSNAME;VIEW SYSPLEX
    mark: BANK.ACCOUNT

  - say: The log has every command and its reply. RECORD writes them as a tour like this one, which `zplex test` replays.
    command: LOG
    contains: { rows/*/name: FAULT LOSTLOCKS }
