regions:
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
    shunted: [{ uow: E2A41C7B90D35001, dsname: BANK.ACCOUNT, cause: CONNECTION, reason: INDOUBT }]
