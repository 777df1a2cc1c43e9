jobs:
  - name: CICSA1
    kind: STC
    system: SYSA
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: CICS.TS61.SDFHAUTH, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: DFHRPL
        datasets:
          - { name: BANK.PROD.LOADLIB, volume: SMS001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CICS.TS61.SDFHLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CEE.SCEECICS, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: DFHCSD, datasets: [{ name: CICS.PLEX1.DFHCSD, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHGCD, open: true,
          datasets: [{ name: CICS.CICSA1.DFHGCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHLCD, open: true,
          datasets: [{ name: CICS.CICSA1.DFHLCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHTEMP, open: true,
          datasets: [{ name: CICS.CICSA1.DFHTEMP, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHINTRA, open: true,
          datasets: [{ name: CICS.CICSA1.DFHINTRA, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHDMPA,
          datasets: [{ name: CICS.CICSA1.DFHDMPA, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }] }
  - name: CICSB1
    kind: STC
    system: SYSB
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: CICS.TS61.SDFHAUTH, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: DFHRPL
        datasets:
          - { name: BANK.PROD.LOADLIB, volume: SMS001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CICS.TS61.SDFHLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CEE.SCEECICS, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: DFHCSD, datasets: [{ name: CICS.PLEX1.DFHCSD, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHGCD, open: true,
          datasets: [{ name: CICS.CICSB1.DFHGCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHLCD, open: true,
          datasets: [{ name: CICS.CICSB1.DFHLCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHTEMP, open: true,
          datasets: [{ name: CICS.CICSB1.DFHTEMP, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHINTRA, open: true,
          datasets: [{ name: CICS.CICSB1.DFHINTRA, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHDMPA,
          datasets: [{ name: CICS.CICSB1.DFHDMPA, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }] }
  - name: CICSC1
    kind: STC
    system: SYSC
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: CICS.TS61.SDFHAUTH, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: DFHRPL
        datasets:
          - { name: BANK.PROD.LOADLIB, volume: SMS001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CICS.TS61.SDFHLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CEE.SCEECICS, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: DFHCSD, datasets: [{ name: CICS.PLEX1.DFHCSD, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHGCD, open: true,
          datasets: [{ name: CICS.CICSC1.DFHGCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHLCD, open: true,
          datasets: [{ name: CICS.CICSC1.DFHLCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHTEMP, open: true,
          datasets: [{ name: CICS.CICSC1.DFHTEMP, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHINTRA, open: true,
          datasets: [{ name: CICS.CICSC1.DFHINTRA, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHDMPA,
          datasets: [{ name: CICS.CICSC1.DFHDMPA, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }] }
  - name: DBP1MSTR
    kind: STC
    system: SYSA
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: DB2.V13.SDSNEXIT, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: BSDS1, datasets: [{ name: DB2P.BSDS01, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: BSDS2, datasets: [{ name: DB2P.BSDS02, status: SHR, normal: KEEP, conditional: KEEP }] }
  - name: DEV1
    kind: TSO
    system: SYSC
    dds:
      - { ddname: SYSPROC,
          datasets: [{ name: SYS2.CLIST, volume: CAT001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPPROF,
          datasets: [{ name: DEV1.ISPF.ISPPROF, volume: TSO001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: TESTDATA,
          datasets: [{ name: PAY.TEST.DATA, volume: DEV002, status: OLD, normal: KEEP, conditional: KEEP }] }
  - name: DFHSM
    kind: STC
    system: SYSA
    dds:
      - { ddname: HSMPARM,
          datasets: [{ name: SYS1.PARMLIB, volume: CAT001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: MIGCAT, datasets: [{ name: HSM.MCDS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: BAKCAT, datasets: [{ name: HSM.BCDS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: OFFCAT, datasets: [{ name: HSM.OCDS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: JOURNAL,
          datasets: [{ name: HSM.JOURNAL, volume: CAT001, status: SHR, normal: KEEP, conditional: KEEP }] }
  - name: GLCLOSE
    kind: JOB
    system: SYSB
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: GL.PROD.LOADLIB, volume: SMS002, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, volume: CIC001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: FEED,
          datasets: [{ name: GL.FEED.BRANCHES, volume: PRD002, status: SHR, normal: KEEP, conditional: KEEP }] }
      - ddname: JOURNAL
        datasets:
          - { name: GL.JOURNAL.G0089V00, volume: SMS002, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: GL.JOURNAL.G0088V00, volume: SMS002, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: BALANCE,
          datasets: [{ name: GL.TRIAL.BALANCE, volume: PRD002, status: MOD, normal: KEEP, conditional: KEEP }] }
  - name: OPER1
    kind: TSO
    system: SYSA
    dds:
      - ddname: SYSPROC
        datasets:
          - { name: SYS2.CLIST, volume: CAT001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: ISP.SISPCLIB, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: SYSEXEC
        datasets:
          - { name: OPER1.EXEC, volume: TSO001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: OPS.EXEC, volume: PRD002, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: ISP.SISPEXEC, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: ISPPLIB
        datasets:
          - { name: OPS.PANELS, volume: PRD002, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: ISP.SISPPENU, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: ISPMLIB,
          datasets: [{ name: ISP.SISPMENU, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPSLIB,
          datasets: [{ name: ISP.SISPSENU, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPTLIB,
          datasets: [{ name: ISP.SISPTENU, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPPROF,
          datasets: [{ name: OPER1.ISPF.ISPPROF, volume: TSO001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: SYSHELP,
          datasets: [{ name: SYS1.HELP, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: SYSIN, datasets: [{ terminal: true }] }
      - { ddname: SYSPRINT, datasets: [{ terminal: true }] }
  - name: PAYNIGHT
    kind: JOB
    system: SYSA
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: PAY.FIX.LOADLIB, volume: PRD001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: PAY.PROD.LOADLIB, volume: PRD001, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CEE.SCEERUN, volume: RES001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: TIMESHT,
          datasets: [{ name: PAY.TIMESHT.SORTED, volume: PRD001, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: TAXTABLE,
          datasets: [{ name: PAY.TAX.TABLE, volume: PRD001, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: PAYOUT,
          datasets: [{ name: PAY.DAILY.G0042V00, volume: PRD002, status: NEW, normal: CATLG, conditional: DELETE }] }
      - ddname: PARMS
        datasets:
          - { name: PAY.PROD.PARMLIB, member: PAYCALC, volume: PRD001, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: TRACE, datasets: [{ dummy: true }] }
      - { ddname: SYSOUT, datasets: [{ spool: "OPER1.PAYNIGHT.JOB04711.D0000104.?" }] }
