# Payroll: an old batch application, mostly on volumes that SMS does not manage.

datasets:
  # PRD001 is nearly full, and the next 150 cylinders of this data set will not fit on it.
  - name: PAY.TRANS.YTD
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 900, secondary: 150 }
    used_tracks: 13432
    created: 2026-01-02
    referenced: 2026-03-30
    changed: true
    text: |
      2026-01-30  1000417  GROSS 0002810.00  TAX 0000562.00
      2026-01-30  1000422  GROSS 0002947.00  TAX 0000589.00
      2026-01-30  1000431  GROSS 0003084.00  TAX 0000616.00
      2026-01-30  1000458  GROSS 0003221.00  TAX 0000644.00
      2026-01-30  1000463  GROSS 0003358.00  TAX 0000671.00
      2026-01-30  1000470  GROSS 0003495.00  TAX 0000699.00

  # Fifteen extents of a possible sixteen. An extent's `start` is a track, counted from 0 on the volume.
  - name: PAY.AUDIT.TRAIL
    volume: PRD002
    dsorg: PS
    recfm: VB
    lrecl: 1000
    blksize: 27998
    space: { unit: CYL, primary: 10, secondary: 2 }
    used_tracks: 559
    created: 2022-07-07
    referenced: 2026-03-30
    changed: true
    extents: [{ start: 90000, tracks: 150 }, { start: 90660, tracks: 30 }, { start: 91515, tracks: 30 },
      { start: 92085, tracks: 30 }, { start: 92595, tracks: 30 }, { start: 93105, tracks: 30 }, { start: 93945,
      tracks: 30 }, { start: 94380, tracks: 30 }, { start: 94905, tracks: 30 }, { start: 95685, tracks: 30 },
      { start: 96390, tracks: 30 }, { start: 96975, tracks: 30 }, { start: 97500, tracks: 30 }, { start: 98205,
      tracks: 30 }, { start: 98835, tracks: 30 }]
    text: |
      2022-07-07 21:04:11 PAYNIGHT STARTED  PERIOD=2022-07
      2022-07-07 21:06:48 PAYCALC  READ 41870 TIME SHEETS, REJECTED 3
      2022-07-07 21:09:02 PAYPOST  POSTED 41867 RECORDS
      2022-07-07 21:09:30 PAYNIGHT ENDED    RC=0004

  # On two volumes; and one that SMS may let grow onto two more.
  - name: PAY.HISTORY
    dsorg: PS
    recfm: VB
    lrecl: 1000
    blksize: 27998
    space: { unit: CYL, primary: 600, secondary: 200 }
    used_tracks: 13500
    created: 2021-12-18
    referenced: 2026-03-18
    changed: false
    extents: [{ volume: PRD001, start: 1500, tracks: 9000 }, { volume: PRD002, start: 30000, tracks: 3000 },
      { volume: PRD002, start: 45000, tracks: 3000 }]
    text: |
      2021-12-30  1000417  GROSS 0002810.00  TAX 0000562.00
      2021-12-30  1000422  GROSS 0002947.00  TAX 0000589.00
      2021-12-30  1000431  GROSS 0003084.00  TAX 0000616.00
      2021-12-30  1000458  GROSS 0003221.00  TAX 0000644.00
      2021-12-30  1000463  GROSS 0003358.00  TAX 0000671.00
      2021-12-30  1000470  GROSS 0003495.00  TAX 0000699.00
  - name: PAY.PENSION.EXTRACT
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 400
    blksize: 27600
    space: { unit: CYL, primary: 1400, secondary: 180 }
    used_tracks: 16167
    storage_class: SCPROD
    management_class: MCSTD
    created: 2019-03-18
    referenced: 2026-03-06
    changed: false
    candidate_count: 2
    data_class: DCMULTI
    text: |
      1000417  PLAN B  EMPLOYEE 00140.00  EMPLOYER 00210.00
      1000422  PLAN B  EMPLOYEE 00147.00  EMPLOYER 00220.00
      1000431  PLAN B  EMPLOYEE 00154.00  EMPLOYER 00230.00
      1000458  PLAN B  EMPLOYEE 00161.00  EMPLOYER 00240.00
      1000463  PLAN B  EMPLOYEE 00168.00  EMPLOYER 00250.00
      1000470  PLAN B  EMPLOYEE 00175.00  EMPLOYER 00260.00

  # Sequential data sets can have text as well.
  - name: PAY.TAX.TABLE
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 1, secondary: 1 }
    used_tracks: 1
    created: 2026-01-02
    referenced: 2026-03-31
    changed: true
    expires: 2027-01-31
    text: |
      BAND  FROM       TO         RATE
      01    000000000  001250000  0000
      02    001250001  005000000  2000
      03    005000001  012500000  4000
      04    012500001  999999999  4500
  - name: PAY.REPORT.SUMMARY
    volume: PRD002
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: TRK, primary: 15, secondary: 5 }
    used_tracks: 1
    created: 2022-09-16
    referenced: 2026-03-30
    changed: true
    text: |
      1PAYSLIP              PAYROLL SUMMARY FOR 2026-03-30              PAGE 1
      0DEPARTMENT            STAFF         GROSS           TAX           NET
       BRANCHES              1,184    201,280.00     36,230.40    165,049.60
       CALL CENTRE             310     43,400.00      6,510.00     36,890.00
       HEAD OFFICE             402    104,520.00     26,130.00     78,390.00
       TECHNOLOGY              226     63,280.00     16,452.80     46,827.20
      0TOTAL                 2,122    412,480.00     85,323.20    327,156.80
  - name: PAY.TIMESHT.INPUT
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 280, secondary: 35 }
    used_tracks: 3967
    created: 2022-09-28
    referenced: 2026-03-31
    changed: true
    text: |
      100045820260330040001720
      100041720260330080002150
      100047020260330080003125
      100043120260330080002400
      100042220260330075001875
      100046320260330092502010
  - name: PAY.TIMESHT.SORTED
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 280, secondary: 35 }
    used_tracks: 3956
    created: 2021-10-18
    referenced: 2026-03-31
    changed: true
    text: |
      100041720260330080002150
      100042220260330075001875
      100043120260330080002400
      100045820260330040001720
      100046320260330092502010
      100047020260330080003125
  - name: PAY.SLIPS.PRINT
    volume: PRD001
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 900, secondary: 110 }
    used_tracks: 5628
    created: 2019-04-07
    referenced: 2026-03-31
    changed: true
    text: |
      1PLEX BANK            PAY SLIP FOR 2026-03            EMPLOYEE 1000417
      0  GROSS PAY                                                  2,810.00
         TAX                                                          562.00
      0  NET PAY                                                    2,248.00
  - name: PAY.CLEARING.OUT
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 210, secondary: 25 }
    used_tracks: 1587
    created: 2019-11-30
    referenced: 2026-03-17
    changed: false
    text: |
      HDR 20260317 PAYROLL CREDITS
      CRD 0004117 40-11-62 00731904 000218437
      CRD 0004230 40-11-62 00958211 000196012
      TRL 0000002 000414449
  - name: PAY.DEDUCT.UNION
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 5, secondary: 1 }
    used_tracks: 33
    created: 2024-11-21
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 202603 00001450
      0004230 202603 00001450
      0006018 202603 00000975
  - name: PAY.BONUS.Q1-2026
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 8, secondary: 2 }
    used_tracks: 112
    created: 2026-03-25
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 RETAIL   Q1 000042000 APPROVED
      0004230 RETAIL   Q1 000038500 APPROVED
      0005562 TREASURY Q1 000125000 PENDING
  - name: PAY.COST$CTR.LIST
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 30, secondary: 5 }
    used_tracks: 27
    created: 2019-04-21
    referenced: 2026-03-31
    changed: true
    text: |
      1100 RETAIL BRANCHES
      1200 CARDS
      1300 LOANS
      2100 TREASURY
      3100 DATA CENTRE
  - name: "PAY.EMP#.XREF"
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 40
    blksize: 27960
    space: { unit: CYL, primary: 6, secondary: 2 }
    used_tracks: 33
    created: 2020-02-13
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 1100 G04
      0004230 1100 G04
      0005562 2100 G09
      0006018 3100 G06
  - name: PAY.@ARCHIVE.INDEX
    volume: PRD002
    dsorg: PS
    recfm: VB
    lrecl: 255
    blksize: 27998
    space: { unit: TRK, primary: 45, secondary: 5 }
    used_tracks: 29
    created: 2020-01-24
    referenced: 2026-03-30
    changed: true
    text: |
      2023 YEAR END  PAY.YEAREND.Y2023  KEEP UNTIL 2031
      2024 YEAR END  PAY.YEAREND.Y2024  KEEP UNTIL 2032
      2025 YEAR END  PAY.YEAREND.Y2025  KEEP UNTIL 2033

  # Direct access (BDAM), which CICS reads as the file PAYRATE.
  - { name: PAY.RATES.DIRECT, volume: PRD001, dsorg: DA, recfm: F, lrecl: 500, blksize: 500,
      space: { unit: CYL, primary: 20 }, used_tracks: 300, created: 2021-08-16, referenced: 2026-03-31, changed: false }

  # A migrated data set takes no space; its `volume` is where a recall puts it. ML1 is disk and ML2 tape.
  - { name: PAY.YEAREND.Y2025, volume: SMS003, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 820, secondary: 100 }, used_tracks: 6098, storage_class: SCPROD,
      management_class: MCYEAR7, created: 2026-01-05, referenced: 2026-01-08, changed: false, expires: 2033-01-05 }
  - { name: PAY.YEAREND.Y2024, volume: SMS003, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 760, secondary: 95 }, used_tracks: 11009, storage_class: SCPROD,
      management_class: MCYEAR7, created: 2025-01-05, referenced: 2025-01-08, changed: false, expires: 2032-01-05 }
  - { name: PAY.YEAREND.Y2023, volume: SMS003, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 700, secondary: 90 }, used_tracks: 6704, storage_class: SCPROD,
      management_class: MCYEAR7, created: 2024-01-05, referenced: 2024-01-08, changed: false, expires: 2031-01-05 }

  # Generations of the groups at the end of this file. PAYNIGHT is writing the newest.
  - name: PAY.DAILY.G0036V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    used_tracks: 512
    created: 2026-03-23
    referenced: 2026-03-23
    changed: false
    text: &daily |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - { name: PAY.DAILY.G0037V00, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800, space: { unit: CYL,
      primary: 40, secondary: 10 }, used_tracks: 564, created: 2026-03-24, referenced: 2026-03-24, changed: false,
      text: *daily }
  - { name: PAY.DAILY.G0038V00, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800, space: { unit: CYL,
      primary: 40, secondary: 10 }, used_tracks: 515, created: 2026-03-25, referenced: 2026-03-25, changed: false,
      text: *daily }
  - { name: PAY.DAILY.G0039V00, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800, space: { unit: CYL,
      primary: 40, secondary: 10 }, used_tracks: 558, created: 2026-03-26, referenced: 2026-03-26, changed: false,
      text: *daily }
  - { name: PAY.DAILY.G0040V00, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800, space: { unit: CYL,
      primary: 40, secondary: 10 }, used_tracks: 536, created: 2026-03-27, referenced: 2026-03-27, changed: false,
      text: *daily }
  - { name: PAY.DAILY.G0041V00, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800, space: { unit: CYL,
      primary: 40, secondary: 10 }, used_tracks: 498, created: 2026-03-30, referenced: 2026-03-30, changed: true,
      text: *daily }
  - name: PAY.DAILY.G0042V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    used_tracks: 180
    created: 2026-03-31
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 20260331 BASIC    000014615
      0004117 20260331 OVERTIME 000002190
      0004230 20260331 BASIC    000013120
  - { name: PAY.MONTHLY.G0118V00, volume: SMS001, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 2719, storage_class: SCPROD,
      management_class: MCGDG, created: 2025-10-31, referenced: 2025-11-01, changed: false }
  - { name: PAY.MONTHLY.G0119V00, volume: SMS002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 2612, storage_class: SCPROD,
      management_class: MCGDG, created: 2025-11-30, referenced: 2025-12-01, changed: false }
  - { name: PAY.MONTHLY.G0120V00, volume: SMS001, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 3148, storage_class: SCPROD,
      management_class: MCGDG, created: 2025-12-30, referenced: 2025-12-31, changed: false }
  - { name: PAY.MONTHLY.G0121V00, volume: SMS002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 2868, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-01-29, referenced: 2026-01-30, changed: false }
  - name: PAY.MONTHLY.G0122V00
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 220, secondary: 30 }
    used_tracks: 3157
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-02-28
    referenced: 2026-03-01
    changed: false
    text: &monthly |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - { name: PAY.MONTHLY.G0123V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800, space: { unit: CYL,
      primary: 220, secondary: 30 }, used_tracks: 2846, storage_class: SCPROD, management_class: MCGDG,
      created: 2026-03-30, referenced: 2026-03-31, changed: true, text: *monthly }

  # On tape.
  - { name: PAY.BACKUP.WEEKLY, volume: "000123", dsorg: PS, recfm: U, blksize: 32760, created: 2026-03-29,
      expires: 2026-05-03 }

  # The catalog and the volumes disagree: one was moved without being recataloged, and one scratched.
  - { name: PAY.RATES.PRIOR, volume: PRD002, catalog_volumes: [PRD001], dsorg: PS, recfm: FB, lrecl: 80,
      blksize: 27920, space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 12, created: 2023-11-26,
      referenced: 2026-01-02, changed: false }
  - { name: PAY.TEMP.RERUN, catalog_volumes: [PRD002] }

  # PAYCALC is in both load libraries. The forgotten fix comes first in PAYNIGHT's STEPLIB, so it wins.
  - { name: PAY.FIX.LOADLIB, volume: PRD001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 6, directory_blocks: 45, created: 2019-08-20,
      referenced: 2026-03-31, changed: false, members: [{ name: PAYCALC }] }
  - { name: PAY.PROD.LOADLIB, volume: PRD001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 30, secondary: 5 }, used_tracks: 411, directory_blocks: 180, created: 2020-08-16,
      referenced: 2026-03-31,
      changed: false, members: [{ name: PAYCALC }, { name: PAYCLEAR }, { name: PAYEDIT }, { name: PAYPENS },
      { name: PAYSLIP }, { name: PAYTAX }, { name: PAYYEND }] }
  - name: PAY.PROD.JCL
    volume: PRD001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    used_tracks: 15
    directory_blocks: 45
    created: 2023-11-20
    referenced: 2026-03-21
    changed: false
    members:
      - name: "#README"
        statistics: { version: 1, level: 12, created: 2024-03-29, changed: 2026-01-04, time: "13:50", lines: 6, user: DEV1 }
        text: |
          PAYROLL PRODUCTION JOBS

          PAYNIGHT  WORKING DAYS, 22:00    CALCULATES PAY AND PRINTS THE SLIPS
          PAYBKUP   SUNDAYS, 06:00         DUMPS PAY.** TO TAPE
          PAYMONTH  LAST WORKING DAY       SENDS THE PAYMENTS TO CLEARING
          PAYYEAR   FIRST WEEK OF JANUARY  CLOSES THE YEAR-TO-DATE FILE
      - name: PAYBKUP
        statistics: { version: 1, level: 24, created: 2024-04-20, changed: 2025-06-01, time: "08:19", lines: 8, user: OPER1 }
        text: |
          //PAYBKUP  JOB (PAY,0410),'PAYROLL BACKUP',CLASS=T,MSGCLASS=X
          //DUMP     EXEC PGM=ADRDSSU
          //TAPE     DD DISP=(NEW,CATLG),DSN=PAY.BACKUP.WEEKLY,UNIT=3490
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DUMP DATASET(INCLUDE(PAY.**) EXCLUDE(PAY.BACKUP.**)) -
                 OUTDDNAME(TAPE) SPHERE
          /*
      - name: PAYMONTH
        statistics: { version: 1, level: 11, created: 2023-11-25, changed: 2025-12-11, time: "17:45", lines: 22, user: DEV1 }
      - name: PAYNIGHT
        statistics: { version: 1, level: 18, created: 2024-03-30, changed: 2024-12-16, time: "15:05", lines: 41, user: OPER1 }
        text: |
          //PAYNIGHT JOB (PAY,0410),'NIGHTLY PAYROLL',CLASS=P,MSGCLASS=X,
          //         NOTIFY=&SYSUID
          //*
          //* RUNS EVERY WORKING DAY AT 22:00, ONCE THE BRANCHES HAVE SENT THEIR
          //* TIME SHEETS. RESTART FROM THE STEP THAT FAILED.
          //*
          //SORT     EXEC PGM=SORT
          //SORTIN   DD DISP=SHR,DSN=PAY.TIMESHT.INPUT
          //SORTOUT  DD DISP=OLD,DSN=PAY.TIMESHT.SORTED
          //SYSIN    DD DISP=SHR,DSN=PAY.PROD.PARMLIB(SORTTIME)
          //SYSOUT   DD SYSOUT=*
          //*
          //* AN EMERGENCY FIX GOES INTO PAY.FIX.LOADLIB, WHICH IS SEARCHED FIRST.
          //* TAKE IT OUT AGAIN WHEN THE REAL CHANGE IS PROMOTED.
          //*
          //CALC     EXEC PGM=PAYCALC,COND=(0,NE)
          //STEPLIB  DD DISP=SHR,DSN=PAY.FIX.LOADLIB
          //         DD DISP=SHR,DSN=PAY.PROD.LOADLIB
          //         DD DISP=SHR,DSN=CEE.SCEERUN
          //TIMESHT  DD DISP=OLD,DSN=PAY.TIMESHT.SORTED
          //TAXTABLE DD DISP=SHR,DSN=PAY.TAX.TABLE
          //PAYOUT   DD DISP=(NEW,CATLG,DELETE),DSN=PAY.DAILY(+1),
          //         RECFM=FB,LRECL=200,SPACE=(CYL,(40,10),RLSE)
          //PARMS    DD DISP=SHR,DSN=PAY.PROD.PARMLIB(PAYCALC)
          //TRACE    DD DUMMY
          //SYSOUT   DD SYSOUT=*
          //*
          //* THE YEAR-TO-DATE FILE ONLY EVER GROWS. AFTER A B37 HERE, CALL
          //* STORAGE MANAGEMENT; DO NOT DELETE IT.
          //*
          //YTD      EXEC PGM=ICEGENER,COND=(4,LT)
          //SYSUT1   DD DISP=SHR,DSN=PAY.DAILY(+1)
          //SYSUT2   DD DISP=MOD,DSN=PAY.TRANS.YTD
          //SYSIN    DD DUMMY
          //SYSPRINT DD SYSOUT=*
          //*
          //SLIPS    EXEC PGM=PAYSLIP,COND=(4,LT)
          //STEPLIB  DD DISP=SHR,DSN=PAY.PROD.LOADLIB
          //PAYIN    DD DISP=SHR,DSN=PAY.DAILY(+1)
          //REPORT   DD DISP=OLD,DSN=PAY.REPORT.SUMMARY
          //SYSOUT   DD SYSOUT=*
      - name: PAYYEAR
        statistics: { version: 1, level: 24, created: 2023-12-18, changed: 2025-11-05, time: "10:22", lines: 9, user: DEV1 }
        text: |
          //PAYYEAR  JOB (PAY,0410),'PAYROLL YEAR END',CLASS=P,MSGCLASS=X
          //* LAST YEAR'S FILE IS USUALLY MIGRATED BY NOW: ALLOW FOR THE RECALL.
          //CLOSE    EXEC PGM=PAYYEND
          //STEPLIB  DD DISP=SHR,DSN=PAY.PROD.LOADLIB
          //YTD      DD DISP=OLD,DSN=PAY.TRANS.YTD
          //PREVIOUS DD DISP=SHR,DSN=PAY.YEAREND.Y2025
          //CLOSED   DD DISP=(NEW,CATLG,DELETE),DSN=PAY.YEAREND.Y2026,
          //         LIKE=PAY.YEAREND.Y2025
          //SYSOUT   DD SYSOUT=*
  - name: PAY.PROD.PARMLIB
    volume: PRD001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    used_tracks: 3
    directory_blocks: 10
    created: 2021-02-25
    referenced: 2026-03-31
    changed: false
    members:
      - name: PAYCALC
        statistics: { version: 1, level: 2, created: 2021-07-11, changed: 2025-03-01, time: "17:38", lines: 3, user: DEV1 }
        text: |
          PERIOD=2026-03
          CURRENCY=EUR
          TRACE=NO
      - name: SORTTIME
        statistics: { version: 1, level: 15, created: 2021-04-17, changed: 2024-02-08, time: "11:35", lines: 1, user: DEV1 }
        text: |2
            SORT FIELDS=(1,7,ZD,A,8,8,ZD,A)
  - name: PAY.PROD.COBOL
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 15, secondary: 5 }
    used_pages: 3408
    storage_class: SCPROD
    management_class: MCSTD
    created: 2020-06-27
    referenced: 2026-03-17
    changed: false
    data_class: DCSOURCE
    extents: [{ start: 119835, tracks: 225 }, { start: 122940, tracks: 75 }]
    members:
      - name: PAYCALC
        statistics: { version: 1, level: 14, created: 2020-10-13, changed: 2022-10-05, time: "07:57", lines: 67, user: DEV2 }
        text: |2
                 IDENTIFICATION DIVISION.
                 PROGRAM-ID. PAYCALC.
                * TURNS SORTED TIME SHEETS INTO ONE PAY RECORD AN EMPLOYEE.
                 ENVIRONMENT DIVISION.
                 INPUT-OUTPUT SECTION.
                 FILE-CONTROL.
                     SELECT TIME-SHEETS ASSIGN TO TIMESHT.
                     SELECT PAY-FILE    ASSIGN TO PAYOUT.
                 DATA DIVISION.
                 FILE SECTION.
                 FD  TIME-SHEETS RECORDING MODE F.
                     COPY TIMEREC.
                 FD  PAY-FILE RECORDING MODE F.
                     COPY PAYREC.
                 WORKING-STORAGE SECTION.
                 01  WS-STATE.
                     05  WS-END-OF-INPUT     PIC X VALUE 'N'.
                         88  END-OF-INPUT          VALUE 'Y'.
                     05  WS-EMPLOYEE         PIC 9(7).
                     05  WS-RATE             PIC S9(3)V99 COMP-3.
                     05  WS-HOURS            PIC S9(3)V99 COMP-3.
                     05  WS-OVERTIME         PIC S9(3)V99 COMP-3.
                     05  WS-PAID             PIC S9(7)    COMP-3 VALUE 0.
                 01  WS-RULES.
                     05  WS-STANDARD-DAY     PIC 9V9 VALUE 7.5.
                     05  WS-OVERTIME-FACTOR  PIC 9V9 VALUE 1.5.
                 PROCEDURE DIVISION.
                 0000-MAIN.
                     OPEN INPUT TIME-SHEETS OUTPUT PAY-FILE
                     PERFORM 9000-READ
                     PERFORM 1000-EMPLOYEE UNTIL END-OF-INPUT
                     CLOSE TIME-SHEETS PAY-FILE
                     DISPLAY 'PAYCALC: EMPLOYEES PAID ' WS-PAID
                     IF WS-PAID = 0
                         MOVE 8 TO RETURN-CODE
                     END-IF
                     GOBACK.
                 1000-EMPLOYEE.
                     MOVE TS-EMPLOYEE TO WS-EMPLOYEE
                     MOVE TS-RATE     TO WS-RATE
                     MOVE 0           TO WS-HOURS WS-OVERTIME
                     PERFORM UNTIL END-OF-INPUT OR TS-EMPLOYEE NOT = WS-EMPLOYEE
                         PERFORM 2000-ADD-DAY
                         PERFORM 9000-READ
                     END-PERFORM
                     PERFORM 3000-PAY.
                 2000-ADD-DAY.
                     IF TS-HOURS > WS-STANDARD-DAY
                         ADD WS-STANDARD-DAY TO WS-HOURS
                         COMPUTE WS-OVERTIME =
                             WS-OVERTIME + TS-HOURS - WS-STANDARD-DAY
                     ELSE
                         ADD TS-HOURS TO WS-HOURS
                     END-IF.
                 3000-PAY.
                     INITIALIZE PAY-RECORD
                     MOVE WS-EMPLOYEE TO PR-EMPLOYEE
                     COMPUTE PR-GROSS ROUNDED = WS-RATE *
                         (WS-HOURS + WS-OVERTIME * WS-OVERTIME-FACTOR)
                     CALL 'PAYTAX' USING PR-GROSS PR-TAX
                     SUBTRACT PR-TAX FROM PR-GROSS GIVING PR-NET
                     WRITE PAY-RECORD
                     ADD 1 TO WS-PAID.
                 9000-READ.
                     READ TIME-SHEETS
                         AT END SET END-OF-INPUT TO TRUE
                     END-READ.
      - name: PAYCLEAR
        statistics: { version: 1, level: 10, created: 2020-08-18, changed: 2025-02-26, time: "09:52", lines: 297, user: DEV1 }
      - name: PAYEDIT
        statistics: { version: 1, level: 8, created: 2020-12-28, changed: 2022-06-01, time: "09:10", lines: 1866, user: DEV2 }
      - name: PAYPENS
        statistics: { version: 1, level: 3, created: 2020-12-09, changed: 2022-12-23, time: "16:02", lines: 1514, user: DEV2 }
      - name: PAYSLIP
        statistics: { version: 1, level: 8, created: 2020-09-02, changed: 2023-11-26, time: "11:12", lines: 433, user: DEV2 }
      - name: PAYTAX
        statistics: { version: 1, level: 2, created: 2020-08-02, changed: 2022-08-01, time: "16:03", lines: 1760, user: DEV2 }
      - name: PAYYEND
        statistics: { version: 1, level: 21, created: 2020-12-05, changed: 2023-10-12, time: "09:00", lines: 2369, user: DEV2 }
  - name: PAY.PROD.COPYLIB
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 5, secondary: 1 }
    used_pages: 684
    storage_class: SCPROD
    management_class: MCSTD
    created: 2022-07-06
    referenced: 2026-03-25
    changed: false
    data_class: DCSOURCE
    members:
      - name: EMPREC
        statistics: { version: 1, level: 24, created: 2022-07-27, changed: 2024-07-12, time: "13:48", lines: 27, user: DEV1 }
      - name: PAYREC
        statistics: { version: 1, level: 3, created: 2022-11-20, changed: 2024-11-04, time: "14:02", lines: 6, user: DEV1 }
        text: |2
                 01  PAY-RECORD.
                     05  PR-EMPLOYEE         PIC 9(7).
                     05  PR-GROSS            PIC S9(7)V99 COMP-3.
                     05  PR-TAX              PIC S9(7)V99 COMP-3.
                     05  PR-NET              PIC S9(7)V99 COMP-3.
                     05  FILLER              PIC X(178).
      - name: TIMEREC
        statistics: { version: 1, level: 5, created: 2022-11-05, changed: 2026-02-22, time: "18:12", lines: 6, user: DEV1 }
        text: |2
                 01  TIME-SHEET.
                     05  TS-EMPLOYEE         PIC 9(7).
                     05  TS-DATE             PIC 9(8).
                     05  TS-HOURS            PIC 99V99.
                     05  TS-RATE             PIC 999V99.
                     05  FILLER              PIC X(56).

  # A RACF profile in sysplex.yaml keeps most users out of this one.
  - { name: PAY.SECRET.SALARIES, volume: PRD001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 6, directory_blocks: 10, created: 2024-03-18,
      referenced: 2026-03-21, changed: false, members: [{ name: BOARD }, { name: MANAGERS }] }

gdgs:
  - { name: PAY.DAILY, limit: 10, scratch: true, empty: false, created: 2026-01-30 }
  - { name: PAY.MONTHLY, limit: 12, scratch: true, empty: false, created: 2015-12-01 }

aliases:
  - { name: PAY.CNTL, relates_to: PAY.PROD.JCL }

clusters:
  - name: PAY.MASTER
    kind: KSDS
    volume: SMS002
    space: { unit: CYL, primary: 410, secondary: 50 }
    data: { used_tracks: 4590, referenced: 2026-03-31 }
    index: { referenced: 2026-03-31 }
    key_length: 7
    key_offset: 0
    average_record: 400
    maximum_record: 400
    ci_size: 4096
    record_count: 548200
    share_options: [2, 3]
    storage_class: SCRLS
    log: UNDO
    created: 2022-09-19
    alternate_indexes:
      - { name: PAY.MASTER.AIX, volume: SMS002, space: { unit: CYL, primary: 15, secondary: 5 }, storage_class: SCRLS,
          created: 2022-09-19, paths: [PAY.MASTER.BYNAME], data: { referenced: 2026-03-31 },
          index: { referenced: 2026-03-31 } }
  - { name: PAY.GRADES, kind: RRDS, volume: PRD002, space: { unit: CYL, primary: 2, secondary: 1 },
      data: { used_tracks: 15, referenced: 2026-03-27 }, maximum_record: 120, created: 2020-08-24 }
