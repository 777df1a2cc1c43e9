regions:
  - applid: CICSC1
    system: SYSC
    user: CICSUSR
    rls: true
    files:
      - { name: ACCOUNT, dsname: BANK.ACCOUNT, rls: true, open: true }
      - { name: CUSTOMER, dsname: BANK.CUSTOMER, rls: true, open: true }
      - { name: TRANLOG, dsname: BANK.TRANLOG, rls: true, open: true }
      - { name: STANDING, dsname: BANK.STANDING, rls: true, open: true }
      - { name: LOAN, dsname: LOAN.MASTER, rls: true, open: true }
      - { name: LOANSCHD, dsname: LOAN.SCHEDULE, rls: true, open: true }
      - { name: CARD, dsname: CARD.MASTER, rls: true }
      - { name: QUOTES, dsname: LOAN.QUOTES, enablement: UNENABLED }
