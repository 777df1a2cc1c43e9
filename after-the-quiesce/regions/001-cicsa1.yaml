regions:
  - applid: CICSA1
    system: SYSA
    user: CICSUSR
    rls: true
    files:
      - { name: ACCOUNT, dsname: BANK.ACCOUNT, rls: true, open: true }
      - { name: CUSTOMER, dsname: BANK.CUSTOMER, rls: true, open: true }
      - { name: CUSTNAME, dsname: BANK.CUSTOMER.BYNAME, rls: true, open: true }
      - { name: TRANLOG, dsname: BANK.TRANLOG, rls: true, open: true }
      - { name: BRANCH, dsname: BANK.BRANCH, rls: true, open: true }
      - { name: PAYMAST, dsname: PAY.MASTER, rls: true, open: true }
      - { name: PAYNAME, dsname: PAY.MASTER.BYNAME, rls: true, open: true }
      - { name: PAYRATE, dsname: PAY.RATES.DIRECT, open: true, volume: PRD001 }
      - { name: RATES, dsname: BANK.RATES, table: USER, open: true }
      - { name: LEDGER, dsname: GL.LEDGER, recovery: ALL, forward_log: 7, backup: DYNAMIC, open: true }
      - { name: FEES, dsname: BANK.FEES, recovery: BACKOUTONLY, open: true }
      - { name: ACCTINQ, dsname: BANK.ACCOUNT, rls: true }
      - { name: CLOSED, dsname: BANK.ACCOUNT.CLOSED }
      - { name: FEESUPD, dsname: BANK.FEES }
      - { name: STANDING, dsname: BANK.STANDING, rls: true }
