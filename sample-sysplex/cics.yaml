# Three regions, one a system, that share the bank's files through record-level sharing (RLS).
# A file is closed, enabled and never opened unless said. What INQUIRE DSNAME answers is worked out from these
# definitions, from the catalog and from what each region has opened.

regions:
  # Branch counters and payroll.
  - applid: CICSA1
    system: SYSA
    user: CICSUSR
    rls: true
    files:
      - { name: ACCOUNT, dsname: BANK.ACCOUNT, rls: true, open: true }
      - { name: ACCTINQ, dsname: BANK.ACCOUNT, rls: true } # a second file on the same data set
      - { name: CUSTOMER, dsname: BANK.CUSTOMER, rls: true, open: true }
      - { name: CUSTNAME, dsname: BANK.CUSTOMER.BYNAME, rls: true, open: true } # a path
      - { name: TRANLOG, dsname: BANK.TRANLOG, rls: true, open: true }
      - { name: STANDING, dsname: BANK.STANDING, rls: true }
      - { name: BRANCH, dsname: BANK.BRANCH, rls: true, open: true }
      - { name: PAYMAST, dsname: PAY.MASTER, rls: true, open: true }
      - { name: PAYNAME, dsname: PAY.MASTER.BYNAME, rls: true, open: true }
      - { name: PAYRATE, dsname: PAY.RATES.DIRECT, open: true } # BDAM
      - { name: RATES, dsname: BANK.RATES, table: USER, open: true } # a data table, only loaded from its data set
      - { name: LEDGER, dsname: GL.LEDGER, recovery: ALL, forward_log: 7, backup: DYNAMIC, open: true }
      - { name: CLOSED, dsname: BANK.ACCOUNT.CLOSED } # migrated

      # These two disagree about backout, so the second cannot be opened while the first is open.
      - { name: FEES, dsname: BANK.FEES, recovery: BACKOUTONLY, open: true }
      - { name: FEESUPD, dsname: BANK.FEES, recovery: NONE }

  # Cards and cash machines.
  - applid: CICSB1
    system: SYSB
    user: CICSUSR
    rls: true
    files:
      - { name: ACCOUNT, dsname: BANK.ACCOUNT, rls: true, open: true }
      - { name: CUSTOMER, dsname: BANK.CUSTOMER, rls: true, open: true }
      - { name: TRANLOG, dsname: BANK.TRANLOG, rls: true, open: true }
      - { name: CARD, dsname: CARD.MASTER, rls: true, open: true }
      - { name: CARDACCT, dsname: CARD.MASTER.BYACCT, rls: true, open: true }
      - { name: HOTLIST, dsname: CARD.HOTLIST, rls: true, open: true }
      - { name: ATMSTAT, dsname: BANK.ATM.STATUS, open: true }
    shunted: # the link to the card switch failed during a commit, so this unit of work retains its locks
      - { uow: E2A41C7B90D35001, dsname: BANK.ACCOUNT, cause: CONNECTION, reason: INDOUBT }

  # Online banking and loans.
  - applid: CICSC1
    system: SYSC
    user: CICSUSR
    rls: true
    files:
      - { name: ACCOUNT, dsname: BANK.ACCOUNT, rls: true, open: true }
      - { name: CUSTOMER, dsname: BANK.CUSTOMER, rls: true, open: true }
      - { name: TRANLOG, dsname: BANK.TRANLOG, rls: true, open: true }
      - { name: STANDING, dsname: BANK.STANDING, rls: true, open: true }
      - { name: CARD, dsname: CARD.MASTER, rls: true }
      - { name: LOAN, dsname: LOAN.MASTER, rls: true, open: true }
      - { name: LOANSCHD, dsname: LOAN.SCHEDULE, rls: true, open: true }
      - { name: QUOTES, dsname: LOAN.QUOTES, enablement: UNENABLED } # its data set was deleted, and the definition forgotten
