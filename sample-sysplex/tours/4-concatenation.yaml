format: 1
title: Which library wins
summary: A change was promoted and does not run, because an earlier library has the same member.
steps:
  - say: >-
      Last week's PAYCALC was promoted to PAY.PROD.LOADLIB, but payroll still behaves as before. Look at the job's
      STEPLIB: it is three libraries, concatenated.
    command: DDLIST JOB(PAYNIGHT)
    contains: { rows: [PAY.FIX.LOADLIB, PAY.PROD.LOADLIB] }
    mark: PAY.FIX.LOADLIB

  - say: >-
      The system searches them in order and stops at the first that has the member. An emergency fix was left in
      PAY.FIX.LOADLIB, and it hides the promoted copy.
    command: WHICH PAYCALC JOB(PAYNIGHT)
    expect: { rows/0/dsname: PAY.FIX.LOADLIB, rows/0/verdict: WINS, rows/1/dsname: PAY.PROD.LOADLIB, rows/1/verdict: hidden }
    mark: WINS

  - say: >-
      Your own session has the same trouble. LISTA gives a program one record for each DD, with its libraries in
      search order: OPER1.EXEC comes before the shared OPS.EXEC.
    command: LISTA SYSEXEC
    contains: { stack: OPER1.EXEC PO SHR KEEP KEEP OPS.EXEC }

  - say: DUPLICATES lists every member that is hidden like that. Your old private DASDRPT wins over the shared one.
    command: DUPLICATES
    contains: { rows/*/name: DASDRPT }

  - say: Allocate the DD again with the shared library first. No member is touched; only the order changes.
    command: ALLOCATE FILE(SYSEXEC) DATASET('OPS.EXEC' 'OPER1.EXEC' 'ISP.SISPEXEC') SHR REUSE
    show: LISTA SYSEXEC
    screen: [3 OPS.EXEC]

  - say: Now the shared DASDRPT is the one that runs.
    command: WHICH DASDRPT
    expect: { rows/0/dsname: OPS.EXEC, rows/0/verdict: WINS }
    mark: WINS
