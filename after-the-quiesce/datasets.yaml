datasets:
  - name: AUDIT1.ISPF.ISPPROF
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 30, tracks: 15 }]
    used_tracks: 8
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2023-08-19
    referenced: 2026-03-29
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: AUDIT1.RACF.REPORT, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1217, storage_class: SCTSO,
      management_class: MCUSER, migrated: ML1, created: 2023-11-08, referenced: 2025-12-14, changed: false }
  - { name: AUDIT1.SAMPLE.Y2025, volume: TSO001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 110, secondary: 15 }, extents: [{ start: 45, tracks: 1650 }], used_tracks: 1096,
      storage_class: SCTSO, management_class: MCUSER, created: 2026-03-20, referenced: 2026-03-31, changed: true }
  - name: BANK.ACCOUNT.UNLOAD
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 300
    blksize: 27900
    space: { unit: CYL, primary: 1050, secondary: 130 }
    extents: [{ start: 397845, tracks: 15750 }]
    used_tracks: 5684
    storage_class: SCPROD
    management_class: MCSTD
    created: 2024-03-31
    referenced: 2026-03-22
    changed: false
    text: |
      004100028817  CUSTOMER 0000731400  CURRENT  BRANCH 0100  00000001204.45
      004100029128  CUSTOMER 0000731453  SAVINGS  BRANCH 0115  00000002181.45
      004100029439  CUSTOMER 0000731506  CURRENT  BRANCH 0130  00000003158.45
      004100029750  CUSTOMER 0000731559  SAVINGS  BRANCH 0145  00000004135.45
      004100030061  CUSTOMER 0000731612  CURRENT  BRANCH 0160  00000005112.45
  - { name: BANK.AML.SCREEN, volume: SMS001, dsorg: PS, recfm: VB, lrecl: 1500, blksize: 27998,
      space: { unit: CYL, primary: 2300, secondary: 290 }, extents: [{ start: 60, tracks: 34500 }], used_tracks: 19413,
      storage_class: SCPROD, management_class: MCSTD, created: 2021-03-21, referenced: 2026-03-31, changed: true }
  - name: BANK.CALENDAR
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 1, secondary: 1 }
    extents: [{ start: 94050, tracks: 1 }]
    used_tracks: 1
    created: 2022-03-07
    referenced: 2026-03-28
    changed: false
    text: |
      20260101 NEW YEAR
      20260403 GOOD FRIDAY
      20260406 EASTER MONDAY
      20260504 MAY HOLIDAY
      20261225 CHRISTMAS DAY
  - name: BANK.CLEARING.IN
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 1200, secondary: 150 }
    extents: [{ start: 34560, tracks: 18000 }]
    used_tracks: 11395
    storage_class: SCPROD
    management_class: MCSTD
    created: 2022-03-12
    referenced: 2026-03-31
    changed: true
    text: |
      HDR CLEARING CYCLE 3  2026-03-31
      CRD 004100028817  000000088.00 EUR  REF 26090040
      CRD 004100029128  000000351.00 EUR  REF 26090041
      CRD 004100029439  000000614.00 EUR  REF 26090042
      CRD 004100029750  000000877.00 EUR  REF 26090043
      CRD 004100030061  000001140.00 EUR  REF 26090044
  - name: BANK.CLEARING.OUT
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 550, secondary: 70 }
    extents: [{ start: 123585, tracks: 8250 }]
    used_tracks: 4758
    storage_class: SCPROD
    management_class: MCSTD
    created: 2022-10-24
    referenced: 2026-03-31
    changed: true
    text: |
      HDR CLEARING CYCLE 3  2026-03-31
      DBT 004100028817  000000088.00 EUR  REF 26090040
      DBT 004100029128  000000351.00 EUR  REF 26090041
      DBT 004100029439  000000614.00 EUR  REF 26090042
      DBT 004100029750  000000877.00 EUR  REF 26090043
      DBT 004100030061  000001140.00 EUR  REF 26090044
  - { name: BANK.CONV.WORK, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 450, secondary: 55 }, extents: [{ start: 98865, tracks: 6750 }], used_tracks: 2897,
      created: 2024-09-14, referenced: 2024-09-15, changed: false, cataloged: false }
  - name: BANK.CUSTOMER.UNLOAD
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 600
    blksize: 27600
    space: { unit: CYL, primary: 680, secondary: 170 }
    extents: [{ start: 380895, tracks: 10200 }, { start: 395295, tracks: 2550 }]
    used_tracks: 12338
    storage_class: SCPROD
    management_class: MCSTD
    created: 2019-12-04
    referenced: 2026-03-31
    changed: true
    text: |
      0000731400  PERSONAL  SINCE 2003-02-10  BRANCH 0100
      0000731453  PERSONAL  SINCE 2007-03-11  BRANCH 0115
      0000731506  PERSONAL  SINCE 2011-04-12  BRANCH 0130
      0000731559  BUSINESS  SINCE 2015-05-13  BRANCH 0145
      0000731612  PERSONAL  SINCE 2019-06-14  BRANCH 0160
  - name: BANK.DWH.FEED
    volume: EAV001
    dsorg: PS
    dsntype: EXTENDED
    recfm: VB
    lrecl: 4000
    blksize: 27998
    space: { unit: CYL, primary: 8400, secondary: 840 }
    extents: [{ start: 982800, tracks: 126000 }]
    used_tracks: 63182
    storage_class: SCDB2
    data_class: DCEXTENC
    eattr: OPT
    created: 2023-05-02
    referenced: 2026-03-23
    changed: false
    key_label: BANK.DATA.KEY01
  - name: BANK.LEGACY.CHEQUES
    volume: OLD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 23440
    space: { unit: CYL, primary: 300, secondary: 40 }
    extents: [{ start: 15, tracks: 4500 }]
    used_tracks: 2640
    created: 1996-02-10
    referenced: 2024-02-08
    expires: 1999-12-31
    changed: false
    text: |
      004100028817 100231 00000045.00 980114 PAID
      004100029128 100248 00000165.00 980214 PAID
      004100029439 100265 00000285.00 980314 PAID
      004100029750 100282 00000405.00 980414 PAID
      004100030061 100299 00000525.00 980514 PAID
  - name: BANK.LEGACY.PASSBOOK
    volume: OLD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 23440
    space: { unit: CYL, primary: 490, secondary: 60 }
    extents: [{ start: 4515, tracks: 7350 }]
    used_tracks: 3563
    created: 1994-05-18
    referenced: 2024-06-19
    expires: 1999-12-31
    changed: false
    text: |
      004100028817 BOOK 01 LINE 12 00000300.00
      004100029128 BOOK 02 LINE 15 00000710.00
      004100029439 BOOK 03 LINE 18 00001120.00
      004100029750 BOOK 04 LINE 21 00001530.00
      004100030061 BOOK 05 LINE 24 00001940.00
  - name: BANK.LEGACY.SORTCODE
    volume: OLD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 23440
    space: { unit: CYL, primary: 12, secondary: 4 }
    extents: [{ start: 11865, tracks: 180 }]
    used_tracks: 126
    created: 1991-01-10
    referenced: 2025-08-10
    expires: 1999-12-31
    changed: false
    text: |
      410100 BR0100
      410115 BR0115
      410120 BR0120
      410130 BR0130
  - { name: BANK.POSTINGS.G1412V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4375, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-21, referenced: 2026-03-22, changed: false }
  - { name: BANK.POSTINGS.G1413V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4322, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-22, referenced: 2026-03-23, changed: false }
  - { name: BANK.POSTINGS.G1414V00, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4007, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-23, referenced: 2026-03-24, changed: false }
  - { name: BANK.POSTINGS.G1415V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 3778, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-24, referenced: 2026-03-25, changed: false }
  - name: BANK.POSTINGS.G1416V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    extents: [{ start: 131835, tracks: 4800 }]
    used_tracks: 4645
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-25
    referenced: 2026-03-26
    changed: false
    text: |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - name: BANK.POSTINGS.G1417V00
    volume: SMS003
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    extents: [{ start: 117090, tracks: 4800 }]
    used_tracks: 4411
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-26
    referenced: 2026-03-27
    changed: false
    text: |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - name: BANK.POSTINGS.G1418V00
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    extents: [{ start: 141015, tracks: 4800 }]
    used_tracks: 4344
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-27
    referenced: 2026-03-28
    changed: false
    text: |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - name: BANK.POSTINGS.G1419V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    extents: [{ start: 136635, tracks: 4800 }]
    used_tracks: 3842
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-28
    referenced: 2026-03-29
    changed: false
    text: |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - name: BANK.POSTINGS.G1420V00
    volume: SMS003
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    extents: [{ start: 121890, tracks: 4800 }]
    used_tracks: 4608
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-29
    referenced: 2026-03-30
    changed: true
    text: |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - name: BANK.POSTINGS.G1421V00
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    extents: [{ start: 52560, tracks: 4800 }]
    used_tracks: 4127
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    text: |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - { name: BANK.PROD.BMS, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, extents: [{ start: 94095, tracks: 75 }], used_tracks: 31,
      directory_blocks: 45, created: 2020-04-02, referenced: 2026-03-19, changed: false,
      members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }] }
  - name: BANK.PROD.COBOL
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 170, secondary: 40 }
    extents: [{ start: 111180, tracks: 2550 }, { start: 116235, tracks: 600 }]
    used_pages: 35868
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2021-06-08
    referenced: 2026-03-15
    changed: false
    members:
      - name: BNKATM
        statistics:
          version: 1
          level: 2
          created: 2021-09-03
          changed: 2023-09-17
          time: "12:12:00"
          lines: 1827
          user: DEV1
      - name: BNKBAL
        statistics:
          version: 1
          level: 10
          created: 2021-11-12
          changed: 2022-03-25
          time: "14:28:00"
          lines: 29
          user: DEV1
        text: |2
                 IDENTIFICATION DIVISION.
                 PROGRAM-ID. BNKBAL.
                * RETURNS AN ACCOUNT'S BALANCE TO THE CALLER.
                 DATA DIVISION.
                 WORKING-STORAGE SECTION.
                     COPY ACCTREC.
                 01  WS-RESP                 PIC S9(8) COMP.
                 LINKAGE SECTION.
                 01  DFHCOMMAREA.
                     05  CA-ACCOUNT          PIC X(12).
                     05  CA-BALANCE          PIC S9(11)V99 COMP-3.
                     05  CA-RESULT           PIC X(8).
                 PROCEDURE DIVISION.
                     EXEC CICS READ FILE('ACCOUNT') INTO(ACCOUNT-RECORD)
                          RIDFLD(CA-ACCOUNT) CONSISTENT RESP(WS-RESP)
                     END-EXEC
                     EVALUATE WS-RESP
                         WHEN DFHRESP(NORMAL)
                             MOVE AC-BALANCE TO CA-BALANCE
                             MOVE 'OK'       TO CA-RESULT
                         WHEN DFHRESP(NOTFND)
                             MOVE 'UNKNOWN'  TO CA-RESULT
                *        A SHUNTED UNIT OF WORK RETAINS A LOCK ON THE RECORD.
                         WHEN DFHRESP(LOCKED)
                             MOVE 'LOCKED'   TO CA-RESULT
                         WHEN OTHER
                             EXEC CICS ABEND ABCODE('BBAL') END-EXEC
                     END-EVALUATE
                     EXEC CICS RETURN END-EXEC.
      - name: BNKCUST
        statistics:
          version: 1
          level: 10
          created: 2021-06-28
          changed: 2022-02-15
          time: "16:38:00"
          lines: 1118
          user: DEV2
      - name: BNKFEE
        statistics:
          version: 1
          level: 2
          created: 2021-09-27
          changed: 2022-11-10
          time: "15:25:00"
          lines: 2196
          user: DEV1
      - name: BNKINT
        statistics:
          version: 1
          level: 12
          created: 2021-11-25
          changed: 2023-02-21
          time: "07:57:00"
          lines: 660
          user: DEV2
      - name: BNKMENU
        statistics:
          version: 1
          level: 20
          created: 2021-08-02
          changed: 2025-03-18
          time: "18:33:00"
          lines: 2372
          user: DEV2
      - name: BNKOPEN
        statistics:
          version: 1
          level: 4
          created: 2021-10-06
          changed: 2025-03-09
          time: "08:08:00"
          lines: 598
          user: DEV1
      - name: BNKSTMT
        statistics:
          version: 1
          level: 4
          created: 2021-10-11
          changed: 2022-07-01
          time: "10:06:00"
          lines: 986
          user: DEV1
      - name: BNKXFER
        statistics:
          version: 1
          level: 21
          created: 2021-06-16
          changed: 2022-05-28
          time: "14:01:00"
          lines: 1808
          user: DEV2
  - name: BANK.PROD.COPYLIB
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents: [{ start: 113775, tracks: 150 }]
    used_pages: 648
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2021-04-03
    referenced: 2026-03-24
    changed: false
    members:
      - name: ACCTREC
        statistics:
          version: 1
          level: 7
          created: 2021-10-17
          changed: 2023-06-09
          time: "15:40:00"
          lines: 7
          user: DEV2
        text: |2
                 01  ACCOUNT-RECORD.
                     05  AC-NUMBER           PIC X(12).
                     05  AC-CUSTOMER         PIC X(10).
                     05  AC-BRANCH           PIC 9(4).
                     05  AC-BALANCE          PIC S9(11)V99 COMP-3.
                     05  AC-OVERDRAFT        PIC S9(7)V99  COMP-3.
                     05  FILLER              PIC X(262).
      - name: CUSTREC
        statistics:
          version: 1
          level: 18
          created: 2021-06-25
          changed: 2022-09-26
          time: "13:03:00"
          lines: 54
          user: DEV2
      - name: TRANREC
        statistics:
          version: 1
          level: 0
          created: 2021-06-20
          changed: 2024-03-04
          time: "17:44:00"
          lines: 43
          user: DEV2
  - { name: BANK.PROD.DBRMLIB, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 8, secondary: 2 }, extents: [{ start: 94170, tracks: 120 }], used_tracks: 112,
      directory_blocks: 45, created: 2023-12-03, referenced: 2026-03-28, changed: false,
      members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }] }
  - name: BANK.PROD.JCL
    volume: PRD002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents: [{ start: 92115, tracks: 150 }]
    used_tracks: 45
    directory_blocks: 45
    created: 2023-08-11
    referenced: 2026-03-31
    changed: false
    members:
      - name: BNKINT
        statistics:
          version: 1
          level: 23
          created: 2023-09-12
          changed: 2026-03-24
          time: "14:15:00"
          lines: 10
          user: DEV2
        text: |
          //BNKINT   JOB (BANK,0100),'POST INTEREST',CLASS=P,MSGCLASS=X
          //* THIS JOB UPDATES BANK.ACCOUNT WITHOUT RLS. QUIESCE THE DATA SET
          //* FIRST, AND MAKE SURE THAT NO REGION RETAINS LOCKS ON IT:
          //*   CEMT SET DSNAME(BANK.ACCOUNT) QUIESCED
          //*   CEMT INQUIRE UOWDSNFAIL           (IN EVERY REGION)
          //POST     EXEC PGM=BNKINT
          //STEPLIB  DD DISP=SHR,DSN=BANK.PROD.LOADLIB
          //ACCOUNT  DD DISP=OLD,DSN=BANK.ACCOUNT
          //RATES    DD DISP=SHR,DSN=BANK.RATES
          //SYSOUT   DD SYSOUT=*
      - name: BNKSTMT
        statistics:
          version: 1
          level: 12
          created: 2024-01-09
          changed: 2026-03-05
          time: "08:46:00"
          lines: 7
          user: OPER1
        text: |
          //BNKSTMT  JOB (BANK,0100),'STATEMENTS',CLASS=P,MSGCLASS=X
          //* AT A QUARTER'S END THE PRINT FILE NEEDS ITS SECONDARY.
          //PRINT    EXEC PGM=BNKSTMT
          //STEPLIB  DD DISP=SHR,DSN=BANK.PROD.LOADLIB
          //POSTINGS DD DISP=SHR,DSN=BANK.POSTINGS(0)
          //STMT     DD DISP=MOD,DSN=BANK.STMT.PRINT
          //SYSOUT   DD SYSOUT=*
      - name: DEFACCT
        statistics:
          version: 1
          level: 17
          created: 2023-10-25
          changed: 2024-12-31
          time: "10:08:00"
          lines: 4
          user: OPER1
        text: |2
            DEFINE CLUSTER (NAME(BANK.ACCOUNT) INDEXED KEYS(12 0) -
                   RECORDSIZE(300 300) SHAREOPTIONS(2 3) -
                   STORAGECLASS(SCRLS) CYLINDERS(1200 100) -
                   LOG(ALL) LOGSTREAMID(BANK.ACCOUNT.FWDLOG) BWO(TYPECICS))
  - name: BANK.PROD.LOADLIB
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 550, secondary: 70 }
    extents: [{ start: 57360, tracks: 8250 }]
    used_pages: 74316
    storage_class: SCPROD
    management_class: MCSTD
    created: 2023-07-17
    referenced: 2026-03-31
    changed: false
    members:
      - { name: BNKATM }
      - { name: BNKBAL }
      - { name: BNKCUST }
      - { name: BNKFEE }
      - { name: BNKINT }
      - { name: BNKMENU }
      - { name: BNKOPEN }
      - { name: BNKSTMT }
      - { name: BNKXFER }
  - { name: BANK.REG.Q4-2025, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 250, blksize: 27750,
      space: { unit: CYL, primary: 1300, secondary: 160 }, extents: [{ start: 105, tracks: 19500 }],
      used_tracks: 11842, created: 2026-01-12, referenced: 2026-03-31, changed: true }
  - name: BANK.STMT.BR0100
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 5280, tracks: 75 }
      - { start: 9255, tracks: 30 }
      - { start: 9510, tracks: 30 }
      - { start: 11115, tracks: 30 }
      - { start: 14025, tracks: 30 }
    used_tracks: 186
    created: 2022-08-12
    referenced: 2026-03-20
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0115
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 2 }
    extents:
      - { start: 6735, tracks: 120 }
      - { start: 7680, tracks: 30 }
      - { start: 14775, tracks: 30 }
      - { start: 15615, tracks: 30 }
      - { start: 16140, tracks: 30 }
    used_tracks: 214
    created: 2020-07-18
    referenced: 2026-03-14
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0120
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 3 }
    extents:
      - { start: 3945, tracks: 120 }
      - { start: 7920, tracks: 45 }
      - { start: 12450, tracks: 45 }
      - { start: 12615, tracks: 45 }
      - { start: 16185, tracks: 45 }
    used_tracks: 281
    created: 2023-01-20
    referenced: 2026-03-30
    changed: true
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0130
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 5925, tracks: 75 }
      - { start: 7230, tracks: 30 }
      - { start: 7605, tracks: 30 }
      - { start: 10695, tracks: 30 }
      - { start: 15375, tracks: 30 }
    used_tracks: 193
    created: 2021-11-14
    referenced: 2026-03-12
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0145
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 3 }
    extents:
      - { start: 6255, tracks: 75 }
      - { start: 7740, tracks: 45 }
      - { start: 8055, tracks: 45 }
      - { start: 12720, tracks: 45 }
      - { start: 13965, tracks: 45 }
    used_tracks: 222
    created: 2021-10-07
    referenced: 2026-03-21
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0155
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 3330, tracks: 150 }
      - { start: 8505, tracks: 30 }
      - { start: 9630, tracks: 30 }
      - { start: 11820, tracks: 30 }
      - { start: 12075, tracks: 30 }
    used_tracks: 245
    created: 2021-01-06
    referenced: 2026-03-30
    changed: true
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0160
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 3 }
    extents:
      - { start: 2610, tracks: 75 }
      - { start: 8160, tracks: 45 }
      - { start: 8265, tracks: 45 }
      - { start: 15285, tracks: 45 }
      - { start: 16545, tracks: 45 }
    used_tracks: 220
    created: 2024-06-22
    referenced: 2026-03-30
    changed: true
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0172
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents:
      - { start: 5730, tracks: 150 }
      - { start: 10140, tracks: 45 }
      - { start: 13740, tracks: 45 }
      - { start: 15090, tracks: 45 }
      - { start: 15555, tracks: 45 }
    used_tracks: 309
    created: 2022-12-23
    referenced: 2026-03-21
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0180
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 4530, tracks: 150 }
      - { start: 10470, tracks: 30 }
      - { start: 11865, tracks: 30 }
      - { start: 12870, tracks: 30 }
      - { start: 16020, tracks: 30 }
    used_tracks: 246
    created: 2020-07-18
    referenced: 2026-03-15
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0190
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 6540, tracks: 75 }
      - { start: 10620, tracks: 30 }
      - { start: 11190, tracks: 30 }
      - { start: 11910, tracks: 30 }
      - { start: 13905, tracks: 30 }
    used_tracks: 183
    created: 2024-03-28
    referenced: 2026-03-25
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0200
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents:
      - { start: 4365, tracks: 150 }
      - { start: 7140, tracks: 45 }
      - { start: 11040, tracks: 45 }
      - { start: 13275, tracks: 45 }
      - { start: 15915, tracks: 45 }
    used_tracks: 310
    created: 2022-11-17
    referenced: 2026-03-29
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0210
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents:
      - { start: 6045, tracks: 150 }
      - { start: 9045, tracks: 45 }
      - { start: 9750, tracks: 45 }
      - { start: 12225, tracks: 45 }
      - { start: 12300, tracks: 45 }
    used_tracks: 310
    created: 2021-02-11
    referenced: 2026-03-24
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0225
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents:
      - { start: 5085, tracks: 150 }
      - { start: 8940, tracks: 45 }
      - { start: 9900, tracks: 45 }
      - { start: 13035, tracks: 45 }
      - { start: 15675, tracks: 45 }
    used_tracks: 288
    created: 2019-08-22
    referenced: 2026-03-12
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0232
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 1845, tracks: 75 }
      - { start: 6975, tracks: 30 }
      - { start: 13440, tracks: 30 }
      - { start: 14070, tracks: 30 }
      - { start: 16275, tracks: 30 }
    used_tracks: 193
    created: 2022-05-01
    referenced: 2026-03-15
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0245
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 3 }
    extents:
      - { start: 3180, tracks: 120 }
      - { start: 8850, tracks: 45 }
      - { start: 9150, tracks: 45 }
      - { start: 11295, tracks: 45 }
      - { start: 15000, tracks: 45 }
    used_tracks: 279
    created: 2019-04-19
    referenced: 2026-03-27
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0252
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents:
      - { start: 6360, tracks: 150 }
      - { start: 11370, tracks: 45 }
      - { start: 11715, tracks: 45 }
      - { start: 14400, tracks: 45 }
      - { start: 14595, tracks: 45 }
    used_tracks: 312
    created: 2021-05-27
    referenced: 2026-03-17
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0265
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 2910, tracks: 150 }
      - { start: 7020, tracks: 30 }
      - { start: 12795, tracks: 30 }
      - { start: 13230, tracks: 30 }
      - { start: 14460, tracks: 30 }
    used_tracks: 247
    created: 2019-09-11
    referenced: 2026-03-29
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0270
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 3 }
    extents:
      - { start: 2070, tracks: 120 }
      - { start: 7515, tracks: 45 }
      - { start: 8400, tracks: 45 }
      - { start: 13635, tracks: 45 }
      - { start: 13800, tracks: 45 }
    used_tracks: 269
    created: 2025-03-29
    referenced: 2026-03-25
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0280
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 4230, tracks: 75 }
      - { start: 9315, tracks: 30 }
      - { start: 9840, tracks: 30 }
      - { start: 10395, tracks: 30 }
      - { start: 10740, tracks: 30 }
    used_tracks: 186
    created: 2024-04-30
    referenced: 2026-03-20
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0290
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 6630, tracks: 75 }
      - { start: 10815, tracks: 30 }
      - { start: 11250, tracks: 30 }
      - { start: 13560, tracks: 30 }
      - { start: 14550, tracks: 30 }
    used_tracks: 189
    created: 2019-03-11
    referenced: 2026-03-18
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0300
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 2 }
    extents:
      - { start: 2730, tracks: 120 }
      - { start: 7065, tracks: 30 }
      - { start: 8655, tracks: 30 }
      - { start: 10980, tracks: 30 }
      - { start: 14715, tracks: 30 }
    used_tracks: 222
    created: 2021-05-10
    referenced: 2026-03-26
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0310
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 5550, tracks: 150 }
      - { start: 6900, tracks: 30 }
      - { start: 8805, tracks: 30 }
      - { start: 10305, tracks: 30 }
      - { start: 14865, tracks: 30 }
    used_tracks: 254
    created: 2025-03-11
    referenced: 2026-03-21
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0320
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 1635, tracks: 150 }
      - { start: 7980, tracks: 30 }
      - { start: 10890, tracks: 30 }
      - { start: 14310, tracks: 30 }
      - { start: 14655, tracks: 30 }
    used_tracks: 255
    created: 2023-07-20
    referenced: 2026-03-17
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0330
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 3 }
    extents:
      - { start: 4725, tracks: 120 }
      - { start: 7440, tracks: 45 }
      - { start: 13365, tracks: 45 }
      - { start: 13500, tracks: 45 }
      - { start: 15825, tracks: 45 }
    used_tracks: 275
    created: 2019-02-26
    referenced: 2026-03-25
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0342
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 2 }
    extents:
      - { start: 4095, tracks: 120 }
      - { start: 7365, tracks: 30 }
      - { start: 8325, tracks: 30 }
      - { start: 11535, tracks: 30 }
      - { start: 15225, tracks: 30 }
    used_tracks: 234
    created: 2019-04-03
    referenced: 2026-03-14
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0352
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents:
      - { start: 5370, tracks: 150 }
      - { start: 9405, tracks: 45 }
      - { start: 10545, tracks: 45 }
      - { start: 14145, tracks: 45 }
      - { start: 14925, tracks: 45 }
    used_tracks: 325
    created: 2022-03-17
    referenced: 2026-03-11
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0362
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 2 }
    extents:
      - { start: 1965, tracks: 75 }
      - { start: 10935, tracks: 30 }
      - { start: 11955, tracks: 30 }
      - { start: 12555, tracks: 30 }
      - { start: 15765, tracks: 30 }
    used_tracks: 173
    created: 2020-03-28
    referenced: 2026-03-28
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0370
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 5, secondary: 3 }
    extents:
      - { start: 3075, tracks: 75 }
      - { start: 8565, tracks: 45 }
      - { start: 11625, tracks: 45 }
      - { start: 12000, tracks: 45 }
      - { start: 14235, tracks: 45 }
    used_tracks: 246
    created: 2019-09-13
    referenced: 2026-03-16
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0385
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 3735, tracks: 150 }
      - { start: 8715, tracks: 30 }
      - { start: 9570, tracks: 30 }
      - { start: 9690, tracks: 30 }
      - { start: 11445, tracks: 30 }
    used_tracks: 244
    created: 2023-05-21
    referenced: 2026-03-21
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0392
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 4890, tracks: 150 }
      - { start: 10065, tracks: 30 }
      - { start: 15165, tracks: 30 }
      - { start: 15465, tracks: 30 }
      - { start: 16065, tracks: 30 }
    used_tracks: 262
    created: 2019-10-13
    referenced: 2026-03-22
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0400
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 2250, tracks: 150 }
      - { start: 7830, tracks: 30 }
      - { start: 10215, tracks: 30 }
      - { start: 13140, tracks: 30 }
      - { start: 16365, tracks: 30 }
    used_tracks: 247
    created: 2021-10-16
    referenced: 2026-03-26
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0410
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 3525, tracks: 150 }
      - { start: 7320, tracks: 30 }
      - { start: 12135, tracks: 30 }
      - { start: 13185, tracks: 30 }
      - { start: 16320, tracks: 30 }
    used_tracks: 233
    created: 2020-01-23
    referenced: 2026-03-24
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.BR0422
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 8, secondary: 3 }
    extents:
      - { start: 2430, tracks: 120 }
      - { start: 10005, tracks: 45 }
      - { start: 12375, tracks: 45 }
      - { start: 12945, tracks: 45 }
      - { start: 16455, tracks: 45 }
    used_tracks: 258
    created: 2019-11-21
    referenced: 2026-03-19
    changed: false
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.STMT.PRINT
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 100, secondary: 50 }
    extents: [{ start: 105, tracks: 1500 }]
    used_tracks: 1500
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    text: |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45
  - name: BANK.SWIFT.MT940
    volume: SMS003
    dsorg: PS
    recfm: VB
    lrecl: 2048
    blksize: 27998
    space: { unit: CYL, primary: 70, secondary: 25 }
    extents: [{ start: 111180, tracks: 1050 }, { start: 113940, tracks: 375 }, { start: 116715, tracks: 375 }]
    used_tracks: 1692
    storage_class: SCPROD
    management_class: MCSTD
    created: 2022-06-10
    referenced: 2026-03-16
    changed: false
  - name: BANK.TEST.COBOL
    volume: DEV002
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 15, secondary: 5 }
    extents: [{ start: 37050, tracks: 225 }, { start: 38385, tracks: 75 }, { start: 39570, tracks: 75 }]
    used_pages: 4308
    storage_class: SCDEV
    management_class: MCUSER
    created: 2025-02-23
    referenced: 2026-03-31
    changed: false
    members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }]
  - { name: BANK.TEST.DATA, volume: DEV002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 750, secondary: 95 }, extents: [{ start: 30, tracks: 11250 }], used_tracks: 9569,
      storage_class: SCDEV, management_class: MCUSER, created: 2024-07-06, referenced: 2026-03-31, changed: true }
  - name: BANK.TEST.JCL
    volume: DEV001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 2, secondary: 1 }
    extents: [{ start: 39735, tracks: 30 }]
    used_tracks: 24
    directory_blocks: 45
    storage_class: SCDEV
    management_class: MCUSER
    created: 2023-08-20
    referenced: 2026-03-06
    changed: false
    members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }]
  - name: BANK.TEST.LOADLIB
    volume: DEV002
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 20, secondary: 5 }
    extents: [{ start: 40035, tracks: 300 }, { start: 41280, tracks: 75 }, { start: 41730, tracks: 75 }]
    used_pages: 5280
    storage_class: SCDEV
    management_class: MCUSER
    created: 2023-03-18
    referenced: 2026-03-25
    changed: false
    members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }]
  - { name: BANK.VAULT.FEB2026, volume: V00417, dsorg: PS, recfm: U, blksize: 32760, expires: 2036-02-28 }
  - { name: BANK.VAULT.JAN2026, volume: V00409, dsorg: PS, recfm: U, blksize: 32760, expires: 2036-01-28 }
  - { name: CARD.AUTHLOG.G0731V00, volume: SMS003, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6548, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML2, created: 2026-02-09, referenced: 2026-02-10, changed: false }
  - { name: CARD.AUTHLOG.G0732V00, volume: SMS004, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6684, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML2, created: 2026-02-16, referenced: 2026-02-17, changed: false }
  - { name: CARD.AUTHLOG.G0733V00, volume: SMS003, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6519, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-02-23, referenced: 2026-02-24, changed: false }
  - { name: CARD.AUTHLOG.G0734V00, volume: SMS004, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 7280, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-02, referenced: 2026-03-03, changed: false }
  - { name: CARD.AUTHLOG.G0735V00, volume: SMS003, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6551, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-09, referenced: 2026-03-10, changed: false }
  - name: CARD.AUTHLOG.G0736V00
    volume: SMS004
    dsorg: PS
    recfm: VB
    lrecl: 600
    blksize: 27998
    space: { unit: CYL, primary: 500, secondary: 60 }
    extents: [{ start: 413595, tracks: 7500 }]
    used_tracks: 6866
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-16
    referenced: 2026-03-17
    changed: false
    text: |
      09:14:00 CARD ************1204 000012.90 EUR APPROVED
      09:15:11 CARD ************2117 000060.90 EUR APPROVED
      09:16:22 CARD ************3030 000108.90 EUR APPROVED
      09:17:33 CARD ************3943 000156.90 EUR DECLINED 51
      09:18:44 CARD ************4856 000204.90 EUR APPROVED
  - name: CARD.AUTHLOG.G0737V00
    volume: SMS003
    dsorg: PS
    recfm: VB
    lrecl: 600
    blksize: 27998
    space: { unit: CYL, primary: 500, secondary: 60 }
    extents: [{ start: 126690, tracks: 7500 }]
    used_tracks: 7009
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-23
    referenced: 2026-03-24
    changed: false
    text: |
      09:14:00 CARD ************1204 000012.90 EUR APPROVED
      09:15:11 CARD ************2117 000060.90 EUR APPROVED
      09:16:22 CARD ************3030 000108.90 EUR APPROVED
      09:17:33 CARD ************3943 000156.90 EUR DECLINED 51
      09:18:44 CARD ************4856 000204.90 EUR APPROVED
  - name: CARD.AUTHLOG.G0738V00
    volume: SMS004
    dsorg: PS
    recfm: VB
    lrecl: 600
    blksize: 27998
    space: { unit: CYL, primary: 500, secondary: 60 }
    extents: [{ start: 421095, tracks: 7500 }]
    used_tracks: 7249
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    text: |
      09:14:00 CARD ************1204 000012.90 EUR APPROVED
      09:15:11 CARD ************2117 000060.90 EUR APPROVED
      09:16:22 CARD ************3030 000108.90 EUR APPROVED
      09:17:33 CARD ************3943 000156.90 EUR DECLINED 51
      09:18:44 CARD ************4856 000204.90 EUR APPROVED
  - name: CARD.DISPUTES
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 500
    blksize: 27500
    space: { unit: CYL, primary: 350, secondary: 45 }
    extents: [{ start: 19605, tracks: 5250 }]
    used_tracks: 3500
    created: 2020-03-25
    referenced: 2026-03-31
    changed: true
    text: |
      D260114 ************2117 000060.90 EUR NOT RECEIVED   OPEN
      D260121 ************3030 000108.90 EUR CHARGED TWICE  REFUNDED
  - { name: CARD.EMBOSS.ORDERS, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 350, blksize: 27650,
      space: { unit: CYL, primary: 20, secondary: 5 },
      extents: [{ start: 112815, tracks: 300 }, { start: 115335, tracks: 75 }, { start: 118245, tracks: 75 }],
      used_tracks: 417, created: 2025-03-29, referenced: 2026-03-31, changed: true }
  - name: CARD.PROD.COBOL
    volume: SMS002
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 15, secondary: 5 }
    extents: [{ start: 149700, tracks: 225 }]
    used_pages: 1560
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2020-10-08
    referenced: 2026-03-31
    changed: false
    members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }]
  - { name: CARD.PROD.JCL, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 94305, tracks: 30 }], used_tracks: 28,
      directory_blocks: 45, created: 2020-12-09, referenced: 2026-03-28, changed: false,
      members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }] }
  - name: CARD.PROD.LOADLIB
    volume: SMS002
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 20, secondary: 5 }
    extents: [{ start: 111180, tracks: 300 }, { start: 113910, tracks: 75 }]
    used_pages: 4068
    storage_class: SCPROD
    management_class: MCSTD
    created: 2021-07-11
    referenced: 2026-03-23
    changed: false
    members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }]
  - { name: CARD.SETTLE.IN, volume: SMS002, dsorg: PS, recfm: VB, lrecl: 1014, blksize: 27998,
      space: { unit: CYL, primary: 700, secondary: 90 }, extents: [{ start: 30060, tracks: 10500 }], used_tracks: 5865,
      storage_class: SCPROD, management_class: MCSTD, created: 2020-02-18, referenced: 2026-03-31, changed: true }
  - name: CARD.TEST.COBOL
    volume: DEV001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 20, secondary: 5 }
    extents: [{ start: 37050, tracks: 300 }, { start: 37980, tracks: 75 }]
    used_pages: 4284
    storage_class: SCDEV
    management_class: MCUSER
    created: 2024-04-29
    referenced: 2026-03-31
    changed: false
    members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }]
  - { name: CARD.TEST.DATA, volume: DEV001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 850, secondary: 110 }, extents: [{ start: 30, tracks: 12750 }], used_tracks: 6809,
      storage_class: SCDEV, management_class: MCUSER, created: 2022-10-08, referenced: 2026-03-31, changed: true }
  - name: CARD.TEST.JCL
    volume: DEV001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 2, secondary: 1 }
    extents: [{ start: 39765, tracks: 30 }]
    used_tracks: 26
    directory_blocks: 45
    storage_class: SCDEV
    management_class: MCUSER
    created: 2019-08-21
    referenced: 2026-03-13
    changed: false
    members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }]
  - name: CARD.TEST.LOADLIB
    volume: DEV001
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 170, secondary: 20 }
    extents: [{ start: 40320, tracks: 2550 }]
    used_pages: 11292
    storage_class: SCDEV
    management_class: MCUSER
    created: 2022-05-02
    referenced: 2026-03-31
    changed: false
    members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }]
  - { name: CEE.SCEECICS, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 3 }, extents: [{ start: 105, tracks: 45 }], used_tracks: 40, directory_blocks: 45,
      created: 2025-10-18, referenced: 2026-03-27, changed: false, members: [{ name: CEECCICS }, { name: IGZCWTO }] }
  - { name: CEE.SCEELKED, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 45 }, extents: [{ start: 150, tracks: 675 }], used_tracks: 534,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-10, changed: false, members_known: false }
  - name: CEE.SCEERUN
    volume: RES001
    dsorg: PO
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 150 }
    extents: [{ start: 825, tracks: 2250 }]
    used_tracks: 1675
    directory_blocks: 900
    created: 2025-10-18
    referenced: 2026-03-11
    changed: false
    members: [{ name: CEEBINIT }, { name: CEEEV005 }, { name: CEEPLPKA }, { name: IGZCPAC }]
  - { name: CEE.SCEERUN2, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 720 }, extents: [{ start: 3075, tracks: 10800 }], used_pages: 101892,
      created: 2025-10-18, referenced: 2026-03-09, changed: false, members_known: false }
  - { name: CEE.SCEESAMP, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 20 }, extents: [{ start: 13875, tracks: 300 }], used_tracks: 241,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-16, changed: false, members_known: false }
  - { name: CICS.CICSA1.DFHAUXT, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 50 }, extents: [{ start: 105, tracks: 750 }], used_tracks: 197, created: 2025-05-10,
      referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSA1.DFHDMPA, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, extents: [{ start: 855, tracks: 2250 }], used_tracks: 103,
      created: 2025-05-10, referenced: 2026-03-29, changed: false }
  - { name: CICS.CICSA1.DFHDMPB, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, extents: [{ start: 3105, tracks: 2250 }], used_tracks: 468,
      created: 2025-05-10, referenced: 2026-03-21, changed: false }
  - { name: CICS.CICSB1.DFHAUXT, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 50 }, extents: [{ start: 19065, tracks: 750 }], used_tracks: 117,
      created: 2025-05-10, referenced: 2026-03-12, changed: false }
  - { name: CICS.CICSB1.DFHDMPA, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, extents: [{ start: 19815, tracks: 2250 }], used_tracks: 596,
      created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSB1.DFHDMPB, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, extents: [{ start: 22065, tracks: 2250 }], used_tracks: 953,
      created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSC1.DFHAUXT, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 50 }, extents: [{ start: 38010, tracks: 750 }], used_tracks: 170,
      created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSC1.DFHDMPA, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, extents: [{ start: 38760, tracks: 2250 }], used_tracks: 306,
      created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSC1.DFHDMPB, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, extents: [{ start: 41010, tracks: 2250 }], used_tracks: 1037,
      created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - name: CICS.SYSIN
    volume: CIC001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 58005, tracks: 15 }]
    used_tracks: 3
    directory_blocks: 10
    created: 2021-09-18
    referenced: 2026-03-31
    changed: false
    members:
      - name: CICSA1
        statistics:
          version: 1
          level: 2
          created: 2022-01-20
          changed: 2023-10-15
          time: "15:47:00"
          lines: 7
          user: SYSPRG1
        text: |
          APPLID=CICSA1,
          SYSIDNT=CIA1,
          GRPLIST=(DFHLIST,BANKLIST),
          RLS=YES,
          DB2CONN=YES,
          MXT=250,
          .END
      - name: CICSB1
        statistics:
          version: 1
          level: 2
          created: 2021-12-13
          changed: 2023-06-22
          time: "11:21:00"
          lines: 7
          user: SYSPRG1
        text: |
          APPLID=CICSB1,
          SYSIDNT=CIB1,
          GRPLIST=(DFHLIST,BANKLIST),
          RLS=YES,
          DB2CONN=YES,
          MXT=250,
          .END
      - name: CICSC1
        statistics:
          version: 1
          level: 24
          created: 2022-03-20
          changed: 2022-03-29
          time: "13:51:00"
          lines: 7
          user: SYSPRG1
        text: |
          APPLID=CICSC1,
          SYSIDNT=CIC1,
          GRPLIST=(DFHLIST,BANKLIST),
          RLS=YES,
          DB2CONN=YES,
          MXT=250,
          .END
  - { name: CICS.TS61.SDFHAUTH, volume: CIC001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 45, secondary: 5 }, extents: [{ start: 58020, tracks: 675 }], used_pages: 4992,
      created: 2025-05-10, referenced: 2026-03-31, changed: false,
      members: [{ name: DFHKETCB }, { name: DFHSIP }, { name: DFHSIT }] }
  - { name: CICS.TS61.SDFHCOB, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 12, secondary: 4 }, extents: [{ start: 58695, tracks: 180 }], used_tracks: 64,
      directory_blocks: 45, created: 2025-05-10, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: CICS.TS61.SDFHLINK, volume: CIC001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 3, secondary: 1 }, extents: [{ start: 58875, tracks: 45 }], used_tracks: 35,
      directory_blocks: 45, created: 2025-05-10, referenced: 2026-03-26, changed: false, members_known: false }
  - name: CICS.TS61.SDFHLOAD
    volume: CIC001
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 260, secondary: 30 }
    extents: [{ start: 58920, tracks: 3900 }]
    used_pages: 18216
    created: 2025-05-10
    referenced: 2026-03-05
    changed: false
    members: [{ name: DFHCSDUP }, { name: DFHEDAP }, { name: DFHEMTP }]
  - { name: CICS.TS61.SDFHMAC, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 55, secondary: 5 }, extents: [{ start: 62820, tracks: 825 }], used_tracks: 340,
      directory_blocks: 180, created: 2025-05-10, referenced: 2026-03-21, changed: false, members_known: false }
  - { name: CICS.TS61.SDFHSAMP, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 70, secondary: 10 }, extents: [{ start: 63645, tracks: 1050 }], used_tracks: 450,
      directory_blocks: 180, created: 2025-05-10, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: DB2.V13.SDSNDBRM, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 9, secondary: 3 }, extents: [{ start: 64695, tracks: 135 }], used_tracks: 104,
      directory_blocks: 45, created: 2024-11-16, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: DB2.V13.SDSNEXIT, volume: CIC001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 3, secondary: 1 }, extents: [{ start: 64830, tracks: 45 }], used_tracks: 21,
      directory_blocks: 45, created: 2024-11-16, referenced: 2026-03-30, changed: false,
      members: [{ name: DSNHDECP }, { name: DSNZPARM }] }
  - { name: DB2.V13.SDSNLINK, volume: CIC001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 64875, tracks: 30 }], used_tracks: 18,
      directory_blocks: 45, created: 2024-11-16, referenced: 2026-03-06, changed: false, members_known: false }
  - { name: DB2.V13.SDSNLOAD, volume: CIC001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 310, secondary: 40 }, extents: [{ start: 64905, tracks: 4650 }], used_pages: 48696,
      created: 2024-11-16, referenced: 2026-03-31, changed: false,
      members: [{ name: DSNHDECP }, { name: DSNHLI }, { name: DSNUTILB }] }
  - { name: DB2.V13.SDSNSAMP, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 60, secondary: 10 }, extents: [{ start: 69555, tracks: 900 }], used_tracks: 327,
      directory_blocks: 180, created: 2024-11-16, referenced: 2026-03-19, changed: false, members_known: false }
  - { name: DB2P.ARCHLOG1.A0048211, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      migrated: ML1, created: 2026-03-26, referenced: 2026-03-26, changed: false }
  - { name: DB2P.ARCHLOG1.A0048212, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      migrated: ML1, created: 2026-03-27, referenced: 2026-03-27, changed: false }
  - { name: DB2P.ARCHLOG1.A0048213, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, extents: [{ start: 428595, tracks: 15000 }], used_tracks: 15000,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-28, referenced: 2026-03-28, changed: false }
  - { name: DB2P.ARCHLOG1.A0048214, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, extents: [{ start: 443595, tracks: 15000 }], used_tracks: 15000,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: DB2P.ARCHLOG1.A0048215, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, extents: [{ start: 458595, tracks: 15000 }], used_tracks: 15000,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-30, referenced: 2026-03-30, changed: true }
  - { name: DB2P.ARCHLOG1.A0048216, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, extents: [{ start: 473595, tracks: 15000 }], used_tracks: 15000,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-31, referenced: 2026-03-31, changed: true }
  - { name: DB2P.IC.TSACCT.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 850, secondary: 110 }, extents: [{ start: 195, tracks: 12750 }], used_tracks: 12240,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - name: DB2P.IC.TSCARD.D2026088
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 4096
    blksize: 24576
    space: { unit: CYL, primary: 350, secondary: 90 }
    extents: [{ start: 363630, tracks: 5250 }, { start: 372405, tracks: 1350 }]
    used_tracks: 6295
    storage_class: SCPROD
    management_class: MCSTD
    created: 2026-03-29
    referenced: 2026-03-29
    changed: false
  - { name: DB2P.IC.TSCUST.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 600, secondary: 75 }, extents: [{ start: 12945, tracks: 9000 }], used_tracks: 8640,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: DB2P.IC.TSLOAN.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 290, secondary: 35 }, extents: [{ start: 373755, tracks: 4350 }], used_tracks: 4176,
      storage_class: SCPROD, management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: DEV1.$TEMP, volume: TSO001, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 23, storage_class: SCTSO, management_class: MCUSER,
      migrated: ML2, created: 2022-06-18, referenced: 2025-09-08, changed: false }
  - { name: DEV1.COBOL, volume: TSO001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 5, secondary: 1 }, extents: [{ start: 1695, tracks: 75 }], used_pages: 732,
      storage_class: SCTSO, management_class: MCUSER, created: 2022-07-10, referenced: 2026-03-31, changed: false,
      members_known: false }
  - name: DEV1.ISPF.ISPPROF
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 1770, tracks: 15 }]
    used_tracks: 9
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2022-04-14
    referenced: 2026-03-26
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: DEV1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, extents: [{ start: 1785, tracks: 30 }], used_tracks: 19,
      directory_blocks: 45, storage_class: SCTSO, management_class: MCUSER, created: 2022-06-24,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: DEV1.LISTING, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 110, secondary: 15 }, extents: [{ start: 1815, tracks: 1650 }], used_tracks: 1472,
      storage_class: SCTSO, management_class: MCUSER, created: 2022-08-25, referenced: 2026-03-31, changed: true }
  - { name: DEV1.LOAD, volume: TSO001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: TRK, primary: 30, secondary: 5 }, extents: [{ start: 3465, tracks: 30 }], used_pages: 132,
      storage_class: SCTSO, management_class: MCUSER, created: 2022-09-04, referenced: 2026-03-25, changed: false,
      members: [{ name: TRYOUT }] }
  - { name: DEV1.TEST.DATA, volume: TSO001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 529, storage_class: SCTSO,
      management_class: MCUSER, migrated: ML1, created: 2022-10-05, referenced: 2025-12-05, changed: false }
  - { name: DEV2.COBOL, volume: TSO002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 5, secondary: 1 }, extents: [{ start: 30, tracks: 75 }], used_pages: 456,
      storage_class: SCTSO, management_class: MCUSER, created: 2023-05-06, referenced: 2026-03-20, changed: false,
      members_known: false }
  - name: DEV2.ISPF.ISPPROF
    volume: TSO002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 105, tracks: 15 }]
    used_tracks: 13
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2023-03-10
    referenced: 2026-03-28
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: DEV2.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, extents: [{ start: 120, tracks: 45 }], used_tracks: 32,
      directory_blocks: 45, storage_class: SCTSO, management_class: MCUSER, created: 2023-08-20,
      referenced: 2026-03-27, changed: false, members_known: false }
  - { name: DEV2.LOAD, volume: TSO002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 165, tracks: 30 }], used_pages: 204,
      storage_class: SCTSO, management_class: MCUSER, created: 2023-08-08, referenced: 2026-03-18, changed: false,
      members: [{ name: TRYOUT }] }
  - { name: DEV2.SPUFI.OUT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 95, secondary: 10 }, extents: [{ start: 195, tracks: 1425 }], used_tracks: 716,
      storage_class: SCTSO, management_class: MCUSER, created: 2023-07-15, referenced: 2026-03-31, changed: true }
  - { name: DEV2.TEST.DATA, volume: TSO002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 90, secondary: 10 }, extents: [{ start: 1620, tracks: 1350 }], used_tracks: 747,
      storage_class: SCTSO, management_class: MCUSER, created: 2023-08-25, referenced: 2026-03-31, changed: true }
  - { name: GIM.SGIMLMD0, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 8 }, extents: [{ start: 14175, tracks: 120 }], used_tracks: 94,
      directory_blocks: 45, created: 2025-10-18, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: GL.AUDIT.Y2022, volume: MNT001, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 1400, secondary: 180 }, extents: [{ start: 15, tracks: 21000 }], used_tracks: 8483,
      created: 2023-02-06, referenced: 2023-06-30, changed: false }
  - { name: GL.FEED.BRANCHES, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 900, secondary: 110 }, extents: [{ start: 118320, tracks: 13500 }],
      used_tracks: 8515, created: 2023-08-24, referenced: 2026-03-31, changed: true }
  - { name: GL.JOURNAL.G0084V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 3419, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML2, created: 2025-10-31, referenced: 2025-11-01, changed: false }
  - { name: GL.JOURNAL.G0085V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 3561, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML2, created: 2025-11-30, referenced: 2025-12-01, changed: false }
  - { name: GL.JOURNAL.G0086V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 4074, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2025-12-30, referenced: 2025-12-31, changed: false }
  - { name: GL.JOURNAL.G0087V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 3785, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-01-29, referenced: 2026-01-30, changed: false }
  - name: GL.JOURNAL.G0088V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 240
    blksize: 27840
    space: { unit: CYL, primary: 280, secondary: 35 }
    extents: [{ start: 40560, tracks: 4200 }]
    used_tracks: 3589
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-02-28
    referenced: 2026-03-01
    changed: false
    text: |
      J0001 1100 CUSTOMER DEPOSITS   CR 0001250400.00
      J0001 1000 CASH AND CLEARING   DR 0001250400.00
      J0002 6100 SALARIES            DR 0000918230.00
      J0002 1000 CASH AND CLEARING   CR 0000918230.00
  - name: GL.JOURNAL.G0089V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 240
    blksize: 27840
    space: { unit: CYL, primary: 280, secondary: 35 }
    extents: [{ start: 44760, tracks: 4200 }]
    used_tracks: 4016
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    text: |
      J0001 1100 CUSTOMER DEPOSITS   CR 0001250400.00
      J0001 1000 CASH AND CLEARING   DR 0001250400.00
      J0002 6100 SALARIES            DR 0000918230.00
      J0002 1000 CASH AND CLEARING   CR 0000918230.00
  - name: GL.PROD.COBOL
    volume: SMS002
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 20, secondary: 6 }
    extents: [{ start: 149925, tracks: 300 }]
    used_pages: 2868
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2023-07-27
    referenced: 2026-03-08
    changed: false
    members: [{ name: GLCLOSE }, { name: GLPOST }, { name: GLTRIAL }]
  - { name: GL.PROD.JCL, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 94335, tracks: 30 }], used_tracks: 22,
      directory_blocks: 45, created: 2022-09-21, referenced: 2026-03-12, changed: false,
      members: [{ name: GLCLOSE }, { name: GLPOST }, { name: GLTRIAL }] }
  - name: GL.PROD.LOADLIB
    volume: SMS002
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 80, secondary: 30 }
    extents: [{ start: 116595, tracks: 1200 }, { start: 120495, tracks: 450 }, { start: 123135, tracks: 450 }]
    used_pages: 24156
    storage_class: SCPROD
    management_class: MCSTD
    created: 2021-05-26
    referenced: 2026-03-31
    changed: false
    members: [{ name: GLCLOSE }, { name: GLPOST }, { name: GLTRIAL }]
  - name: GL.TRIAL.BALANCE
    volume: PRD002
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 25, secondary: 8 }
    extents: [{ start: 92625, tracks: 375 }]
    used_tracks: 306
    created: 2020-12-21
    referenced: 2026-03-31
    changed: true
    text: |
      1PLEX BANK            TRIAL BALANCE AT 2026-03-31                PAGE    1
      0ACCOUNT                                  DEBIT             CREDIT
       1000 CASH AND CLEARING              332,170.00
       1100 CUSTOMER DEPOSITS                                1,250,400.00
       6100 SALARIES                       918,230.00
      0TOTAL                             1,250,400.00        1,250,400.00
  - name: GUEST.ISPF.ISPPROF
    volume: TSO002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 2970, tracks: 15 }]
    used_tracks: 13
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2022-01-05
    referenced: 2026-03-30
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: HSM.HMIG.T030417.DEV1.TEST.A6061, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 550 }, extents: [{ start: 105, tracks: 8250 }], used_tracks: 8250,
      created: 2026-03-02, referenced: 2026-03-02, changed: false }
  - { name: HSM.HMIG.T030944.BANK.POSTINGS.A6087, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1100 }, extents: [{ start: 8355, tracks: 16500 }], used_tracks: 16500,
      created: 2026-03-28, referenced: 2026-03-28, changed: false }
  - { name: HSM.HMIG.T031102.GL.JOURNAL.A6066, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1000 }, extents: [{ start: 24855, tracks: 15000 }], used_tracks: 15000,
      created: 2026-03-07, referenced: 2026-03-07, changed: false }
  - { name: HSM.HMIG.T031208.PAY.YEAREND.A6038, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1750 }, extents: [{ start: 39855, tracks: 26250 }], used_tracks: 26250,
      created: 2026-02-07, referenced: 2026-02-07, changed: false }
  - { name: HSM.HMIG.T031530.SMF.DAILY.A6088, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 850 }, extents: [{ start: 66105, tracks: 12750 }], used_tracks: 12750,
      created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: HSM.HMIG.T032251.CARD.AUTHLOG.A6080, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1400 }, extents: [{ start: 78855, tracks: 21000 }], used_tracks: 21000,
      created: 2026-03-21, referenced: 2026-03-21, changed: false }
  - { name: HSM.JOURNAL, volume: CAT001, dsorg: PS, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 240 }, extents: [{ start: 9420, tracks: 3600 }], used_tracks: 648,
      created: 2023-07-25, referenced: 2026-03-31, changed: true }
  - { name: IGY.V6R4.SIGYCOMP, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 610 }, extents: [{ start: 14295, tracks: 9150 }], used_pages: 92328,
      created: 2025-10-18, referenced: 2026-03-29, changed: false, members_known: false }
  - { name: ISP.SISPCLIB, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 4 }, extents: [{ start: 23445, tracks: 60 }], used_tracks: 52, directory_blocks: 45,
      created: 2025-10-18, referenced: 2026-03-31, changed: false,
      members: [{ name: ISPDTLC }, { name: ISRBOX }, { name: ISRFIND }, { name: ISRSLREX }] }
  - name: ISP.SISPEXEC
    volume: RES001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 6 }
    extents: [{ start: 23505, tracks: 90 }]
    used_tracks: 81
    directory_blocks: 45
    created: 2025-10-18
    referenced: 2026-03-24
    changed: false
    members: [{ name: ISPCCONF }, { name: ISPCMDTB }, { name: ISPDTLC }, { name: ISRMBRS }]
  - { name: ISP.SISPLOAD, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 35 }, extents: [{ start: 23595, tracks: 525 }], used_tracks: 416,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: ISP.SISPMENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5 }, extents: [{ start: 24120, tracks: 75 }], used_tracks: 70, directory_blocks: 45,
      created: 2025-10-18, referenced: 2026-03-31, changed: false, members_known: false }
  - name: ISP.SISPPENU
    volume: RES001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 38 }
    extents: [{ start: 24195, tracks: 570 }]
    used_tracks: 425
    directory_blocks: 180
    created: 2025-10-18
    referenced: 2026-03-31
    changed: false
    members: [{ name: ISR@PRIM }, { name: ISRUDLP }, { name: ISRUDSL0 }, { name: ISRUTIL }]
  - { name: ISP.SISPSENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3 }, extents: [{ start: 24765, tracks: 45 }], used_tracks: 32, directory_blocks: 45,
      created: 2025-10-18, referenced: 2026-03-14, changed: false, members_known: false }
  - { name: ISP.SISPTENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 1 }, extents: [{ start: 24810, tracks: 15 }], used_tracks: 11, directory_blocks: 10,
      created: 2025-10-18, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: LOAN.ACCRUAL.G0209V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 160, blksize: 27840,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1085, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-02, referenced: 2026-03-03, changed: false }
  - name: LOAN.ACCRUAL.G0210V00
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 160
    blksize: 27840
    space: { unit: CYL, primary: 90, secondary: 10 }
    extents: [{ start: 378105, tracks: 1350 }]
    used_tracks: 1121
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-09
    referenced: 2026-03-10
    changed: false
    text: |
      L00007120  PRINCIPAL 000018000.00  RATE 03.00  ACCRUED 00011.40
      L00007157  PRINCIPAL 000059500.00  RATE 04.25  ACCRUED 00040.40
      L00007194  PRINCIPAL 000101000.00  RATE 05.50  ACCRUED 00069.40
      L00007231  PRINCIPAL 000142500.00  RATE 03.75  ACCRUED 00098.40
  - name: LOAN.ACCRUAL.G0211V00
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 160
    blksize: 27840
    space: { unit: CYL, primary: 90, secondary: 10 }
    extents: [{ start: 114300, tracks: 1350 }]
    used_tracks: 1072
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-16
    referenced: 2026-03-17
    changed: false
    text: |
      L00007120  PRINCIPAL 000018000.00  RATE 03.00  ACCRUED 00011.40
      L00007157  PRINCIPAL 000059500.00  RATE 04.25  ACCRUED 00040.40
      L00007194  PRINCIPAL 000101000.00  RATE 05.50  ACCRUED 00069.40
      L00007231  PRINCIPAL 000142500.00  RATE 03.75  ACCRUED 00098.40
  - name: LOAN.ACCRUAL.G0212V00
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 160
    blksize: 27840
    space: { unit: CYL, primary: 90, secondary: 10 }
    extents: [{ start: 379455, tracks: 1350 }]
    used_tracks: 1234
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-23
    referenced: 2026-03-24
    changed: false
    text: |
      L00007120  PRINCIPAL 000018000.00  RATE 03.00  ACCRUED 00011.40
      L00007157  PRINCIPAL 000059500.00  RATE 04.25  ACCRUED 00040.40
      L00007194  PRINCIPAL 000101000.00  RATE 05.50  ACCRUED 00069.40
      L00007231  PRINCIPAL 000142500.00  RATE 03.75  ACCRUED 00098.40
  - name: LOAN.ACCRUAL.G0213V00
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 160
    blksize: 27840
    space: { unit: CYL, primary: 90, secondary: 10 }
    extents: [{ start: 120060, tracks: 1350 }]
    used_tracks: 1184
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    text: |
      L00007120  PRINCIPAL 000018000.00  RATE 03.00  ACCRUED 00011.40
      L00007157  PRINCIPAL 000059500.00  RATE 04.25  ACCRUED 00040.40
      L00007194  PRINCIPAL 000101000.00  RATE 05.50  ACCRUED 00069.40
      L00007231  PRINCIPAL 000142500.00  RATE 03.75  ACCRUED 00098.40
  - name: LOAN.ARREARS.REPORT
    volume: PRD002
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 150, secondary: 20 }
    extents: [{ start: 105615, tracks: 2250 }]
    used_tracks: 1520
    created: 2019-03-24
    referenced: 2026-03-31
    changed: true
    text: |
      1PLEX BANK            LOANS IN ARREARS AT 2026-03-31             PAGE    1
      0LOAN        DAYS LATE      OVERDUE
       L00007157          34       612.00
       L00007231          97     2,455.80
  - name: LOAN.CONV.EXTRACT
    volume: DEV002
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 400, secondary: 40 }
    extents: [{ start: 11280, tracks: 6000 }]
    used_tracks: 5610
    storage_class: SCDEV
    created: 2022-01-14
    referenced: 2022-03-31
    text: |
      OLD 71-20-0044 NEW L00007120
      OLD 71-20-0045 NEW L00007157
      OLD 71-20-0051 NEW L00007194
  - { name: LOAN.DEEDS.IMAGES, volume: OFF001, dsorg: PS, recfm: VB, lrecl: 27994, blksize: 27998,
      space: { unit: CYL, primary: 1900, secondary: 240 }, extents: [{ start: 15, tracks: 28500 }], used_tracks: 12687,
      created: 2024-02-10, referenced: 2026-03-12, changed: false }
  - { name: LOAN.DEEDS.INDEX, volume: OFF001, dsorg: PS, recfm: FB, lrecl: 120, blksize: 27960,
      space: { unit: CYL, primary: 35, secondary: 5 }, extents: [{ start: 28515, tracks: 525 }], used_tracks: 329,
      created: 2024-07-10, referenced: 2026-03-12, changed: false }
  - name: LOAN.PROD.COBOL
    volume: SMS002
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 15, secondary: 5 }
    extents: [{ start: 121860, tracks: 225 }]
    used_pages: 1524
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2019-05-05
    referenced: 2026-03-31
    changed: false
    members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }]
  - { name: LOAN.PROD.JCL, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3, secondary: 1 }, extents: [{ start: 93000, tracks: 45 }], used_tracks: 40,
      directory_blocks: 45, created: 2024-04-17, referenced: 2026-03-31, changed: false,
      members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }] }
  - name: LOAN.PROD.LOADLIB
    volume: SMS002
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 35, secondary: 5 }
    extents: [{ start: 122085, tracks: 525 }]
    used_pages: 2844
    storage_class: SCPROD
    management_class: MCSTD
    created: 2022-02-15
    referenced: 2026-03-31
    changed: false
    members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }]
  - { name: LOAN.RISK.EXTRACT, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 800, blksize: 27200,
      space: { unit: CYL, primary: 1000, secondary: 120 }, extents: [{ start: 33810, tracks: 15000 }],
      used_tracks: 7482, storage_class: SCPROD, management_class: MCSTD, created: 2024-11-09, referenced: 2026-03-21,
      changed: false }
  - { name: LOAN.STRESS.OUTPUT, volume: DEV002, dsorg: PS, recfm: FB, lrecl: 800, blksize: 27200,
      space: { unit: CYL, primary: 300, secondary: 50 }, extents: [{ start: 45105, tracks: 4500 }], used_tracks: 0,
      storage_class: SCDEV, created: 2025-09-15, referenced: 2025-09-15, text: "" }
  - name: LOAN.TEST.COBOL
    volume: DEV002
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 15, secondary: 5 }
    extents: [{ start: 41370, tracks: 225 }]
    used_pages: 1656
    storage_class: SCDEV
    management_class: MCUSER
    created: 2019-06-08
    referenced: 2026-03-31
    changed: false
    members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }]
  - { name: LOAN.TEST.DATA, volume: DEV001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 800, secondary: 100 }, extents: [{ start: 12780, tracks: 12000 }],
      used_tracks: 7378, storage_class: SCDEV, management_class: MCUSER, created: 2021-07-19, referenced: 2026-03-31,
      changed: true }
  - name: LOAN.TEST.JCL
    volume: DEV002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 3, secondary: 1 }
    extents: [{ start: 41595, tracks: 45 }]
    used_tracks: 42
    directory_blocks: 45
    storage_class: SCDEV
    management_class: MCUSER
    created: 2021-02-22
    referenced: 2026-03-31
    changed: false
    members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }]
  - name: LOAN.TEST.LOADLIB
    volume: DEV001
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 170, secondary: 20 }
    extents: [{ start: 42870, tracks: 2550 }]
    used_pages: 14556
    storage_class: SCDEV
    management_class: MCUSER
    created: 2023-10-06
    referenced: 2026-03-09
    changed: false
    members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }]
  - name: OPER1.EXEC
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 3495, tracks: 15 }]
    used_tracks: 3
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2022-07-26
    referenced: 2026-03-31
    changed: false
    members:
      - name: DASDRPT
        statistics:
          version: 1
          level: 0
          created: 2022-10-15
          changed: 2026-01-23
          time: "15:02:00"
          lines: 5
          user: OPER1
        text: |
          /* REXX: how full is a data set?  A private copy of version 1.      */
          parse upper arg name
          if listdsi("'"name"'") = 0 then say name sysvolume sysalloc sysused
          else say name sysmsglvl2
          exit 0
  - name: OPER1.HANDOVER
    volume: TSO001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 1, secondary: 1 }
    extents: [{ start: 3510, tracks: 1 }]
    used_tracks: 1
    storage_class: SCTSO
    management_class: MCUSER
    created: 2026-03-31
    referenced: 2026-03-31
    changed: true
    text: |
      SHIFT HANDOVER, TUESDAY 31 MARCH 2026

      1. PRD001 is 97% full. PAY.TRANS.YTD has all but filled its space,
         and its next extent will not fit there. PRD002 has room.
      2. The quarter's statements abended B37 on PRD003, although the volume
         is far from full. Look at its map before you add space.
      3. CICSB1 lost its link to the card switch at 02:14 with a unit of work
         in doubt. BNKINT cannot run until its locks on BANK.ACCOUNT are gone.
      4. Last week's change to PAYCALC was promoted, but does not seem to run.
      5. Audit want PAY.YEAREND.Y2024 and Y2025. Both are migrated.
      6. OFF001 stays offline until its disk subsystem is replaced.
  - name: OPER1.ISPF.ISPPROF
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 3511, tracks: 15 }]
    used_tracks: 13
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2021-11-11
    referenced: 2026-03-31
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: OPER1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 3540, tracks: 30 }], used_tracks: 24,
      directory_blocks: 45, storage_class: SCTSO, management_class: MCUSER, created: 2022-01-23,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: OPER1.SYSLOG.EXTRACT, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 260, secondary: 30 }, extents: [{ start: 3570, tracks: 3900 }], used_tracks: 1576,
      storage_class: SCTSO, management_class: MCUSER, created: 2026-03-07, referenced: 2026-03-31, changed: true }
  - name: OPER2.ISPF.ISPPROF
    volume: TSO002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 2985, tracks: 15 }]
    used_tracks: 7
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2023-10-29
    referenced: 2026-03-24
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: OPER2.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, extents: [{ start: 3000, tracks: 75 }], used_tracks: 33,
      directory_blocks: 45, storage_class: SCTSO, management_class: MCUSER, created: 2024-03-27,
      referenced: 2026-03-17, changed: false, members_known: false }
  - { name: OPER2.NOTES, volume: TSO002, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 30, storage_class: SCTSO, management_class: MCUSER,
      migrated: ML1, created: 2024-01-27, referenced: 2026-02-01, changed: false }
  - { name: OPS.DCOLLECT.DATA, volume: PRD002, dsorg: PS, recfm: VB, lrecl: 932, blksize: 27998,
      space: { unit: CYL, primary: 110, secondary: 15 }, extents: [{ start: 113115, tracks: 1650 }], used_tracks: 1085,
      created: 2021-10-11, referenced: 2026-03-20, changed: false }
  - name: OPS.EXEC
    volume: PRD002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 92415, tracks: 75 }]
    used_tracks: 19
    directory_blocks: 45
    created: 2021-08-12
    referenced: 2026-03-31
    changed: false
    members:
      - name: DASDRPT
        statistics:
          version: 1
          level: 18
          created: 2021-09-26
          changed: 2024-10-25
          time: "12:26:00"
          lines: 15
          user: STGADM1
        text: |
          /* REXX: how full is each data set that is named?  Version 2.       */
          /* Counts every volume, and leaves migrated data sets where they are. */
          parse upper arg names
          say left('Data set', 44) 'Volume' right('Alloc', 8) right('Used', 8)
          do while names <> ''
            parse var names name names
            code = listdsi("'"name"' NORECALL MULTIVOL")
            select
              when sysreason = 9 then say left(name, 44) 'migrated'
              when code > 4      then say left(name, 44) sysmsglvl2
              otherwise
                say left(name, 44) sysvolume right(sysalloc, 8) right(sysused, 8)
            end
          end
          exit 0
      - name: SHIFTLOG
        statistics:
          version: 1
          level: 10
          created: 2022-01-13
          changed: 2022-11-28
          time: "18:48:00"
          lines: 34
          user: STGADM1
      - name: WHOHAS
        statistics:
          version: 1
          level: 21
          created: 2021-08-12
          changed: 2024-05-22
          time: "10:27:00"
          lines: 12
          user: STGADM1
        text: |
          /* REXX: lists the data sets behind each ddname that fits a pattern. */
          parse upper arg pattern .
          if pattern = '' then pattern = '*'
          call lista pattern, 'dd.'
          do i = 1 while symbol('dd.i') = 'VAR'
            parse var dd.i ddname count rest
            do count
              parse var rest name . status . . rest
              say left(ddname, 8) left(name, 44) status
              ddname = ''
            end
          end
  - name: OPS.JCL
    volume: PRD002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 92490, tracks: 75 }]
    used_tracks: 22
    directory_blocks: 45
    created: 2020-12-08
    referenced: 2026-03-31
    changed: false
    members:
      - name: DCOLLECT
        statistics:
          version: 1
          level: 13
          created: 2021-02-28
          changed: 2024-02-12
          time: "13:20:00"
          lines: 7
          user: STGADM1
        text: |
          //OPSDCOLL JOB (OPS),'DCOLLECT',CLASS=A,MSGCLASS=X
          //COLLECT  EXEC PGM=IDCAMS
          //DCOUT    DD DISP=OLD,DSN=OPS.DCOLLECT.DATA
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DCOLLECT OUTFILE(DCOUT) VOLUMES(*) MIGRATEDATA
          /*
      - name: DEFRAG
        statistics:
          version: 1
          level: 7
          created: 2021-02-14
          changed: 2022-01-11
          time: "11:26:00"
          lines: 7
          user: STGADM1
        text: |
          //OPSDEFRG JOB (OPS),'DEFRAG',CLASS=A,MSGCLASS=X
          //* GATHERS A VOLUME'S FREE SPACE. DATA SETS IN USE STAY WHERE THEY ARE.
          //DEFRAG   EXEC PGM=ADRDSSU
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DEFRAG DYNAM(PRD003)
          /*
      - name: LISTCAT
        statistics:
          version: 1
          level: 19
          created: 2021-02-23
          changed: 2022-10-28
          time: "14:57:00"
          lines: 7
          user: STGADM1
        text: |
          //OPSLISTC JOB (OPS),'LISTCAT',CLASS=A,MSGCLASS=X
          //LIST     EXEC PGM=IDCAMS
          //SYSPRINT DD DISP=OLD,DSN=OPS.LISTCAT.REPORT
          //SYSIN    DD *
            LISTCAT LEVEL(PAY) ALL
            LISTCAT LEVEL(BANK) ALL
          /*
  - { name: OPS.LISTCAT.REPORT, volume: PRD002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 15, secondary: 5 },
      extents: [{ start: 108180, tracks: 225 }, { start: 109500, tracks: 75 }], used_tracks: 273, created: 2023-04-01,
      referenced: 2026-03-05, changed: false }
  - { name: OPS.PANELS, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 92565, tracks: 30 }], used_tracks: 12,
      directory_blocks: 45, created: 2024-02-06, referenced: 2026-03-31, changed: false,
      members: [{ name: ISR@PRIM }, { name: OPSMENU }, { name: OPSSHIFT }] }
  - { name: OPS.SPACE.REPORT.G0001V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, extents: [{ start: 39645, tracks: 300 }], used_tracks: 260,
      storage_class: SCDEV, created: 2025-10-31, referenced: 2025-10-31, rolled_off: true }
  - { name: OPS.SPACE.REPORT.G0002V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, extents: [{ start: 49605, tracks: 300 }], used_tracks: 266,
      storage_class: SCDEV, created: 2025-11-28, referenced: 2025-11-28, rolled_off: true }
  - { name: OPS.SPACE.REPORT.G0003V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, extents: [{ start: 40335, tracks: 300 }], used_tracks: 272,
      storage_class: SCDEV, created: 2025-12-31, referenced: 2025-12-31, rolled_off: true }
  - { name: OPS.SPACE.REPORT.G0004V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, extents: [{ start: 40635, tracks: 300 }], used_tracks: 278,
      storage_class: SCDEV, created: 2026-01-30, referenced: 2026-01-30 }
  - { name: OPS.SPACE.REPORT.G0005V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, extents: [{ start: 40935, tracks: 300 }], used_tracks: 284,
      storage_class: SCDEV, created: 2026-02-27, referenced: 2026-02-27 }
  - name: PAY.@ARCHIVE.INDEX
    volume: PRD002
    dsorg: PS
    recfm: VB
    lrecl: 255
    blksize: 27998
    space: { unit: TRK, primary: 45, secondary: 5 }
    extents: [{ start: 93045, tracks: 45 }]
    used_tracks: 29
    created: 2020-01-24
    referenced: 2026-03-30
    changed: true
    text: |
      2023 YEAR END  PAY.YEAREND.Y2023  KEEP UNTIL 2031
      2024 YEAR END  PAY.YEAREND.Y2024  KEEP UNTIL 2032
      2025 YEAR END  PAY.YEAREND.Y2025  KEEP UNTIL 2033
  - name: PAY.AUDIT.TRAIL
    volume: PRD002
    dsorg: PS
    recfm: VB
    lrecl: 1000
    blksize: 27998
    space: { unit: CYL, primary: 10, secondary: 2 }
    extents:
      - { start: 90000, tracks: 150 }
      - { start: 90660, tracks: 30 }
      - { start: 91515, tracks: 30 }
      - { start: 92085, tracks: 30 }
      - { start: 92595, tracks: 30 }
      - { start: 93105, tracks: 30 }
      - { start: 93945, tracks: 30 }
      - { start: 94380, tracks: 30 }
      - { start: 94905, tracks: 30 }
      - { start: 95685, tracks: 30 }
      - { start: 96390, tracks: 30 }
      - { start: 96975, tracks: 30 }
      - { start: 97500, tracks: 30 }
      - { start: 98205, tracks: 30 }
      - { start: 98835, tracks: 30 }
    used_tracks: 559
    created: 2022-07-07
    referenced: 2026-03-30
    changed: true
    text: |
      2022-07-07 21:04:11 PAYNIGHT STARTED  PERIOD=2022-07
      2022-07-07 21:06:48 PAYCALC  READ 41870 TIME SHEETS, REJECTED 3
      2022-07-07 21:09:02 PAYPOST  POSTED 41867 RECORDS
      2022-07-07 21:09:30 PAYNIGHT ENDED    RC=0004
  - { name: PAY.BACKUP.WEEKLY, volume: "000123", dsorg: PS, recfm: U, blksize: 32760, created: 2026-03-29,
      expires: 2026-05-03 }
  - name: PAY.BONUS.Q1-2026
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 8, secondary: 2 }
    extents: [{ start: 107865, tracks: 120 }]
    used_tracks: 112
    created: 2026-03-25
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 RETAIL   Q1 000042000 APPROVED
      0004230 RETAIL   Q1 000038500 APPROVED
      0005562 TREASURY Q1 000125000 PENDING
  - name: PAY.CLEARING.OUT
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 210, secondary: 25 }
    extents: [{ start: 10500, tracks: 3150 }]
    used_tracks: 1587
    created: 2019-11-30
    referenced: 2026-03-17
    changed: false
    text: |
      HDR 20260317 PAYROLL CREDITS
      CRD 0004117 40-11-62 00731904 000218437
      CRD 0004230 40-11-62 00958211 000196012
      TRL 0000002 000414449
  - name: PAY.COST$CTR.LIST
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 30, secondary: 5 }
    extents: [{ start: 107985, tracks: 30 }]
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
  - name: PAY.DAILY.G0036V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 98235, tracks: 600 }]
    used_tracks: 512
    created: 2026-03-23
    referenced: 2026-03-23
    changed: false
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.DAILY.G0037V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 95715, tracks: 600 }]
    used_tracks: 564
    created: 2026-03-24
    referenced: 2026-03-24
    changed: false
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.DAILY.G0038V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 97530, tracks: 600 }]
    used_tracks: 515
    created: 2026-03-25
    referenced: 2026-03-25
    changed: false
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.DAILY.G0039V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 94935, tracks: 600 }]
    used_tracks: 558
    created: 2026-03-26
    referenced: 2026-03-26
    changed: false
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.DAILY.G0040V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 93135, tracks: 600 }]
    used_tracks: 536
    created: 2026-03-27
    referenced: 2026-03-27
    changed: false
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.DAILY.G0041V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 90690, tracks: 600 }]
    used_tracks: 498
    created: 2026-03-30
    referenced: 2026-03-30
    changed: true
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.DAILY.G0042V00
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 40, secondary: 10 }
    extents: [{ start: 108405, tracks: 600 }]
    used_tracks: 180
    created: 2026-03-31
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 20260331 BASIC    000014615
      0004117 20260331 OVERTIME 000002190
      0004230 20260331 BASIC    000013120
  - name: PAY.DEDUCT.UNION
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 96315, tracks: 75 }]
    used_tracks: 33
    created: 2024-11-21
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 202603 00001450
      0004230 202603 00001450
      0006018 202603 00000975
  - name: PAY.EMP#.XREF
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 40
    blksize: 27960
    space: { unit: CYL, primary: 6, secondary: 2 }
    extents: [{ start: 95535, tracks: 90 }]
    used_tracks: 33
    created: 2020-02-13
    referenced: 2026-03-31
    changed: true
    text: |
      0004117 1100 G04
      0004230 1100 G04
      0005562 2100 G09
      0006018 3100 G06
  - { name: PAY.FIX.LOADLIB, volume: PRD001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 5, secondary: 1 }, extents: [{ start: 105, tracks: 75 }], used_tracks: 6,
      directory_blocks: 45, created: 2019-08-20, referenced: 2026-03-31, changed: false, members: [{ name: PAYCALC }] }
  - name: PAY.HISTORY
    volume: PRD001
    dsorg: PS
    recfm: VB
    lrecl: 1000
    blksize: 27998
    space: { unit: CYL, primary: 600, secondary: 200 }
    extents:
      - { start: 1500, tracks: 9000 }
      - { volume: PRD002, start: 30000, tracks: 3000 }
      - { volume: PRD002, start: 45000, tracks: 3000 }
    used_tracks: 13500
    created: 2021-12-18
    referenced: 2026-03-18
    changed: false
    text: |
      2021-12-30  1000417  GROSS 0002810.00  TAX 0000562.00
      2021-12-30  1000422  GROSS 0002947.00  TAX 0000589.00
      2021-12-30  1000431  GROSS 0003084.00  TAX 0000616.00
      2021-12-30  1000458  GROSS 0003221.00  TAX 0000644.00
      2021-12-30  1000463  GROSS 0003358.00  TAX 0000671.00
      2021-12-30  1000470  GROSS 0003495.00  TAX 0000699.00
  - { name: PAY.MONTHLY.G0118V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 2719, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML2, created: 2025-10-31, referenced: 2025-11-01, changed: false }
  - { name: PAY.MONTHLY.G0119V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 2612, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2025-11-30, referenced: 2025-12-01, changed: false }
  - { name: PAY.MONTHLY.G0120V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 3148, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2025-12-30, referenced: 2025-12-31, changed: false }
  - { name: PAY.MONTHLY.G0121V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 220, secondary: 30 }, used_tracks: 2868, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-01-29, referenced: 2026-01-30, changed: false }
  - name: PAY.MONTHLY.G0122V00
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 220, secondary: 30 }
    extents: [{ start: 145815, tracks: 3300 }]
    used_tracks: 3157
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-02-28
    referenced: 2026-03-01
    changed: false
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.MONTHLY.G0123V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 220, secondary: 30 }
    extents: [{ start: 69360, tracks: 3300 }]
    used_tracks: 2846
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    text: |
      1000417  GROSS 0002810.00  TAX 0000562.00  NET 0002248.00  CTR 4100
      1000422  GROSS 0002947.15  TAX 0000589.00  NET 0002358.15  CTR 4200
      1000431  GROSS 0003084.30  TAX 0000616.00  NET 0002468.30  CTR 4300
      1000458  GROSS 0003221.45  TAX 0000644.00  NET 0002577.45  CTR 4100
      1000463  GROSS 0003358.60  TAX 0000671.00  NET 0002687.60  CTR 4200
      1000470  GROSS 0003495.75  TAX 0000699.00  NET 0002796.75  CTR 4300
  - name: PAY.PENSION.EXTRACT
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 400
    blksize: 27600
    space: { unit: CYL, primary: 1400, secondary: 180 }
    extents: [{ start: 65610, tracks: 21000 }]
    used_tracks: 16167
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCMULTI
    candidate_count: 2
    created: 2019-03-18
    referenced: 2026-03-06
    changed: false
    text: |
      1000417  PLAN B  EMPLOYEE 00140.00  EMPLOYER 00210.00
      1000422  PLAN B  EMPLOYEE 00147.00  EMPLOYER 00220.00
      1000431  PLAN B  EMPLOYEE 00154.00  EMPLOYER 00230.00
      1000458  PLAN B  EMPLOYEE 00161.00  EMPLOYER 00240.00
      1000463  PLAN B  EMPLOYEE 00168.00  EMPLOYER 00250.00
      1000470  PLAN B  EMPLOYEE 00175.00  EMPLOYER 00260.00
  - name: PAY.PROD.COBOL
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 15, secondary: 5 }
    extents: [{ start: 119835, tracks: 225 }, { start: 122940, tracks: 75 }]
    used_pages: 3408
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2020-06-27
    referenced: 2026-03-17
    changed: false
    members:
      - name: PAYCALC
        statistics:
          version: 1
          level: 14
          created: 2020-10-13
          changed: 2022-10-05
          time: "07:57:00"
          lines: 67
          user: DEV2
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
        statistics:
          version: 1
          level: 10
          created: 2020-08-18
          changed: 2025-02-26
          time: "09:52:00"
          lines: 297
          user: DEV1
      - name: PAYEDIT
        statistics:
          version: 1
          level: 8
          created: 2020-12-28
          changed: 2022-06-01
          time: "09:10:00"
          lines: 1866
          user: DEV2
      - name: PAYPENS
        statistics:
          version: 1
          level: 3
          created: 2020-12-09
          changed: 2022-12-23
          time: "16:02:00"
          lines: 1514
          user: DEV2
      - name: PAYSLIP
        statistics:
          version: 1
          level: 8
          created: 2020-09-02
          changed: 2023-11-26
          time: "11:12:00"
          lines: 433
          user: DEV2
      - name: PAYTAX
        statistics:
          version: 1
          level: 2
          created: 2020-08-02
          changed: 2022-08-01
          time: "16:03:00"
          lines: 1760
          user: DEV2
      - name: PAYYEND
        statistics:
          version: 1
          level: 21
          created: 2020-12-05
          changed: 2023-10-12
          time: "09:00:00"
          lines: 2369
          user: DEV2
  - name: PAY.PROD.COPYLIB
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 115650, tracks: 75 }]
    used_pages: 684
    storage_class: SCPROD
    management_class: MCSTD
    data_class: DCSOURCE
    created: 2022-07-06
    referenced: 2026-03-25
    changed: false
    members:
      - name: EMPREC
        statistics:
          version: 1
          level: 24
          created: 2022-07-27
          changed: 2024-07-12
          time: "13:48:00"
          lines: 27
          user: DEV1
      - name: PAYREC
        statistics:
          version: 1
          level: 3
          created: 2022-11-20
          changed: 2024-11-04
          time: "14:02:00"
          lines: 6
          user: DEV1
        text: |2
                 01  PAY-RECORD.
                     05  PR-EMPLOYEE         PIC 9(7).
                     05  PR-GROSS            PIC S9(7)V99 COMP-3.
                     05  PR-TAX              PIC S9(7)V99 COMP-3.
                     05  PR-NET              PIC S9(7)V99 COMP-3.
                     05  FILLER              PIC X(178).
      - name: TIMEREC
        statistics:
          version: 1
          level: 5
          created: 2022-11-05
          changed: 2026-02-22
          time: "18:12:00"
          lines: 6
          user: DEV1
        text: |2
                 01  TIME-SHEET.
                     05  TS-EMPLOYEE         PIC 9(7).
                     05  TS-DATE             PIC 9(8).
                     05  TS-HOURS            PIC 99V99.
                     05  TS-RATE             PIC 999V99.
                     05  FILLER              PIC X(56).
  - name: PAY.PROD.JCL
    volume: PRD001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 180, tracks: 75 }]
    used_tracks: 15
    directory_blocks: 45
    created: 2023-11-20
    referenced: 2026-03-21
    changed: false
    members:
      - name: "#README"
        statistics:
          version: 1
          level: 12
          created: 2024-03-29
          changed: 2026-01-04
          time: "13:50:00"
          lines: 6
          user: DEV1
        text: |
          PAYROLL PRODUCTION JOBS

          PAYNIGHT  WORKING DAYS, 22:00    CALCULATES PAY AND PRINTS THE SLIPS
          PAYBKUP   SUNDAYS, 06:00         DUMPS PAY.** TO TAPE
          PAYMONTH  LAST WORKING DAY       SENDS THE PAYMENTS TO CLEARING
          PAYYEAR   FIRST WEEK OF JANUARY  CLOSES THE YEAR-TO-DATE FILE
      - name: PAYBKUP
        statistics:
          version: 1
          level: 24
          created: 2024-04-20
          changed: 2025-06-01
          time: "08:19:00"
          lines: 8
          user: OPER1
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
        statistics:
          version: 1
          level: 11
          created: 2023-11-25
          changed: 2025-12-11
          time: "17:45:00"
          lines: 22
          user: DEV1
      - name: PAYNIGHT
        statistics:
          version: 1
          level: 18
          created: 2024-03-30
          changed: 2024-12-16
          time: "15:05:00"
          lines: 41
          user: OPER1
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
        statistics:
          version: 1
          level: 24
          created: 2023-12-18
          changed: 2025-11-05
          time: "10:22:00"
          lines: 9
          user: DEV1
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
  - name: PAY.PROD.LOADLIB
    volume: PRD001
    dsorg: PO
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 30, secondary: 5 }
    extents: [{ start: 255, tracks: 450 }]
    used_tracks: 411
    directory_blocks: 180
    created: 2020-08-16
    referenced: 2026-03-31
    changed: false
    members:
      - { name: PAYCALC }
      - { name: PAYCLEAR }
      - { name: PAYEDIT }
      - { name: PAYPENS }
      - { name: PAYSLIP }
      - { name: PAYTAX }
      - { name: PAYYEND }
  - name: PAY.PROD.PARMLIB
    volume: PRD001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 705, tracks: 15 }]
    used_tracks: 3
    directory_blocks: 10
    created: 2021-02-25
    referenced: 2026-03-31
    changed: false
    members:
      - name: PAYCALC
        statistics:
          version: 1
          level: 2
          created: 2021-07-11
          changed: 2025-03-01
          time: "17:38:00"
          lines: 3
          user: DEV1
        text: |
          PERIOD=2026-03
          CURRENCY=EUR
          TRACE=NO
      - name: SORTTIME
        statistics:
          version: 1
          level: 15
          created: 2021-04-17
          changed: 2024-02-08
          time: "11:35:00"
          lines: 1
          user: DEV1
        text: |2
            SORT FIELDS=(1,7,ZD,A,8,8,ZD,A)
  - { name: PAY.RATES.DIRECT, volume: PRD001, dsorg: DA, recfm: F, lrecl: 500, blksize: 500,
      space: { unit: CYL, primary: 20 }, extents: [{ start: 720, tracks: 300 }], used_tracks: 300, created: 2021-08-16,
      referenced: 2026-03-31, changed: false }
  - { name: PAY.RATES.PRIOR, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, extents: [{ start: 93090, tracks: 15 }], used_tracks: 12,
      created: 2023-11-26, referenced: 2026-01-02, changed: false, catalog_volumes: [PRD001] }
  - name: PAY.REPORT.SUMMARY
    volume: PRD002
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 94365, tracks: 15 }]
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
  - { name: PAY.SECRET.SALARIES, volume: PRD001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, extents: [{ start: 1020, tracks: 15 }], used_tracks: 6,
      directory_blocks: 10, created: 2024-03-18, referenced: 2026-03-21, changed: false,
      members: [{ name: BOARD }, { name: MANAGERS }] }
  - name: PAY.SLIPS.PRINT
    volume: PRD001
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 900, secondary: 110 }
    extents: [{ start: 13650, tracks: 13500 }]
    used_tracks: 5628
    created: 2019-04-07
    referenced: 2026-03-31
    changed: true
    text: |
      1PLEX BANK            PAY SLIP FOR 2026-03            EMPLOYEE 1000417
      0  GROSS PAY                                                  2,810.00
         TAX                                                          562.00
      0  NET PAY                                                    2,248.00
  - name: PAY.TAX.TABLE
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 1, secondary: 1 }
    extents: [{ start: 1035, tracks: 1 }]
    used_tracks: 1
    created: 2026-01-02
    referenced: 2026-03-31
    expires: 2027-01-31
    changed: true
    text: |
      BAND  FROM       TO         RATE
      01    000000000  001250000  0000
      02    001250001  005000000  2000
      03    005000001  012500000  4000
      04    012500001  999999999  4500
  - { name: PAY.TEMP.RERUN, catalog_volumes: [PRD002] }
  - name: PAY.TEST.COBOL
    volume: DEV002
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 35, secondary: 5 }
    extents: [{ start: 37275, tracks: 525 }]
    used_pages: 4044
    storage_class: SCDEV
    management_class: MCUSER
    created: 2020-11-22
    referenced: 2026-03-15
    changed: false
    members: [{ name: PAYCALC }, { name: PAYPENS }, { name: PAYTAX }]
  - name: PAY.TEST.DATA
    volume: DEV002
    dsorg: PS
    recfm: FB
    lrecl: 300
    blksize: 27900
    space: { unit: CYL, primary: 500, secondary: 60 }
    extents: [{ start: 17280, tracks: 7500 }]
    used_tracks: 3212
    storage_class: SCDEV
    management_class: MCUSER
    created: 2023-04-24
    referenced: 2026-03-31
    changed: true
    text: |
      9000001202603300800020000
      9000002202603300000020000
      9000003202602309999999999
  - name: PAY.TEST.JCL
    volume: DEV001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 39795, tracks: 75 }]
    used_tracks: 32
    directory_blocks: 45
    storage_class: SCDEV
    management_class: MCUSER
    created: 2024-08-25
    referenced: 2026-03-14
    changed: false
    members: [{ name: PAYCALC }, { name: PAYPENS }, { name: PAYTAX }]
  - name: PAY.TEST.LOADLIB
    volume: DEV001
    dsorg: PO
    dsntype: LIBRARY
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 80, secondary: 20 }
    extents: [{ start: 38535, tracks: 1200 }, { start: 40020, tracks: 300 }]
    used_pages: 16788
    storage_class: SCDEV
    management_class: MCUSER
    created: 2025-04-27
    referenced: 2026-03-29
    changed: false
    members: [{ name: PAYCALC }, { name: PAYPENS }, { name: PAYTAX }]
  - name: PAY.TIMESHT.INPUT
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 280, secondary: 35 }
    extents: [{ start: 27150, tracks: 4200 }]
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
    extents: [{ start: 31350, tracks: 4200 }]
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
  - name: PAY.TRANS.YTD
    volume: PRD001
    dsorg: PS
    recfm: FB
    lrecl: 200
    blksize: 27800
    space: { unit: CYL, primary: 900, secondary: 150 }
    extents: [{ start: 35550, tracks: 13500 }]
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
  - { name: PAY.YEAREND.Y2023, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 700, secondary: 90 }, used_tracks: 6704, storage_class: SCPROD,
      management_class: MCYEAR7, migrated: ML2, created: 2024-01-05, referenced: 2024-01-08, expires: 2031-01-05,
      changed: false }
  - { name: PAY.YEAREND.Y2024, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 760, secondary: 95 }, used_tracks: 11009, storage_class: SCPROD,
      management_class: MCYEAR7, migrated: ML2, created: 2025-01-05, referenced: 2025-01-08, expires: 2032-01-05,
      changed: false }
  - { name: PAY.YEAREND.Y2025, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 200, blksize: 27800,
      space: { unit: CYL, primary: 820, secondary: 100 }, used_tracks: 6098, storage_class: SCPROD,
      management_class: MCYEAR7, migrated: ML1, created: 2026-01-05, referenced: 2026-01-08, expires: 2033-01-05,
      changed: false }
  - { name: SMF.DAILY.G2205V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 8628, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-24, referenced: 2026-03-25, changed: false }
  - { name: SMF.DAILY.G2206V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 9281, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-25, referenced: 2026-03-26, changed: false }
  - { name: SMF.DAILY.G2207V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, extents: [{ start: 45945, tracks: 9750 }], used_tracks: 8388,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-26, referenced: 2026-03-27, changed: false }
  - { name: SMF.DAILY.G2208V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, extents: [{ start: 55695, tracks: 9750 }], used_tracks: 8627,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-27, referenced: 2026-03-28, changed: false }
  - { name: SMF.DAILY.G2209V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, extents: [{ start: 65445, tracks: 9750 }], used_tracks: 9003,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-28, referenced: 2026-03-29, changed: false }
  - { name: SMF.DAILY.G2210V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, extents: [{ start: 75195, tracks: 9750 }], used_tracks: 8505,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-29, referenced: 2026-03-30, changed: true }
  - { name: SMF.DAILY.G2211V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, extents: [{ start: 84945, tracks: 9750 }], used_tracks: 9003,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true }
  - name: STGADM1.ACS.SOURCE
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 2, secondary: 1 }
    extents: [{ start: 7470, tracks: 30 }]
    used_tracks: 16
    directory_blocks: 45
    storage_class: SCTSO
    management_class: MCUSER
    created: 2024-11-19
    referenced: 2026-03-31
    changed: false
    members: [{ name: DATACLAS }, { name: MGMTCLAS }, { name: STORCLAS }, { name: STORGRP }]
  - { name: STGADM1.DCOLLECT.MARCH, volume: TSO001, dsorg: PS, recfm: VB, lrecl: 932, blksize: 27998,
      space: { unit: CYL, primary: 160, secondary: 20 }, extents: [{ start: 7500, tracks: 2400 }], used_tracks: 1143,
      storage_class: SCTSO, management_class: MCUSER, created: 2026-03-23, referenced: 2026-03-31, changed: true }
  - name: STGADM1.EXEC
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 2, secondary: 1 }
    extents: [{ start: 9900, tracks: 30 }]
    used_tracks: 23
    directory_blocks: 45
    storage_class: SCTSO
    management_class: MCUSER
    created: 2024-08-15
    referenced: 2026-03-21
    changed: false
    members_known: false
  - name: STGADM1.ISPF.ISPPROF
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 9930, tracks: 15 }]
    used_tracks: 9
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2024-06-21
    referenced: 2026-03-25
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - name: STGADM1.JCL
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 30, secondary: 5 }
    extents: [{ start: 9945, tracks: 30 }]
    used_tracks: 13
    directory_blocks: 45
    storage_class: SCTSO
    management_class: MCUSER
    created: 2024-11-15
    referenced: 2026-03-31
    changed: false
    members_known: false
  - { name: STGADM1.VTOC.LISTING, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 110, secondary: 15 }, extents: [{ start: 9975, tracks: 1650 }], used_tracks: 1557,
      storage_class: SCTSO, management_class: MCUSER, created: 2024-08-29, referenced: 2026-03-31, changed: true }
  - { name: SYSLOG.DAILY.G1861V00, volume: SMS003, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 786, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-24, referenced: 2026-03-25, changed: false }
  - { name: SYSLOG.DAILY.G1862V00, volume: SMS004, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 726, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-25, referenced: 2026-03-26, changed: false }
  - { name: SYSLOG.DAILY.G1863V00, volume: SMS003, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 724, storage_class: SCPROD,
      management_class: MCGDG, migrated: ML1, created: 2026-03-26, referenced: 2026-03-27, changed: false }
  - { name: SYSLOG.DAILY.G1864V00, volume: SMS004, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, extents: [{ start: 488595, tracks: 900 }], used_tracks: 843,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-27, referenced: 2026-03-28, changed: false }
  - { name: SYSLOG.DAILY.G1865V00, volume: SMS003, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, extents: [{ start: 112920, tracks: 900 }], used_tracks: 836,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-28, referenced: 2026-03-29, changed: false }
  - { name: SYSLOG.DAILY.G1866V00, volume: SMS004, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, extents: [{ start: 489495, tracks: 900 }], used_tracks: 872,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-29, referenced: 2026-03-30, changed: true }
  - { name: SYSLOG.DAILY.G1867V00, volume: SMS003, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, extents: [{ start: 114315, tracks: 900 }], used_tracks: 826,
      storage_class: SCPROD, management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true }
  - name: SYSPRG1.EXEC
    volume: TSO002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 3075, tracks: 75 }]
    used_tracks: 52
    directory_blocks: 45
    storage_class: SCTSO
    management_class: MCUSER
    created: 2022-06-27
    referenced: 2026-03-31
    changed: false
    members_known: false
  - { name: SYSPRG1.IPCS.PRINT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 90, secondary: 10 }, extents: [{ start: 3150, tracks: 1350 }], used_tracks: 492,
      storage_class: SCTSO, management_class: MCUSER, created: 2022-09-06, referenced: 2026-03-31, changed: true }
  - name: SYSPRG1.ISPF.ISPPROF
    volume: TSO002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    extents: [{ start: 4500, tracks: 15 }]
    used_tracks: 6
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2022-03-07
    referenced: 2026-03-29
    changed: false
    members: [{ name: ISPPROF }, { name: ISREDIT }, { name: ISRPROF }]
  - { name: SYSPRG1.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, extents: [{ start: 4515, tracks: 30 }], used_tracks: 24,
      directory_blocks: 45, storage_class: SCTSO, management_class: MCUSER, created: 2022-04-15,
      referenced: 2026-03-11, changed: false, members_known: false }
  - { name: SYSPRG1.PARMLIB.BACKUP, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_tracks: 27, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, migrated: ML2, created: 2022-05-19, referenced: 2025-07-10, changed: false,
      members_known: false }
  - { name: SYSPRG1.SMPE.OUTPUT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, extents: [{ start: 4545, tracks: 900 }], used_tracks: 501,
      storage_class: SCTSO, management_class: MCUSER, created: 2022-06-09, referenced: 2026-03-31, changed: true }
  - { name: SYS1.BRODCAST, volume: CAT001, dsorg: DA, recfm: F, lrecl: 129, blksize: 129,
      space: { unit: CYL, primary: 3 }, extents: [{ start: 20970, tracks: 45 }], used_tracks: 45, created: 2023-04-05,
      referenced: 2026-03-31, changed: false }
  - { name: SYS1.CFRM.CDS01, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 8 }, extents: [{ start: 21015, tracks: 120 }], used_tracks: 120,
      created: 2024-12-23, referenced: 2026-03-31, changed: true }
  - { name: SYS1.CFRM.CDS02, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 8 }, extents: [{ start: 70455, tracks: 120 }], used_tracks: 120,
      created: 2024-12-23, referenced: 2026-03-31, changed: true }
  - { name: SYS1.CMDLIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 12 }, extents: [{ start: 89325, tracks: 180 }], used_tracks: 153,
      directory_blocks: 45, created: 2025-10-18, referenced: 2026-03-24, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - { name: SYS1.CSSLIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 30 }, extents: [{ start: 89505, tracks: 450 }], used_tracks: 319,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-31, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - { name: SYS1.DUMP.SYSA.D260317.T113052, volume: SPL001, dsorg: PS, recfm: FBS, lrecl: 4160, blksize: 24960,
      space: { unit: CYL, primary: 1250, secondary: 160 }, extents: [{ start: 105, tracks: 18750 }],
      used_tracks: 17625, created: 2026-03-17, referenced: 2026-03-17, changed: false }
  - { name: SYS1.DUMP.SYSB.D260331.T021407, volume: SPL001, dsorg: PS, recfm: FBS, lrecl: 4160, blksize: 24960,
      space: { unit: CYL, primary: 1250, secondary: 160 }, extents: [{ start: 18855, tracks: 18750 }],
      used_tracks: 17625, created: 2026-03-31, referenced: 2026-03-31, changed: true }
  - { name: SYS1.HASPACE, volume: SPL001, dsorg: PS, dsntype: LARGE, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 21000 }, extents: [{ start: 37605, tracks: 315000 }], used_tracks: 315000,
      created: 2024-11-12, referenced: 2026-03-31, changed: true }
  - { name: SYS1.HASPCKPT, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 75 }, extents: [{ start: 21135, tracks: 1125 }], used_tracks: 1125,
      created: 2023-02-10, referenced: 2026-03-31, changed: true }
  - { name: SYS1.HELP, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 25 }, extents: [{ start: 89955, tracks: 375 }], used_tracks: 321,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-31, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - { name: SYS1.IPLPARM, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15 }, extents: [{ start: 22260, tracks: 15 }], used_tracks: 13,
      directory_blocks: 10, created: 2021-03-16, referenced: 2026-03-31, changed: false, members_known: false }
  - name: SYS1.LINKLIB
    volume: RES001
    dsorg: PO
    recfm: U
    lrecl: 0
    blksize: 32760
    space: { unit: CYL, primary: 340 }
    extents: [{ start: 90330, tracks: 5100 }]
    used_tracks: 4432
    directory_blocks: 900
    created: 2025-10-18
    referenced: 2026-03-10
    changed: false
    catalog_volumes: ["******"]
    members:
      - { name: ADRDSSU }
      - { name: AMASPZAP }
      - { name: IDCAMS }
      - { name: IEBCOPY }
      - { name: IEBGENER }
      - { name: IEFBR14 }
      - { name: IEHLIST }
      - { name: IEHPROGM }
      - { name: IFASMFDP }
  - { name: SYS1.LOGR.CDS01, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 30 }, extents: [{ start: 22275, tracks: 450 }], used_tracks: 450,
      created: 2024-05-10, referenced: 2026-03-31, changed: true }
  - { name: SYS1.LOGR.CDS02, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 30 }, extents: [{ start: 70575, tracks: 450 }], used_tracks: 450,
      created: 2024-05-10, referenced: 2026-03-31, changed: true }
  - { name: SYS1.LPALIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 180 }, extents: [{ start: 95430, tracks: 2700 }], used_tracks: 2392,
      directory_blocks: 900, created: 2025-10-18, referenced: 2026-03-31, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - name: SYS1.MACLIB
    volume: RES001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 260 }
    extents: [{ start: 98130, tracks: 3900 }]
    used_tracks: 3606
    directory_blocks: 900
    created: 2025-10-18
    referenced: 2026-03-05
    changed: false
    catalog_volumes: ["******"]
    members:
      - { name: CAMLST }
      - { name: CATALOG }
      - { name: CLOSE }
      - { name: DCB }
      - { name: GET }
      - { name: LOCATE }
      - { name: LSPACE }
      - { name: OBTAIN }
      - { name: OPEN }
      - { name: PUT }
      - { name: WTO }
  - { name: SYS1.MIGLIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 170 }, extents: [{ start: 102030, tracks: 2550 }], used_tracks: 1981,
      directory_blocks: 900, created: 2025-10-18, referenced: 2026-03-31, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - { name: SYS1.MODGEN, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 80 }, extents: [{ start: 104580, tracks: 1200 }], used_tracks: 1053,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-13, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - { name: SYS1.NUCLEUS, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 90 }, extents: [{ start: 105780, tracks: 1350 }], used_tracks: 1079,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-31, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - name: SYS1.PARMLIB
    volume: CAT001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 10 }
    extents: [{ start: 22725, tracks: 150 }]
    used_tracks: 18
    directory_blocks: 45
    created: 2023-11-11
    referenced: 2026-03-31
    changed: false
    members:
      - name: ARCCMD00
        statistics:
          version: 1
          level: 18
          created: 2023-11-23
          changed: 2025-04-02
          time: "15:07:00"
          lines: 6
          user: SYSPRG1
        text: |
          /* DFSMSHSM: DISK AFTER 30 IDLE DAYS, TAPE AFTER 180                */
          SETSYS DAYS(30) MIGRATIONLEVEL1DAYS(180)
          SETSYS MIGRATEPREFIX(HSM) BACKUPPREFIX(HSM)
          SETSYS TAPEMIGRATION(ML2TAPE(TAPE(3590-1)))
          SETSYS PRIMARYSPMGMTSTART(0300 0500)
          ADDVOL HSM001 UNIT(3390) MIGRATION(MIGRATIONLEVEL1) THRESHOLD(80)
      - name: COMMND00
        statistics:
          version: 1
          level: 10
          created: 2023-11-14
          changed: 2024-03-23
          time: "17:12:00"
          lines: 4
          user: SYSPRG1
        text: |
          COM='S JES2,PARM=(WARM,NOREQ)'
          COM='S NET'
          COM='S DFHSM'
          COM='S TSO'
      - name: CONSOL00
        statistics:
          version: 1
          level: 4
          created: 2024-03-18
          changed: 2024-08-20
          time: "14:20:00"
          lines: 26
          user: SYSPRG1
      - name: COUPLE00
        statistics:
          version: 1
          level: 15
          created: 2024-04-04
          changed: 2026-01-08
          time: "15:53:00"
          lines: 5
          user: SYSPRG1
        text: |
          COUPLE SYSPLEX(PLEX1)
                 PCOUPLE(SYS1.XCF.CDS01)
                 ACOUPLE(SYS1.XCF.CDS02)
          DATA   TYPE(CFRM) PCOUPLE(SYS1.CFRM.CDS01) ACOUPLE(SYS1.CFRM.CDS02)
          DATA   TYPE(LOGR) PCOUPLE(SYS1.LOGR.CDS01) ACOUPLE(SYS1.LOGR.CDS02)
      - name: GRSRNL00
        statistics:
          version: 1
          level: 15
          created: 2024-05-02
          changed: 2025-09-03
          time: "13:49:00"
          lines: 33
          user: SYSPRG1
      - name: IEASYM00
        statistics:
          version: 1
          level: 21
          created: 2024-02-09
          changed: 2024-09-05
          time: "13:32:00"
          lines: 4
          user: STGADM1
        text: |
          SYSDEF SYMDEF(&PLEX='PLEX1')
          SYSDEF LPARNAME(LP01) SYSNAME(SYSA) SYSCLONE(A1)
          SYSDEF LPARNAME(LP02) SYSNAME(SYSB) SYSCLONE(B1)
          SYSDEF LPARNAME(LP03) SYSNAME(SYSC) SYSCLONE(C1)
      - name: IEASYS00
        statistics:
          version: 1
          level: 11
          created: 2024-03-28
          changed: 2025-03-03
          time: "08:18:00"
          lines: 13
          user: SYSPRG1
        text: |
          CLPA,                   REBUILD THE LINK PACK AREA AT EVERY IPL
          CMD=00,                 AUTOMATIC COMMANDS
          CON=00,                 CONSOLES
          COUPLE=00,              COUPLE DATA SETS
          GRS=STAR,               ENQS ARE SHARED THROUGH THE COUPLING FACILITY
          MAXUSER=500,
          PAGE=(PAGE.&SYSNAME..PLPA,
                PAGE.&SYSNAME..COMMON,
                PAGE.&SYSNAME..LOCAL1),
          PLEXCFG=MULTISYSTEM,
          PROG=00,                LINK LIST AND APF LIST
          SMF=00,
          SMS=00
      - name: IGDSMS00
        statistics:
          version: 1
          level: 22
          created: 2024-04-30
          changed: 2024-07-27
          time: "09:42:00"
          lines: 7
          user: SYSPRG1
        text: |
          SMS ACDS(SYS1.SMS.ACDS)
              COMMDS(SYS1.SMS.COMMDS)
              INTERVAL(15)
              PDSESHARING(EXTENDED)
              RLSINIT(YES)              /* CICS SHARES THE BANK FILES BY RLS */
              USEEAV(YES)
              BREAKPOINTVALUE(10)
      - name: IKJTSO00
        statistics:
          version: 1
          level: 5
          created: 2024-01-11
          changed: 2025-07-30
          time: "18:13:00"
          lines: 57
          user: SYSPRG1
      - name: LPALST00
        statistics:
          version: 1
          level: 20
          created: 2024-03-19
          changed: 2025-07-05
          time: "12:28:00"
          lines: 18
          user: STGADM1
      - name: PROG00
        statistics:
          version: 1
          level: 2
          created: 2024-03-17
          changed: 2025-11-07
          time: "09:04:00"
          lines: 11
          user: SYSPRG1
        text: |
          LNKLST DEFINE NAME(LNKLST00)
          LNKLST ADD NAME(LNKLST00) DSN(SYS2.LINKLIB)
          LNKLST ADD NAME(LNKLST00) DSN(CEE.SCEERUN)
          LNKLST ADD NAME(LNKLST00) DSN(CEE.SCEERUN2)
          LNKLST ADD NAME(LNKLST00) DSN(ISP.SISPLOAD)
          LNKLST ADD NAME(LNKLST00) DSN(DB2.V13.SDSNLINK)
          LNKLST ACTIVATE NAME(LNKLST00)
          APF FORMAT(DYNAMIC)
          APF ADD DSNAME(CICS.TS61.SDFHAUTH)  VOLUME(CIC001)
          APF ADD DSNAME(DB2.V13.SDSNLOAD)    VOLUME(CIC001)
          APF ADD DSNAME(SYS2.LINKLIB)        VOLUME(CAT001)
      - name: SMFPRM00
        statistics:
          version: 1
          level: 3
          created: 2024-01-19
          changed: 2024-06-14
          time: "09:13:00"
          lines: 5
          user: STGADM1
        text: |
          ACTIVE
          DSNAME(SYS1.&SYSNAME..MAN1,SYS1.&SYSNAME..MAN2)
          SID(&SYSNAME(1:4))
          INTVAL(15)
          SYS(TYPE(0:255),INTERVAL(SMF,SYNC))   /* 19 IS VOLUME FREE SPACE */
  - name: SYS1.PROCLIB
    volume: CAT001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 15 }
    extents: [{ start: 22875, tracks: 225 }]
    used_tracks: 47
    directory_blocks: 180
    created: 2024-02-07
    referenced: 2026-03-31
    changed: false
    members:
      - name: CICS
        statistics:
          version: 1
          level: 13
          created: 2024-06-03
          changed: 2024-09-08
          time: "18:52:00"
          lines: 14
          user: SYSPRG1
        text: |
          //CICS     PROC START=AUTO
          //CICS     EXEC PGM=DFHSIP,REGION=0M,PARM='START=&START,SYSIN'
          //STEPLIB  DD DISP=SHR,DSN=CICS.TS61.SDFHAUTH
          //         DD DISP=SHR,DSN=DB2.V13.SDSNLOAD
          //DFHRPL   DD DISP=SHR,DSN=BANK.PROD.LOADLIB
          //         DD DISP=SHR,DSN=CICS.TS61.SDFHLOAD
          //         DD DISP=SHR,DSN=CEE.SCEECICS
          //SYSIN    DD DISP=SHR,DSN=CICS.SYSIN(&APPLID)
          //DFHCSD   DD DISP=SHR,DSN=CICS.PLEX1.DFHCSD
          //DFHGCD   DD DISP=OLD,DSN=CICS.&APPLID..DFHGCD
          //DFHLCD   DD DISP=OLD,DSN=CICS.&APPLID..DFHLCD
          //DFHTEMP  DD DISP=OLD,DSN=CICS.&APPLID..DFHTEMP
          //DFHINTRA DD DISP=OLD,DSN=CICS.&APPLID..DFHINTRA
          //DFHDMPA  DD DISP=SHR,DSN=CICS.&APPLID..DFHDMPA
      - name: DBP1MSTR
        statistics:
          version: 1
          level: 0
          created: 2024-04-09
          changed: 2024-04-30
          time: "08:22:00"
          lines: 27
          user: SYSPRG1
      - name: DFHSM
        statistics:
          version: 1
          level: 22
          created: 2024-07-29
          changed: 2026-02-13
          time: "12:58:00"
          lines: 46
          user: SYSPRG1
      - name: JES2
        statistics:
          version: 1
          level: 3
          created: 2024-02-09
          changed: 2025-09-03
          time: "18:22:00"
          lines: 50
          user: SYSPRG1
      - name: NET
        statistics:
          version: 1
          level: 22
          created: 2024-08-12
          changed: 2025-11-25
          time: "11:15:00"
          lines: 13
          user: SYSPRG1
      - name: OPSPROC
        statistics:
          version: 1
          level: 8
          created: 2024-07-28
          changed: 2025-03-16
          time: "07:17:00"
          lines: 13
          user: SYSPRG1
        text: |
          //OPSPROC  EXEC PGM=IKJEFT01,DYNAMNBR=200,PARM='%LOGON'
          //SYSPROC  DD DISP=SHR,DSN=SYS2.CLIST
          //         DD DISP=SHR,DSN=ISP.SISPCLIB
          //SYSEXEC  DD DISP=SHR,DSN=OPS.EXEC
          //         DD DISP=SHR,DSN=ISP.SISPEXEC
          //ISPPLIB  DD DISP=SHR,DSN=OPS.PANELS
          //         DD DISP=SHR,DSN=ISP.SISPPENU
          //ISPMLIB  DD DISP=SHR,DSN=ISP.SISPMENU
          //ISPSLIB  DD DISP=SHR,DSN=ISP.SISPSENU
          //ISPTLIB  DD DISP=SHR,DSN=ISP.SISPTENU
          //SYSHELP  DD DISP=SHR,DSN=SYS1.HELP
          //SYSIN    DD TERM=TS
          //SYSPRINT DD TERM=TS
      - name: RMF
        statistics:
          version: 1
          level: 17
          created: 2024-07-18
          changed: 2025-12-07
          time: "12:31:00"
          lines: 37
          user: SYSPRG1
      - name: TCPIP
        statistics:
          version: 1
          level: 8
          created: 2024-04-09
          changed: 2024-06-12
          time: "09:48:00"
          lines: 59
          user: SYSPRG1
      - name: TSO
        statistics:
          version: 1
          level: 21
          created: 2024-02-13
          changed: 2025-10-26
          time: "12:36:00"
          lines: 31
          user: SYSPRG1
  - { name: SYS1.RACF.BACKUP, volume: PAG001, dsorg: PSU, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 120 }, extents: [{ start: 108105, tracks: 1800 }], used_tracks: 1800,
      created: 2024-12-02, referenced: 2026-03-31, changed: true }
  - { name: SYS1.RACF.PRIMARY, volume: CAT001, dsorg: PSU, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 120 }, extents: [{ start: 23100, tracks: 1800 }], used_tracks: 1800,
      created: 2023-06-14, referenced: 2026-03-31, changed: true }
  - { name: SYS1.SAMPLIB, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 190 }, extents: [{ start: 107130, tracks: 2850 }], used_tracks: 2404,
      directory_blocks: 900, created: 2025-10-18, referenced: 2026-03-31, changed: false, catalog_volumes: ["******"],
      members_known: false }
  - { name: SYS1.SICELINK, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 18 }, extents: [{ start: 109980, tracks: 270 }], used_tracks: 239,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-15, changed: false, members_known: false }
  - { name: SYS1.SIEALNKE, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 240 }, extents: [{ start: 110250, tracks: 3600 }], used_pages: 39912,
      created: 2025-10-18, referenced: 2026-03-22, changed: false, members_known: false }
  - { name: SYS1.SORTLIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 4 }, extents: [{ start: 113850, tracks: 60 }], used_tracks: 54,
      directory_blocks: 45, created: 2025-10-18, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.SVCLIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: TRK, primary: 5 }, extents: [{ start: 113910, tracks: 5 }], used_tracks: 4, directory_blocks: 10,
      created: 2025-10-18, referenced: 2026-03-15, changed: false, catalog_volumes: ["******"], members_known: false }
  - { name: SYS1.SYSA.LOGREC, volume: CAT001, dsorg: PSU, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 10 }, extents: [{ start: 25170, tracks: 150 }], used_tracks: 141,
      created: 2022-01-28, referenced: 2026-03-31, changed: true }
  - { name: SYS1.SYSB.LOGREC, volume: CAT001, dsorg: PSU, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 10 }, extents: [{ start: 25320, tracks: 150 }], used_tracks: 117,
      created: 2019-03-17, referenced: 2026-03-31, changed: true }
  - { name: SYS1.SYSC.LOGREC, volume: CAT001, dsorg: PSU, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 10 }, extents: [{ start: 25470, tracks: 150 }], used_tracks: 95,
      created: 2019-09-02, referenced: 2026-03-31, changed: true }
  - { name: SYS1.TCPPARMS, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2 }, extents: [{ start: 25620, tracks: 30 }], used_tracks: 23, directory_blocks: 45,
      created: 2024-10-02, referenced: 2026-03-04, changed: false, members_known: false }
  - { name: SYS1.UADS, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 172, blksize: 27864,
      space: { unit: TRK, primary: 15 }, extents: [{ start: 25650, tracks: 15 }], used_tracks: 7, directory_blocks: 10,
      created: 2023-12-01, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.VTAMLST, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5 }, extents: [{ start: 25665, tracks: 75 }], used_tracks: 36, directory_blocks: 45,
      created: 2022-12-29, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.XCF.CDS01, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 20 }, extents: [{ start: 25740, tracks: 300 }], used_tracks: 300,
      created: 2024-12-19, referenced: 2026-03-31, changed: true }
  - { name: SYS1.XCF.CDS02, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 20 }, extents: [{ start: 71025, tracks: 300 }], used_tracks: 300,
      created: 2024-12-19, referenced: 2026-03-31, changed: true }
  - name: SYS2.CLIST
    volume: CAT001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 26040, tracks: 75 }]
    used_tracks: 42
    directory_blocks: 45
    created: 2021-05-02
    referenced: 2026-03-23
    changed: false
    members:
      - name: LOGON
        statistics:
          version: 1
          level: 3
          created: 2021-09-18
          changed: 2024-11-26
          time: "12:36:00"
          lines: 4
          user: SYSPRG1
        text: |
          PROC 0
          CONTROL NOMSG
          ALLOC FI(ISPPROF) DA('&SYSUID..ISPF.ISPPROF') SHR REUSE
          ISPF
  - { name: SYS2.LINKLIB, volume: CAT001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 75 }, extents: [{ start: 26115, tracks: 1125 }], used_tracks: 408,
      directory_blocks: 180, created: 2020-11-27, referenced: 2026-03-31, changed: false,
      members: [{ name: IEFACTRT }, { name: IEFUJV }, { name: IGGPRE00 }] }
  - { name: TCPIP.SEZAINST, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 14 }, extents: [{ start: 113925, tracks: 210 }], used_tracks: 164,
      directory_blocks: 180, created: 2025-10-18, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: TCPIP.SEZALOAD, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 290 }, extents: [{ start: 114135, tracks: 4350 }], used_pages: 42420,
      created: 2025-10-18, referenced: 2026-03-15, changed: false, members_known: false }
gdgs:
  - { name: BANK.POSTINGS, limit: 10 }
  - { name: CARD.AUTHLOG, limit: 8 }
  - { name: GL.JOURNAL, limit: 24 }
  - { name: LOAN.ACCRUAL, limit: 5 }
  - { name: OPS.SPACE.REPORT, limit: 2, scratch: false, empty: false, created: 2025-10-31 }
  - { name: PAY.DAILY, limit: 10, scratch: true, empty: false, created: 2026-01-30 }
  - { name: PAY.MONTHLY, limit: 12, scratch: true, empty: false, created: 2015-12-01 }
  - { name: SMF.DAILY, limit: 7 }
  - { name: SYSLOG.DAILY, limit: 7 }
aliases:
  - { name: BANK, relates_to: CATALOG.PROD }
  - { name: CARD, relates_to: CATALOG.PROD }
  - { name: CICS.SDFHLOAD, relates_to: CICS.TS61.SDFHLOAD }
  - { name: DB2.SDSNLOAD, relates_to: DB2.V13.SDSNLOAD }
  - { name: DB2P, relates_to: CATALOG.DB2 }
  - { name: DEV1, relates_to: CATALOG.USER }
  - { name: DEV2, relates_to: CATALOG.USER }
  - { name: GL, relates_to: CATALOG.PROD }
  - { name: LOAN, relates_to: CATALOG.PROD }
  - { name: OPER1, relates_to: CATALOG.USER }
  - { name: PAY, relates_to: CATALOG.PROD }
  - { name: PAY.CNTL, relates_to: PAY.PROD.JCL }
  - { name: STGADM1, relates_to: CATALOG.USER }
clusters:
  - name: BANK.ACCOUNT
    kind: KSDS
    volume: SMS001
    space: { unit: CYL, primary: 1200, secondary: 100 }
    extents: [{ start: 123015, tracks: 18000 }]
    storage_class: SCRLS
    created: 2024-10-27
    key_length: 12
    maximum_record: 300
    log: ALL
    log_stream: BANK.ACCOUNT.FWDLOG
    bwo: true
    replicate: true
    data: { used_tracks: 11970, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 113730, tracks: 1 }]
      referenced: 2026-03-31
  - { name: BANK.ACCOUNT.CLOSED, kind: KSDS, volume: SMS004, space: { unit: CYL, primary: 350, secondary: 45 },
      storage_class: SCPROD, migrated: ML2, created: 2022-10-18, key_length: 12, maximum_record: 300,
      data: { used_tracks: 4140 }, index: { space: { unit: TRK, primary: 1, secondary: 1 } } }
  - { name: BANK.ATM.STATUS, kind: RRDS, volume: PRD002, space: { unit: CYL, primary: 5, secondary: 1 },
      extents: [{ start: 93975, tracks: 75 }], created: 2022-09-28, maximum_record: 256,
      data: { used_tracks: 30, referenced: 2026-03-31 } }
  - name: BANK.BRANCH
    kind: KSDS
    volume: SMS001
    space: { unit: CYL, primary: 2, secondary: 1 }
    extents: [{ start: 113745, tracks: 30 }]
    storage_class: SCRLS
    created: 2020-10-22
    key_length: 4
    maximum_record: 250
    log: NONE
    data: { used_tracks: 15, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 113731, tracks: 1 }]
      referenced: 2026-03-31
  - name: BANK.CUSTOMER
    kind: KSDS
    volume: SMS002
    space: { unit: CYL, primary: 2000, secondary: 250 }
    extents: [{ start: 60, tracks: 30000 }]
    storage_class: SCRLS
    created: 2021-12-16
    key_length: 10
    maximum_record: 600
    log: ALL
    log_stream: BANK.CUSTOMER.FWDLOG
    bwo: true
    data: { used_tracks: 24480, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 121846, tracks: 1 }]
      referenced: 2026-03-31
    alternate_indexes:
      - name: BANK.CUSTOMER.AIX
        volume: SMS002
        space: { unit: CYL, primary: 60, secondary: 5 }
        extents: [{ start: 120945, tracks: 900 }]
        storage_class: SCRLS
        created: 2021-12-16
        data: { referenced: 2026-03-31 }
        index:
          space: { unit: TRK, primary: 1, secondary: 1 }
          extents: [{ start: 121845, tracks: 1 }]
          referenced: 2026-03-31
        paths: [BANK.CUSTOMER.BYNAME]
  - name: BANK.FEES
    kind: KSDS
    volume: PRD002
    space: { unit: CYL, primary: 2, secondary: 1 }
    extents: [{ start: 94065, tracks: 30 }]
    created: 2019-02-21
    key_length: 4
    maximum_record: 80
    data: { used_tracks: 30, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 94051, tracks: 1 }]
      referenced: 2026-03-31
  - name: BANK.RATES
    kind: KSDS
    volume: PRD002
    space: { unit: CYL, primary: 1, secondary: 1 }
    extents: [{ start: 94290, tracks: 15 }]
    created: 2023-02-21
    key_length: 6
    maximum_record: 60
    data: { used_tracks: 15, referenced: 2026-03-27 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 94052, tracks: 1 }]
      referenced: 2026-03-27
  - name: BANK.STANDING
    kind: KSDS
    volume: SMS002
    space: { unit: CYL, primary: 550, secondary: 70 }
    extents: [{ start: 141435, tracks: 8250 }]
    storage_class: SCRLS
    created: 2020-05-09
    key_length: 16
    maximum_record: 150
    log: UNDO
    data: { used_tracks: 4815, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 149685, tracks: 1 }]
      referenced: 2026-03-31
  - { name: BANK.TRANLOG, kind: ESDS, volume: SMS003, space: { unit: CYL, primary: 2250, secondary: 280 },
      extents: [{ start: 60, tracks: 33750 }], storage_class: SCRLS, created: 2019-08-16, maximum_record: 180,
      log: UNDO, data: { used_tracks: 28770, referenced: 2026-03-31 } }
  - name: CARD.HOTLIST
    kind: KSDS
    volume: SMS001
    space: { unit: CYL, primary: 25, secondary: 8 }
    extents: [{ start: 113925, tracks: 375 }]
    storage_class: SCRLS
    created: 2022-02-04
    key_length: 16
    maximum_record: 40
    log: NONE
    data: { used_tracks: 210, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 113732, tracks: 1 }]
      referenced: 2026-03-31
  - name: CARD.MASTER
    kind: KSDS
    volume: SMS003
    space: { unit: CYL, primary: 1050, secondary: 130 }
    extents: [{ start: 134190, tracks: 15750 }]
    storage_class: SCRLS
    created: 2025-01-01
    key_length: 16
    maximum_record: 220
    log: ALL
    log_stream: CARD.MASTER.FWDLOG
    bwo: true
    data: { used_tracks: 8400, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 149940, tracks: 1 }]
      referenced: 2026-03-31
    alternate_indexes:
      - name: CARD.MASTER.AIX
        volume: SMS003
        space: { unit: CYL, primary: 45, secondary: 5 }
        extents: [{ start: 112230, tracks: 675 }]
        storage_class: SCRLS
        created: 2025-01-01
        data: { referenced: 2026-03-31 }
        index:
          space: { unit: TRK, primary: 1, secondary: 1 }
          extents: [{ start: 112905, tracks: 1 }]
          referenced: 2026-03-31
        paths: [CARD.MASTER.BYACCT]
  - name: CARD.PILOT.MASTER
    kind: KSDS
    volume: DEV002
    space: { unit: CYL, primary: 220, secondary: 20 }
    extents: [{ start: 41805, tracks: 3300 }]
    storage_class: SCDEV
    created: 2023-05-02
    key_length: 16
    maximum_record: 220
    data: { used_tracks: 2715, referenced: 2024-01-26 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 41355, tracks: 1 }]
      referenced: 2024-01-26
  - name: CATALOG.DB2
    kind: USERCATALOG
    volume: CAT001
    space: { unit: CYL, primary: 90, secondary: 10 }
    extents: [{ start: 105, tracks: 1350 }]
    created: 2023-05-16
    data: { used_tracks: 645, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1455, tracks: 1 }]
      referenced: 2026-03-31
  - name: CATALOG.MASTER
    kind: USERCATALOG
    volume: CAT001
    space: { unit: CYL, primary: 30, secondary: 5 }
    extents: [{ start: 1470, tracks: 450 }]
    created: 2025-03-24
    data: { used_tracks: 375, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1456, tracks: 1 }]
      referenced: 2026-03-31
  - name: CATALOG.PROD
    kind: USERCATALOG
    volume: CAT001
    space: { unit: CYL, primary: 150, secondary: 20 }
    extents: [{ start: 1920, tracks: 2250 }]
    created: 2024-05-14
    data: { used_tracks: 1755, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1457, tracks: 1 }]
      referenced: 2026-03-31
  - name: CATALOG.USER
    kind: USERCATALOG
    volume: CAT001
    space: { unit: CYL, primary: 60, secondary: 10 }
    extents: [{ start: 4170, tracks: 900 }]
    created: 2021-06-06
    data: { used_tracks: 780, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1458, tracks: 1 }]
      referenced: 2026-03-31
  - name: CICS.CICSA1.DFHGCD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 30, secondary: 5 }
    extents: [{ start: 5355, tracks: 450 }]
    created: 2025-05-10
    data: { used_tracks: 255, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5805, tracks: 1 }]
      referenced: 2026-03-31
  - { name: CICS.CICSA1.DFHINTRA, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 180, secondary: 20 },
      extents: [{ start: 5820, tracks: 2700 }], created: 2025-05-10,
      data: { used_tracks: 1245, referenced: 2026-03-31 } }
  - name: CICS.CICSA1.DFHLCD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 3, secondary: 1 }
    extents: [{ start: 8520, tracks: 45 }]
    created: 2025-05-10
    data: { used_tracks: 30, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5806, tracks: 1 }]
      referenced: 2026-03-31
  - { name: CICS.CICSA1.DFHTEMP, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 700, secondary: 90 },
      extents: [{ start: 8565, tracks: 10500 }], created: 2025-05-10,
      data: { used_tracks: 4935, referenced: 2026-03-31 } }
  - name: CICS.CICSB1.DFHGCD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 30, secondary: 5 }
    extents: [{ start: 24315, tracks: 450 }]
    created: 2025-05-10
    data: { used_tracks: 315, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5807, tracks: 1 }]
      referenced: 2026-03-31
  - { name: CICS.CICSB1.DFHINTRA, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 180, secondary: 20 },
      extents: [{ start: 24765, tracks: 2700 }], created: 2025-05-10,
      data: { used_tracks: 1980, referenced: 2026-03-31 } }
  - name: CICS.CICSB1.DFHLCD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 3, secondary: 1 }
    extents: [{ start: 27465, tracks: 45 }]
    created: 2025-05-10
    data: { used_tracks: 30, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5808, tracks: 1 }]
      referenced: 2026-03-31
  - { name: CICS.CICSB1.DFHTEMP, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 700, secondary: 90 },
      extents: [{ start: 27510, tracks: 10500 }], created: 2025-05-10,
      data: { used_tracks: 9105, referenced: 2026-03-31 } }
  - name: CICS.CICSC1.DFHGCD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 30, secondary: 5 }
    extents: [{ start: 43260, tracks: 450 }]
    created: 2025-05-10
    data: { used_tracks: 285, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5809, tracks: 1 }]
      referenced: 2026-03-31
  - { name: CICS.CICSC1.DFHINTRA, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 180, secondary: 20 },
      extents: [{ start: 43710, tracks: 2700 }], created: 2025-05-10,
      data: { used_tracks: 2370, referenced: 2026-03-31 } }
  - name: CICS.CICSC1.DFHLCD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 3, secondary: 1 }
    extents: [{ start: 46410, tracks: 45 }]
    created: 2025-05-10
    data: { used_tracks: 45, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5810, tracks: 1 }]
      referenced: 2026-03-31
  - { name: CICS.CICSC1.DFHTEMP, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 750, secondary: 95 },
      extents: [{ start: 46455, tracks: 11250 }], created: 2025-05-10,
      data: { used_tracks: 5490, referenced: 2026-03-31 } }
  - name: CICS.PLEX1.DFHCSD
    kind: KSDS
    volume: CIC001
    space: { unit: CYL, primary: 20, secondary: 6 }
    extents: [{ start: 57705, tracks: 300 }]
    created: 2025-05-10
    data: { used_tracks: 225, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 5811, tracks: 1 }]
      referenced: 2026-03-31
  - name: DB2P.BSDS01
    kind: KSDS
    volume: DB2001
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 195, tracks: 75 }]
    storage_class: SCDB2
    created: 2024-11-16
    data: { used_tracks: 75, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 270, tracks: 1 }]
      referenced: 2026-03-31
  - name: DB2P.BSDS02
    kind: KSDS
    volume: EAV001
    space: { unit: CYL, primary: 5, secondary: 1 }
    extents: [{ start: 375, tracks: 75 }]
    storage_class: SCDB2
    created: 2024-11-16
    data: { used_tracks: 60, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 450, tracks: 1 }]
      referenced: 2026-03-31
  - { name: DB2P.DSNDBC.BANKDB.IXACCT1.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 1000, secondary: 120 }, extents: [{ start: 285, tracks: 15000 }],
      storage_class: SCDB2, created: 2020-12-18,
      data: { name: DB2P.DSNDBD.BANKDB.IXACCT1.I0001.A001, used_tracks: 15000, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.IXCUST1.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 650, secondary: 80 }, extents: [{ start: 15285, tracks: 9750 }],
      storage_class: SCDB2, created: 2024-02-04,
      data: { name: DB2P.DSNDBD.BANKDB.IXCUST1.I0001.A001, used_tracks: 9750, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.IXHIST1.I0001.A001, kind: LDS, volume: EAV001,
      space: { unit: CYL, primary: 6300, secondary: 630 }, extents: [{ start: 1108800, tracks: 94500 }],
      storage_class: SCDB2, created: 2024-05-21,
      data: { name: DB2P.DSNDBD.BANKDB.IXHIST1.I0001.A001, used_tracks: 94500, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.TSACCT.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 5800, secondary: 700 }, extents: [{ start: 25035, tracks: 87000 }],
      storage_class: SCDB2, created: 2020-06-26,
      data: { name: DB2P.DSNDBD.BANKDB.TSACCT.I0001.A001, used_tracks: 87000, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.TSCUST.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 4100, secondary: 500 }, extents: [{ start: 112035, tracks: 61500 }],
      storage_class: SCDB2, created: 2019-06-20,
      data: { name: DB2P.DSNDBD.BANKDB.TSCUST.I0001.A001, used_tracks: 61500, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A001, kind: LDS, volume: EAV001,
      space: { unit: CYL, primary: 16800, secondary: 1680 }, extents: [{ start: 1203300, tracks: 252000 }],
      storage_class: SCDB2, created: 2022-04-12,
      data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A001, used_tracks: 252000, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A002, kind: LDS, volume: EAV001,
      space: { unit: CYL, primary: 16800, secondary: 1680 }, extents: [{ start: 1455300, tracks: 252000 }],
      storage_class: SCDB2, created: 2024-10-08,
      data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A002, used_tracks: 252000, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A003, kind: LDS, volume: EAV001,
      space: { unit: CYL, primary: 18900, secondary: 1890 }, extents: [{ start: 1707300, tracks: 283500 }],
      storage_class: SCDB2, created: 2025-03-10,
      data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A003, used_tracks: 283500, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A004, kind: LDS, volume: EAV001,
      space: { unit: CYL, primary: 14700, secondary: 1470 }, extents: [{ start: 1990800, tracks: 220500 }],
      storage_class: SCDB2, created: 2019-03-04,
      data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A004, used_tracks: 220500, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.CARDDB.TSAUTH.I0001.A001, kind: LDS, volume: EAV001,
      space: { unit: CYL, primary: 12600, secondary: 1260 }, extents: [{ start: 2211300, tracks: 189000 }],
      storage_class: SCDB2, created: 2023-11-25,
      data: { name: DB2P.DSNDBD.CARDDB.TSAUTH.I0001.A001, used_tracks: 189000, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.CARDDB.TSCARD.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 3100, secondary: 390 }, extents: [{ start: 173535, tracks: 46500 }],
      storage_class: SCDB2, created: 2021-08-19,
      data: { name: DB2P.DSNDBD.CARDDB.TSCARD.I0001.A001, used_tracks: 46500, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.DSNDB01.DBD01.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 30, secondary: 5 }, extents: [{ start: 220035, tracks: 450 }], storage_class: SCDB2,
      created: 2020-04-09,
      data: { name: DB2P.DSNDBD.DSNDB01.DBD01.I0001.A001, used_tracks: 450, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.DSNDB01.SPT01.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 35, secondary: 5 }, extents: [{ start: 220485, tracks: 525 }], storage_class: SCDB2,
      created: 2020-12-05,
      data: { name: DB2P.DSNDBD.DSNDB01.SPT01.I0001.A001, used_tracks: 525, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.DSNDB06.SYSTSTAB.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 20, secondary: 6 }, extents: [{ start: 221010, tracks: 300 }], storage_class: SCDB2,
      created: 2022-01-14,
      data: { name: DB2P.DSNDBD.DSNDB06.SYSTSTAB.I0001.A001, used_tracks: 300, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.DSNDB07.DSN32K01.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 4400, secondary: 550 }, extents: [{ start: 221310, tracks: 66000 }],
      storage_class: SCDB2, created: 2020-02-22,
      data: { name: DB2P.DSNDBD.DSNDB07.DSN32K01.I0001.A001, used_tracks: 66000, referenced: 2026-03-31 } }
  - { name: DB2P.DSNDBC.LOANDB.TSLOAN.I0001.A001, kind: LDS, volume: DB2001,
      space: { unit: CYL, primary: 2050, secondary: 260 }, extents: [{ start: 287310, tracks: 30750 }],
      storage_class: SCDB2, created: 2022-12-18,
      data: { name: DB2P.DSNDBD.LOANDB.TSLOAN.I0001.A001, used_tracks: 30750, referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY1.DS01, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1050 },
      extents: [{ start: 318060, tracks: 15750 }], storage_class: SCDB2, created: 2024-11-16,
      data: { used_tracks: 15750, referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY1.DS02, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1050 },
      extents: [{ start: 333810, tracks: 15750 }], storage_class: SCDB2, created: 2024-11-16,
      data: { used_tracks: 15750, referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY1.DS03, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1050 },
      extents: [{ start: 349560, tracks: 15750 }], storage_class: SCDB2, created: 2024-11-16,
      data: { used_tracks: 15750, referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY2.DS01, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 1050 },
      extents: [{ start: 2400300, tracks: 15750 }], storage_class: SCDB2, created: 2024-11-16,
      data: { used_tracks: 15750, referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY2.DS02, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 1050 },
      extents: [{ start: 2416050, tracks: 15750 }], storage_class: SCDB2, created: 2024-11-16,
      data: { used_tracks: 15750, referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY2.DS03, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 1050 },
      extents: [{ start: 2431800, tracks: 15750 }], storage_class: SCDB2, created: 2024-11-16,
      data: { used_tracks: 15750, referenced: 2026-03-31 } }
  - name: GL.CHART
    kind: KSDS
    volume: PRD002
    space: { unit: CYL, primary: 10, secondary: 3 }
    extents: [{ start: 92265, tracks: 150 }]
    created: 2020-10-01
    key_length: 8
    maximum_record: 160
    data: { used_tracks: 105, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 94053, tracks: 1 }]
      referenced: 2026-03-31
  - { name: GL.LEDGER, kind: ESDS, volume: PRD002, space: { unit: CYL, primary: 2000, secondary: 250 },
      extents: [{ start: 48000, tracks: 30000 }], created: 2022-04-16, maximum_record: 240,
      data: { used_tracks: 24270, referenced: 2026-03-31 } }
  - name: HSM.BCDS
    kind: KSDS
    volume: CAT001
    space: { unit: CYL, primary: 290 }
    extents: [{ start: 5070, tracks: 4350 }]
    created: 2022-04-04
    data: { used_tracks: 2970, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1459, tracks: 1 }]
      referenced: 2026-03-31
  - name: HSM.MCDS
    kind: KSDS
    volume: CAT001
    space: { unit: CYL, primary: 220 }
    extents: [{ start: 13020, tracks: 3300 }]
    created: 2023-05-28
    data: { used_tracks: 2055, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1460, tracks: 1 }]
      referenced: 2026-03-31
  - name: HSM.OCDS
    kind: KSDS
    volume: CAT001
    space: { unit: CYL, primary: 50 }
    extents: [{ start: 16320, tracks: 750 }]
    created: 2022-12-23
    data: { used_tracks: 660, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1461, tracks: 1 }]
      referenced: 2026-03-31
  - name: LOAN.MASTER
    kind: KSDS
    volume: SMS002
    space: { unit: CYL, primary: 950, secondary: 120 }
    extents: [{ start: 48960, tracks: 14250 }]
    storage_class: SCRLS
    created: 2022-03-31
    key_length: 12
    maximum_record: 500
    log: ALL
    log_stream: LOAN.MASTER.FWDLOG
    bwo: true
    data: { used_tracks: 9765, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 149686, tracks: 1 }]
      referenced: 2026-03-31
  - name: LOAN.SCHEDULE
    kind: KSDS
    volume: SMS004
    space: { unit: CYL, primary: 1600, secondary: 200 }
    extents: [{ start: 21945, tracks: 24000 }]
    storage_class: SCRLS
    created: 2022-01-21
    key_length: 16
    maximum_record: 90
    log: UNDO
    data: { used_tracks: 11100, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 380805, tracks: 1 }]
      referenced: 2026-03-31
  - { name: OMVS.CICS61, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 950, secondary: 120 },
      extents: [{ start: 60, tracks: 14250 }], storage_class: SCOMVS, created: 2021-03-05,
      data: { used_tracks: 12330, referenced: 2026-03-31 } }
  - { name: OMVS.JAVA17, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 1400, secondary: 180 },
      extents: [{ start: 14310, tracks: 21000 }], storage_class: SCOMVS, created: 2022-12-10,
      data: { used_tracks: 14730, referenced: 2026-03-31 } }
  - { name: OMVS.PLEX1.ROOT, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 15, secondary: 5 },
      extents: [{ start: 35310, tracks: 225 }], storage_class: SCOMVS, created: 2022-08-03,
      data: { used_tracks: 165, referenced: 2026-03-31 } }
  - { name: OMVS.RES001.ROOT, kind: ZFS, volume: RES001, space: { unit: CYL, primary: 4300, secondary: 550 },
      extents: [{ start: 24825, tracks: 64500 }], created: 2025-10-18,
      data: { used_tracks: 40965, referenced: 2026-03-31 } }
  - { name: OMVS.SYSA.ETC, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 30, secondary: 5 },
      extents: [{ start: 35535, tracks: 450 }], storage_class: SCOMVS, created: 2021-01-05,
      data: { used_tracks: 195, referenced: 2026-03-31 } }
  - { name: OMVS.SYSA.VAR, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 430, secondary: 55 },
      extents: [{ start: 35985, tracks: 6450 }], storage_class: SCOMVS, created: 2025-09-12,
      data: { used_tracks: 3510, referenced: 2026-03-31 } }
  - { name: OMVS.SYSB.ETC, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 30, secondary: 5 },
      extents: [{ start: 42435, tracks: 450 }], storage_class: SCOMVS, created: 2020-04-15,
      data: { used_tracks: 210, referenced: 2026-03-31 } }
  - { name: OMVS.SYSB.VAR, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 430, secondary: 55 },
      extents: [{ start: 42885, tracks: 6450 }], storage_class: SCOMVS, created: 2022-08-23,
      data: { used_tracks: 5115, referenced: 2026-03-31 } }
  - { name: OMVS.SYSC.ETC, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 30, secondary: 5 },
      extents: [{ start: 49335, tracks: 450 }], storage_class: SCOMVS, created: 2020-05-21,
      data: { used_tracks: 375, referenced: 2026-03-31 } }
  - { name: OMVS.SYSC.VAR, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 270, secondary: 35 },
      extents: [{ start: 49785, tracks: 4050 }], storage_class: SCOMVS, created: 2022-05-01,
      data: { used_tracks: 3495, referenced: 2026-03-31 } }
  - { name: OMVS.USERS, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 2350, secondary: 290 },
      extents: [{ start: 53835, tracks: 35250 }], storage_class: SCOMVS, created: 2023-01-31,
      data: { used_tracks: 18480, referenced: 2026-03-31 } }
  - { name: PAGE.SYSA.COMMON, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 300 },
      extents: [{ start: 105, tracks: 4500 }], created: 2025-10-18,
      data: { used_tracks: 4500, referenced: 2026-03-31 } }
  - { name: PAGE.SYSA.LOCAL1, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 2000 },
      extents: [{ start: 4605, tracks: 30000 }], created: 2025-10-18,
      data: { used_tracks: 30000, referenced: 2026-03-31 } }
  - { name: PAGE.SYSA.PLPA, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 100 },
      extents: [{ start: 34605, tracks: 1500 }], created: 2025-10-18,
      data: { used_tracks: 1500, referenced: 2026-03-31 } }
  - { name: PAGE.SYSB.COMMON, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 300 },
      extents: [{ start: 36105, tracks: 4500 }], created: 2025-10-18,
      data: { used_tracks: 4500, referenced: 2026-03-31 } }
  - { name: PAGE.SYSB.LOCAL1, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 2000 },
      extents: [{ start: 40605, tracks: 30000 }], created: 2025-10-18,
      data: { used_tracks: 30000, referenced: 2026-03-31 } }
  - { name: PAGE.SYSB.PLPA, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 100 },
      extents: [{ start: 70605, tracks: 1500 }], created: 2025-10-18,
      data: { used_tracks: 1500, referenced: 2026-03-31 } }
  - { name: PAGE.SYSC.COMMON, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 300 },
      extents: [{ start: 72105, tracks: 4500 }], created: 2025-10-18,
      data: { used_tracks: 4500, referenced: 2026-03-31 } }
  - { name: PAGE.SYSC.LOCAL1, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 2000 },
      extents: [{ start: 76605, tracks: 30000 }], created: 2025-10-18,
      data: { used_tracks: 30000, referenced: 2026-03-31 } }
  - { name: PAGE.SYSC.PLPA, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 100 },
      extents: [{ start: 106605, tracks: 1500 }], created: 2025-10-18,
      data: { used_tracks: 1500, referenced: 2026-03-31 } }
  - { name: PAY.GRADES, kind: RRDS, volume: PRD002, space: { unit: CYL, primary: 2, secondary: 1 },
      extents: [{ start: 95625, tracks: 30 }], created: 2020-08-24, maximum_record: 120,
      data: { used_tracks: 15, referenced: 2026-03-27 } }
  - name: PAY.MASTER
    kind: KSDS
    volume: SMS002
    space: { unit: CYL, primary: 410, secondary: 50 }
    extents: [{ start: 63210, tracks: 6150 }]
    storage_class: SCRLS
    created: 2022-09-19
    key_length: 7
    key_offset: 0
    average_record: 400
    maximum_record: 400
    ci_size: 4096
    record_count: 548200
    share_options: [2, 3]
    log: UNDO
    data: { used_tracks: 4590, referenced: 2026-03-31 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 121848, tracks: 1 }]
      referenced: 2026-03-31
    alternate_indexes:
      - name: PAY.MASTER.AIX
        volume: SMS002
        space: { unit: CYL, primary: 15, secondary: 5 }
        extents: [{ start: 122610, tracks: 225 }]
        storage_class: SCRLS
        created: 2022-09-19
        data: { referenced: 2026-03-31 }
        index:
          space: { unit: TRK, primary: 1, secondary: 1 }
          extents: [{ start: 121847, tracks: 1 }]
          referenced: 2026-03-31
        paths: [PAY.MASTER.BYNAME]
  - name: SMPE.GLOBAL.CSI
    kind: KSDS
    volume: CAT001
    space: { unit: CYL, primary: 260, secondary: 30 }
    extents: [{ start: 17070, tracks: 3900 }]
    created: 2023-06-07
    data: { used_tracks: 2445, referenced: 2026-01-19 }
    index:
      space: { unit: TRK, primary: 1, secondary: 1 }
      extents: [{ start: 1462, tracks: 1 }]
      referenced: 2026-01-19
  - { name: SYS1.SMS.ACDS, kind: LDS, volume: CAT001, space: { unit: CYL, primary: 6, secondary: 2 },
      extents: [{ start: 24900, tracks: 90 }], created: 2025-04-11, data: { used_tracks: 90, referenced: 2026-03-31 } }
  - { name: SYS1.SMS.COMMDS, kind: LDS, volume: CAT001, space: { unit: CYL, primary: 6, secondary: 2 },
      extents: [{ start: 24990, tracks: 90 }], created: 2022-08-17, data: { used_tracks: 90, referenced: 2026-03-31 } }
  - { name: SYS1.SMS.SCDS, kind: LDS, volume: CAT001, space: { unit: CYL, primary: 6, secondary: 2 },
      extents: [{ start: 25080, tracks: 90 }], created: 2022-09-05, data: { used_tracks: 90, referenced: 2026-03-31 } }
  - { name: SYS1.SYSA.MAN1, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 },
      extents: [{ start: 352605, tracks: 3750 }], created: 2025-10-18,
      data: { used_tracks: 2370, referenced: 2026-03-31 } }
  - { name: SYS1.SYSA.MAN2, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 },
      extents: [{ start: 356355, tracks: 3750 }], created: 2025-10-18,
      data: { used_tracks: 2880, referenced: 2026-03-31 } }
  - { name: SYS1.SYSB.MAN1, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 },
      extents: [{ start: 360105, tracks: 3750 }], created: 2025-10-18,
      data: { used_tracks: 3375, referenced: 2026-03-31 } }
  - { name: SYS1.SYSB.MAN2, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 },
      extents: [{ start: 363855, tracks: 3750 }], created: 2025-10-18,
      data: { used_tracks: 1725, referenced: 2026-03-31 } }
  - { name: SYS1.SYSC.MAN1, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 },
      extents: [{ start: 367605, tracks: 3750 }], created: 2025-10-18,
      data: { used_tracks: 2850, referenced: 2026-03-31 } }
  - { name: SYS1.SYSC.MAN2, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 },
      extents: [{ start: 371355, tracks: 3750 }], created: 2025-10-18,
      data: { used_tracks: 3225, referenced: 2026-03-31 } }
