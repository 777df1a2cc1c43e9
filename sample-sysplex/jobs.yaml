# Who has what allocated. DDs stand in the order of allocation; several data sets under one ddname are a concatenation,
# searched from the first. Any status but SHR holds a data set against every other job.

jobs:
  # Your own TSO session.
  - name: OPER1
    kind: TSO
    system: SYSA
    dds:
      - ddname: SYSPROC
        datasets:
          - { name: SYS2.CLIST, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: ISP.SISPCLIB, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: SYSEXEC
        datasets:
          - { name: OPER1.EXEC, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: OPS.EXEC, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: ISP.SISPEXEC, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: ISPPLIB
        datasets:
          - { name: OPS.PANELS, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: ISP.SISPPENU, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: ISPMLIB, datasets: [{ name: ISP.SISPMENU, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPSLIB, datasets: [{ name: ISP.SISPSENU, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPTLIB, datasets: [{ name: ISP.SISPTENU, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPPROF, datasets: [{ name: OPER1.ISPF.ISPPROF, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: SYSHELP, datasets: [{ name: SYS1.HELP, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: SYSIN, datasets: [{ terminal: true }] }
      - { ddname: SYSPRINT, datasets: [{ terminal: true }] }

  - name: DEV1
    kind: TSO
    system: SYSC
    dds:
      - { ddname: SYSPROC, datasets: [{ name: SYS2.CLIST, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: ISPPROF, datasets: [{ name: DEV1.ISPF.ISPPROF, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: TESTDATA, datasets: [{ name: PAY.TEST.DATA, status: OLD, normal: KEEP, conditional: KEEP }] }

  # Its JCL is PAY.PROD.JCL(PAYNIGHT); this is the step CALC.
  - name: PAYNIGHT
    kind: JOB
    system: SYSA
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: PAY.FIX.LOADLIB, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: PAY.PROD.LOADLIB, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CEE.SCEERUN, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: TIMESHT, datasets: [{ name: PAY.TIMESHT.SORTED, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: TAXTABLE, datasets: [{ name: PAY.TAX.TABLE, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: PAYOUT, datasets: [{ name: PAY.DAILY.G0042V00, status: NEW, normal: CATLG, conditional: DELETE }] }
      - ddname: PARMS
        datasets:
          - { name: PAY.PROD.PARMLIB, member: PAYCALC, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: TRACE, datasets: [{ dummy: true }] }
      - { ddname: SYSOUT, datasets: [{ spool: "OPER1.PAYNIGHT.JOB04711.D0000104.?" }] }

  - name: GLCLOSE
    kind: JOB
    system: SYSB
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: GL.PROD.LOADLIB, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: FEED, datasets: [{ name: GL.FEED.BRANCHES, status: SHR, normal: KEEP, conditional: KEEP }] }
      - ddname: JOURNAL
        datasets:
          - { name: GL.JOURNAL.G0089V00, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: GL.JOURNAL.G0088V00, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: BALANCE, datasets: [{ name: GL.TRIAL.BALANCE, status: MOD, normal: KEEP, conditional: KEEP }] }

  - name: DFHSM
    kind: STC
    system: SYSA
    dds:
      - { ddname: HSMPARM, datasets: [{ name: SYS1.PARMLIB, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: MIGCAT, datasets: [{ name: HSM.MCDS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: BAKCAT, datasets: [{ name: HSM.BCDS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: OFFCAT, datasets: [{ name: HSM.OCDS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: JOURNAL, datasets: [{ name: HSM.JOURNAL, status: SHR, normal: KEEP, conditional: KEEP }] }

  - name: DBP1MSTR
    kind: STC
    system: SYSA
    dds:
      - ddname: STEPLIB
        datasets:
          - { name: DB2.V13.SDSNEXIT, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: BSDS1, datasets: [{ name: DB2P.BSDS01, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: BSDS2, datasets: [{ name: DB2P.BSDS02, status: SHR, normal: KEEP, conditional: KEEP }] }

  # A region's job is named like its applid. The files that it has open join these DDs by themselves.
  - name: CICSA1
    kind: STC
    system: SYSA
    dds:
      - ddname: STEPLIB
        datasets: &steplib
          - { name: CICS.TS61.SDFHAUTH, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: DB2.V13.SDSNLOAD, status: SHR, normal: KEEP, conditional: KEEP }
      - ddname: DFHRPL
        datasets: &dfhrpl
          - { name: BANK.PROD.LOADLIB, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CICS.TS61.SDFHLOAD, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: CEE.SCEECICS, status: SHR, normal: KEEP, conditional: KEEP }
      - { ddname: DFHCSD, datasets: [{ name: CICS.PLEX1.DFHCSD, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHGCD, open: true,
          datasets: [{ name: CICS.CICSA1.DFHGCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHLCD, open: true,
          datasets: [{ name: CICS.CICSA1.DFHLCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHTEMP, open: true,
          datasets: [{ name: CICS.CICSA1.DFHTEMP, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHINTRA, open: true,
          datasets: [{ name: CICS.CICSA1.DFHINTRA, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHDMPA, datasets: [{ name: CICS.CICSA1.DFHDMPA, status: SHR, normal: KEEP, conditional: KEEP }] }

  - name: CICSB1
    kind: STC
    system: SYSB
    dds:
      - { ddname: STEPLIB, datasets: *steplib }
      - { ddname: DFHRPL, datasets: *dfhrpl }
      - { ddname: DFHCSD, datasets: [{ name: CICS.PLEX1.DFHCSD, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHGCD, open: true,
          datasets: [{ name: CICS.CICSB1.DFHGCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHLCD, open: true,
          datasets: [{ name: CICS.CICSB1.DFHLCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHTEMP, open: true,
          datasets: [{ name: CICS.CICSB1.DFHTEMP, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHINTRA, open: true,
          datasets: [{ name: CICS.CICSB1.DFHINTRA, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHDMPA, datasets: [{ name: CICS.CICSB1.DFHDMPA, status: SHR, normal: KEEP, conditional: KEEP }] }

  - name: CICSC1
    kind: STC
    system: SYSC
    dds:
      - { ddname: STEPLIB, datasets: *steplib }
      - { ddname: DFHRPL, datasets: *dfhrpl }
      - { ddname: DFHCSD, datasets: [{ name: CICS.PLEX1.DFHCSD, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHGCD, open: true,
          datasets: [{ name: CICS.CICSC1.DFHGCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHLCD, open: true,
          datasets: [{ name: CICS.CICSC1.DFHLCD, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHTEMP, open: true,
          datasets: [{ name: CICS.CICSC1.DFHTEMP, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHINTRA, open: true,
          datasets: [{ name: CICS.CICSC1.DFHINTRA, status: OLD, normal: KEEP, conditional: KEEP }] }
      - { ddname: DFHDMPA, datasets: [{ name: CICS.CICSC1.DFHDMPA, status: SHR, normal: KEEP, conditional: KEEP }] }
