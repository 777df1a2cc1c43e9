# Accounts, cards, loans and the general ledger: the files that CICS shares, and the batch around them.

clusters:
  # Components are named NAME.DATA and NAME.INDEX unless said. `log` is the recovery that the catalog asks for,
  # which a data set needs before CICS can open it in RLS mode.
  - { name: BANK.ACCOUNT, kind: KSDS, volume: SMS001, space: { unit: CYL, primary: 1200, secondary: 100 },
      data: { used_tracks: 11970, referenced: 2026-03-31,
              vsam: { ci_splits: 18342, ca_splits: 61, ci_free_percent: 10, ca_free_percent: 10, inserted: 96410,
                      updated: 48211907, deleted: 20388, retrieved: 391020455, excps: 77302118,
                      physical_record: 4096, physical_records_per_track: 12, tracks_per_ca: 15, cis_per_ca: 180,
                      high_used_rba: 588349440, buffer_space: 10240, options: [SPEED, UNIQUE, NOERASE, NOREUSE] } },
      key_length: 12, key_offset: 0, average_record: 300, maximum_record: 300, ci_size: 4096, record_count: 1512840,
      share_options: [2, 3], storage_class: SCRLS,
      log: ALL, log_stream: BANK.ACCOUNT.FWDLOG, bwo: true, replicate: true, created: 2024-10-27,
      index: { referenced: 2026-03-31 } }
  - name: BANK.CUSTOMER
    kind: KSDS
    volume: SMS002
    space: { unit: CYL, primary: 2000, secondary: 250 }
    data: { used_tracks: 24480, referenced: 2026-03-31,
            vsam: { physical_record: 4096, physical_records_per_track: 12, tracks_per_ca: 15, cis_per_ca: 180,
                    high_used_rba: 1203240960, buffer_space: 10240, options: [SPEED, UNIQUE, NOERASE, NOREUSE] } }
    index: { referenced: 2026-03-31 }
    key_length: 10
    key_offset: 0
    average_record: 600
    maximum_record: 600
    ci_size: 4096
    record_count: 1644210
    share_options: [2, 3]
    storage_class: SCRLS
    log: ALL
    log_stream: BANK.CUSTOMER.FWDLOG
    bwo: true
    created: 2021-12-16
    alternate_indexes:
      - { name: BANK.CUSTOMER.AIX, volume: SMS002, space: { unit: CYL, primary: 60, secondary: 5 },
          storage_class: SCRLS, created: 2021-12-16, paths: [BANK.CUSTOMER.BYNAME], data: { referenced: 2026-03-31 },
          index: { referenced: 2026-03-31 } }
  - { name: BANK.TRANLOG, kind: ESDS, volume: SMS003, space: { unit: CYL, primary: 2250, secondary: 280 },
      data: { used_tracks: 28770, referenced: 2026-03-31 }, maximum_record: 180, storage_class: SCRLS, log: UNDO,
      created: 2019-08-16 }
  - { name: BANK.STANDING, kind: KSDS, volume: SMS002, space: { unit: CYL, primary: 550, secondary: 70 },
      data: { used_tracks: 4815, referenced: 2026-03-31 }, key_length: 16, maximum_record: 150, storage_class: SCRLS,
      log: UNDO, created: 2020-05-09, index: { referenced: 2026-03-31 } }
  - name: BANK.BRANCH
    kind: KSDS
    volume: SMS001
    space: { unit: CYL, primary: 2, secondary: 1 }
    key_length: 4
    key_offset: 0
    average_record: 250
    maximum_record: 250
    ci_size: 4096
    record_count: 6
    share_options: [2, 3]
    storage_class: SCRLS
    log: NONE
    created: 2020-10-22
    index: { referenced: 2026-03-31 }
    data:
      used_tracks: 15
      referenced: 2026-03-31
      text: |
        0100 LEEDS        PARK ROW           OPEN
        0110 LEEDS        HEADINGLEY         OPEN
        0200 YORK         CONEY STREET       OPEN
        0300 HULL         WHITEFRIARGATE     CLOSED
        0400 SHEFFIELD    FARGATE            OPEN
        0500 BRADFORD     MARKET STREET      OPEN

  # Stopped cheques by number. The index by account has been defined, but BLDINDEX has yet to build it.
  - name: BANK.STOPS
    kind: KSDS
    volume: SMS001
    space: { unit: TRK, primary: 5, secondary: 5 }
    key_length: 6
    key_offset: 0
    average_record: 80
    maximum_record: 80
    ci_size: 4096
    record_count: 3
    share_options: [2, 3]
    storage_class: SCRLS
    log: NONE
    created: 2026-03-30
    index: { referenced: 2026-03-31 }
    data:
      referenced: 2026-03-31
      text: |
        000417 4410020817 2026-03-30 LOST
        000932 1204471166 2026-03-30 DISPUTED
        001288 4410020817 2026-03-31 STOLEN
    alternate_indexes:
      - { name: BANK.STOPS.AIX, volume: SMS001, space: { unit: TRK, primary: 2, secondary: 2 }, storage_class: SCRLS,
          key_length: 10, key_offset: 7, created: 2026-03-31, paths: [BANK.STOPS.BYACCT],
          data: { used_tracks: 0, referenced: 2026-03-31 }, index: { referenced: 2026-03-31 } }
  - name: CARD.MASTER
    kind: KSDS
    volume: SMS003
    space: { unit: CYL, primary: 1050, secondary: 130 }
    data: { used_tracks: 8400, referenced: 2026-03-31,
            vsam: { physical_record: 4096, physical_records_per_track: 12, tracks_per_ca: 15, cis_per_ca: 180,
                    high_used_rba: 412876800, buffer_space: 10240, options: [SPEED, UNIQUE, NOERASE, NOREUSE] } }
    index: { referenced: 2026-03-31 }
    key_length: 16
    key_offset: 0
    average_record: 220
    maximum_record: 220
    ci_size: 4096
    record_count: 1630552
    share_options: [2, 3]
    storage_class: SCRLS
    log: ALL
    log_stream: CARD.MASTER.FWDLOG
    bwo: true
    created: 2025-01-01
    alternate_indexes:
      - { name: CARD.MASTER.AIX, volume: SMS003, space: { unit: CYL, primary: 45, secondary: 5 }, storage_class: SCRLS,
          created: 2025-01-01, paths: [CARD.MASTER.BYACCT], data: { referenced: 2026-03-31 },
          index: { referenced: 2026-03-31 } }
  - { name: CARD.HOTLIST, kind: KSDS, volume: SMS001, space: { unit: CYL, primary: 25, secondary: 8 },
      data: { used_tracks: 210, referenced: 2026-03-31 }, key_length: 16, maximum_record: 40, storage_class: SCRLS,
      log: NONE, created: 2022-02-04, index: { referenced: 2026-03-31 } }
  - { name: LOAN.MASTER, kind: KSDS, volume: SMS002, space: { unit: CYL, primary: 950, secondary: 120 },
      data: { used_tracks: 9765, referenced: 2026-03-31 }, key_length: 12, maximum_record: 500, storage_class: SCRLS,
      log: ALL, log_stream: LOAN.MASTER.FWDLOG, bwo: true, created: 2022-03-31, index: { referenced: 2026-03-31 } }
  - { name: LOAN.SCHEDULE, kind: KSDS, volume: SMS004, space: { unit: CYL, primary: 1600, secondary: 200 },
      data: { used_tracks: 11100, referenced: 2026-03-31 }, key_length: 16, maximum_record: 90, storage_class: SCRLS,
      log: UNDO, created: 2022-01-21, index: { referenced: 2026-03-31 } }

  # Without `log`, recovery is up to each file definition.
  - { name: BANK.RATES, kind: KSDS, volume: PRD002, space: { unit: CYL, primary: 1, secondary: 1 },
      data: { used_tracks: 15, referenced: 2026-03-27 }, key_length: 6, maximum_record: 60, created: 2023-02-21,
      index: { referenced: 2026-03-27 } }
  - { name: BANK.FEES, kind: KSDS, volume: PRD002, space: { unit: CYL, primary: 2, secondary: 1 },
      data: { used_tracks: 30, referenced: 2026-03-31 }, key_length: 4, maximum_record: 80, created: 2019-02-21,
      index: { referenced: 2026-03-31 } }
  - { name: BANK.ATM.STATUS, kind: RRDS, volume: PRD002, space: { unit: CYL, primary: 5, secondary: 1 },
      data: { used_tracks: 30, referenced: 2026-03-31 }, maximum_record: 256, created: 2022-09-28 }
  - { name: GL.LEDGER, kind: ESDS, volume: PRD002, space: { unit: CYL, primary: 2000, secondary: 250 },
      data: { used_tracks: 24270, referenced: 2026-03-31 }, maximum_record: 240, created: 2022-04-16 }
  - { name: GL.CHART, kind: KSDS, volume: PRD002, space: { unit: CYL, primary: 10, secondary: 3 },
      data: { used_tracks: 105, referenced: 2026-03-31 }, key_length: 8, maximum_record: 160, created: 2020-10-01,
      index: { referenced: 2026-03-31 } }
  - { name: BANK.ACCOUNT.CLOSED, kind: KSDS, volume: SMS004, space: { unit: CYL, primary: 350, secondary: 45 },
      data: { used_tracks: 4140 }, key_length: 12, maximum_record: 300, storage_class: SCPROD, migrated: ML2,
      created: 2022-10-18 }

datasets:
  - { name: BANK.PROD.LOADLIB, volume: SMS001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 550, secondary: 70 }, used_pages: 74316, storage_class: SCPROD,
      management_class: MCSTD, created: 2023-07-17, referenced: 2026-03-31, changed: false, members: [{ name: BNKATM },
      { name: BNKBAL }, { name: BNKCUST }, { name: BNKFEE }, { name: BNKINT }, { name: BNKMENU }, { name: BNKOPEN },
      { name: BNKSTMT }, { name: BNKXFER }] }
  - name: BANK.PROD.COBOL
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 170, secondary: 40 }
    used_pages: 35868
    storage_class: SCPROD
    management_class: MCSTD
    created: 2021-06-08
    referenced: 2026-03-15
    changed: false
    data_class: DCSOURCE
    extents: [{ start: 111180, tracks: 2550 }, { start: 116235, tracks: 600 }]
    members:
      - name: BNKATM
        statistics: { version: 1, level: 2, created: 2021-09-03, changed: 2023-09-17, time: "12:12", lines: 1827, user: DEV1 }
      - name: BNKBAL
        statistics: { version: 1, level: 10, created: 2021-11-12, changed: 2022-03-25, time: "14:28", lines: 29, user: DEV1 }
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
        statistics: { version: 1, level: 10, created: 2021-06-28, changed: 2022-02-15, time: "16:38", lines: 1118, user: DEV2 }
      - name: BNKFEE
        statistics: { version: 1, level: 2, created: 2021-09-27, changed: 2022-11-10, time: "15:25", lines: 2196, user: DEV1 }
      - name: BNKINT
        statistics: { version: 1, level: 12, created: 2021-11-25, changed: 2023-02-21, time: "07:57", lines: 660, user: DEV2 }
      - name: BNKMENU
        statistics: { version: 1, level: 20, created: 2021-08-02, changed: 2025-03-18, time: "18:33", lines: 2372, user: DEV2 }
      - name: BNKOPEN
        statistics: { version: 1, level: 4, created: 2021-10-06, changed: 2025-03-09, time: "08:08", lines: 598, user: DEV1 }
      - name: BNKSTMT
        statistics: { version: 1, level: 4, created: 2021-10-11, changed: 2022-07-01, time: "10:06", lines: 986, user: DEV1 }
      - name: BNKXFER
        statistics: { version: 1, level: 21, created: 2021-06-16, changed: 2022-05-28, time: "14:01", lines: 1808, user: DEV2 }
  - name: BANK.PROD.COPYLIB
    volume: SMS001
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    space: { unit: CYL, primary: 10, secondary: 3 }
    used_pages: 648
    storage_class: SCPROD
    management_class: MCSTD
    created: 2021-04-03
    referenced: 2026-03-24
    changed: false
    data_class: DCSOURCE
    members:
      - name: ACCTREC
        statistics: { version: 1, level: 7, created: 2021-10-17, changed: 2023-06-09, time: "15:40", lines: 7, user: DEV2 }
        text: |2
                 01  ACCOUNT-RECORD.
                     05  AC-NUMBER           PIC X(12).
                     05  AC-CUSTOMER         PIC X(10).
                     05  AC-BRANCH           PIC 9(4).
                     05  AC-BALANCE          PIC S9(11)V99 COMP-3.
                     05  AC-OVERDRAFT        PIC S9(7)V99  COMP-3.
                     05  FILLER              PIC X(262).
      - name: CUSTREC
        statistics: { version: 1, level: 18, created: 2021-06-25, changed: 2022-09-26, time: "13:03", lines: 54, user: DEV2 }
      - name: TRANREC
        statistics: { version: 1, level: 0, created: 2021-06-20, changed: 2024-03-04, time: "17:44", lines: 43, user: DEV2 }
  - name: BANK.PROD.JCL
    volume: PRD002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 10, secondary: 3 }
    used_tracks: 45
    directory_blocks: 45
    created: 2023-08-11
    referenced: 2026-03-31
    changed: false
    members:
      - name: BNKINT
        statistics: { version: 1, level: 23, created: 2023-09-12, changed: 2026-03-24, time: "14:15", lines: 10, user: DEV2 }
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
        statistics: { version: 1, level: 12, created: 2024-01-09, changed: 2026-03-05, time: "08:46", lines: 7, user: OPER1 }
        text: |
          //BNKSTMT  JOB (BANK,0100),'STATEMENTS',CLASS=P,MSGCLASS=X
          //* AT A QUARTER'S END THE PRINT FILE NEEDS ITS SECONDARY.
          //PRINT    EXEC PGM=BNKSTMT
          //STEPLIB  DD DISP=SHR,DSN=BANK.PROD.LOADLIB
          //POSTINGS DD DISP=SHR,DSN=BANK.POSTINGS(0)
          //STMT     DD DISP=MOD,DSN=BANK.STMT.PRINT
          //SYSOUT   DD SYSOUT=*
      - name: DEFACCT
        statistics: { version: 1, level: 17, created: 2023-10-25, changed: 2024-12-31, time: "10:08", lines: 4, user: OPER1 }
        text: |2
            DEFINE CLUSTER (NAME(BANK.ACCOUNT) INDEXED KEYS(12 0) -
                   RECORDSIZE(300 300) SHAREOPTIONS(2 3) -
                   STORAGECLASS(SCRLS) CYLINDERS(1200 100) -
                   LOG(ALL) LOGSTREAMID(BANK.ACCOUNT.FWDLOG) BWO(TYPECICS))
  - { name: BANK.PROD.BMS, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 31, directory_blocks: 45, created: 2020-04-02,
      referenced: 2026-03-19, changed: false, members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.PROD.DBRMLIB, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 8, secondary: 2 }, used_tracks: 112, directory_blocks: 45, created: 2023-12-03,
      referenced: 2026-03-28, changed: false, members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }] }
  - name: BANK.CALENDAR
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 1, secondary: 1 }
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
  - { name: CARD.PROD.LOADLIB, volume: SMS002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_pages: 4068, storage_class: SCPROD,
      management_class: MCSTD, created: 2021-07-11, referenced: 2026-03-23, changed: false,
      extents: [{ start: 111180, tracks: 300 }, { start: 113910, tracks: 75 }], members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.PROD.COBOL, volume: SMS002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_pages: 1560, storage_class: SCPROD,
      management_class: MCSTD, created: 2020-10-08, referenced: 2026-03-31, changed: false, data_class: DCSOURCE,
      members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.PROD.JCL, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 28, directory_blocks: 45, created: 2020-12-09,
      referenced: 2026-03-28, changed: false, members: [{ name: CRDAUTH }, { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: LOAN.PROD.LOADLIB, volume: SMS002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 35, secondary: 5 }, used_pages: 2844, storage_class: SCPROD,
      management_class: MCSTD, created: 2022-02-15, referenced: 2026-03-31, changed: false, members: [{ name: LONACCR },
      { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.PROD.COBOL, volume: SMS002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_pages: 1524, storage_class: SCPROD,
      management_class: MCSTD, created: 2019-05-05, referenced: 2026-03-31, changed: false, data_class: DCSOURCE,
      members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.PROD.JCL, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 40, directory_blocks: 45, created: 2024-04-17,
      referenced: 2026-03-31, changed: false, members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: GL.PROD.LOADLIB, volume: SMS002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 80, secondary: 30 }, used_pages: 24156, storage_class: SCPROD,
      management_class: MCSTD, created: 2021-05-26, referenced: 2026-03-31, changed: false,
      extents: [{ start: 116595, tracks: 1200 }, { start: 120495, tracks: 450 }, { start: 123135, tracks: 450 }],
      members: [{ name: GLCLOSE }, { name: GLPOST }, { name: GLTRIAL }] }
  - { name: GL.PROD.COBOL, volume: SMS002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 20, secondary: 6 }, used_pages: 2868, storage_class: SCPROD,
      management_class: MCSTD, created: 2023-07-27, referenced: 2026-03-08, changed: false, data_class: DCSOURCE,
      members: [{ name: GLCLOSE }, { name: GLPOST }, { name: GLTRIAL }] }
  - { name: GL.PROD.JCL, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 22, directory_blocks: 45, created: 2022-09-21,
      referenced: 2026-03-12, changed: false, members: [{ name: GLCLOSE }, { name: GLPOST }, { name: GLTRIAL }] }

  # Extracts and interfaces.
  - name: BANK.ACCOUNT.UNLOAD
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 300
    blksize: 27900
    space: { unit: CYL, primary: 1050, secondary: 130 }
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
  - name: BANK.CUSTOMER.UNLOAD
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 600
    blksize: 27600
    space: { unit: CYL, primary: 680, secondary: 170 }
    used_tracks: 12338
    storage_class: SCPROD
    management_class: MCSTD
    created: 2019-12-04
    referenced: 2026-03-31
    changed: true
    extents: [{ start: 380895, tracks: 10200 }, { start: 395295, tracks: 2550 }]
    text: |
      0000731400  PERSONAL  SINCE 2003-02-10  BRANCH 0100
      0000731453  PERSONAL  SINCE 2007-03-11  BRANCH 0115
      0000731506  PERSONAL  SINCE 2011-04-12  BRANCH 0130
      0000731559  BUSINESS  SINCE 2015-05-13  BRANCH 0145
      0000731612  PERSONAL  SINCE 2019-06-14  BRANCH 0160
  - name: BANK.CLEARING.IN
    volume: SMS001
    dsorg: PS
    recfm: FB
    lrecl: 120
    blksize: 27960
    space: { unit: CYL, primary: 1200, secondary: 150 }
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
  - { name: BANK.SWIFT.MT940, volume: SMS003, dsorg: PS, recfm: VB, lrecl: 2048, blksize: 27998,
      space: { unit: CYL, primary: 70, secondary: 25 }, used_tracks: 1692, storage_class: SCPROD,
      management_class: MCSTD, created: 2022-06-10, referenced: 2026-03-16, changed: false,
      extents: [{ start: 111180, tracks: 1050 }, { start: 113940, tracks: 375 }, { start: 116715, tracks: 375 }] }
  - { name: BANK.AML.SCREEN, volume: SMS001, dsorg: PS, recfm: VB, lrecl: 1500, blksize: 27998,
      space: { unit: CYL, primary: 2300, secondary: 290 }, used_tracks: 19413, storage_class: SCPROD,
      management_class: MCSTD, created: 2021-03-21, referenced: 2026-03-31, changed: true }
  - { name: BANK.REG.Q4-2025, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 250, blksize: 27750,
      space: { unit: CYL, primary: 1300, secondary: 160 }, used_tracks: 11842, created: 2026-01-12,
      referenced: 2026-03-31, changed: true }
  - { name: CARD.EMBOSS.ORDERS, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 350, blksize: 27650,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_tracks: 417, created: 2025-03-29, referenced: 2026-03-31,
      changed: true,
      extents: [{ start: 112815, tracks: 300 }, { start: 115335, tracks: 75 }, { start: 118245, tracks: 75 }] }
  - { name: CARD.SETTLE.IN, volume: SMS002, dsorg: PS, recfm: VB, lrecl: 1014, blksize: 27998,
      space: { unit: CYL, primary: 700, secondary: 90 }, used_tracks: 5865, storage_class: SCPROD,
      management_class: MCSTD, created: 2020-02-18, referenced: 2026-03-31, changed: true }
  - name: CARD.DISPUTES
    volume: PRD002
    dsorg: PS
    recfm: FB
    lrecl: 500
    blksize: 27500
    space: { unit: CYL, primary: 350, secondary: 45 }
    used_tracks: 3500
    created: 2020-03-25
    referenced: 2026-03-31
    changed: true
    text: |
      D260114 ************2117 000060.90 EUR NOT RECEIVED   OPEN
      D260121 ************3030 000108.90 EUR CHARGED TWICE  REFUNDED
  - name: LOAN.ARREARS.REPORT
    volume: PRD002
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 150, secondary: 20 }
    used_tracks: 1520
    created: 2019-03-24
    referenced: 2026-03-31
    changed: true
    text: |
      1PLEX BANK            LOANS IN ARREARS AT 2026-03-31             PAGE    1
      0LOAN        DAYS LATE      OVERDUE
       L00007157          34       612.00
       L00007231          97     2,455.80
  - { name: LOAN.RISK.EXTRACT, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 800, blksize: 27200,
      space: { unit: CYL, primary: 1000, secondary: 120 }, used_tracks: 7482, storage_class: SCPROD,
      management_class: MCSTD, created: 2024-11-09, referenced: 2026-03-21, changed: false }
  - name: GL.TRIAL.BALANCE
    volume: PRD002
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 25, secondary: 8 }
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
  - { name: GL.FEED.BRANCHES, volume: PRD002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 900, secondary: 110 }, used_tracks: 8515, created: 2023-08-24,
      referenced: 2026-03-31, changed: true }

  # Extended format and encrypted; with EATTR OPT it may lie beyond cylinder 65,520 of an EAV.
  - { name: BANK.DWH.FEED, volume: EAV001, dsorg: PS, dsntype: EXTENDED, recfm: VB, lrecl: 4000, blksize: 27998,
      space: { unit: CYL, primary: 8400, secondary: 840 }, used_tracks: 63182, storage_class: SCDB2,
      created: 2023-05-02, referenced: 2026-03-23,
      changed: false, eattr: OPT, data_class: DCEXTENC, key_label: BANK.DATA.KEY01 }

  # Left behind by a conversion: on the volume, but in no catalog.
  - { name: BANK.CONV.WORK, volume: PRD002, cataloged: false, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 450, secondary: 55 }, used_tracks: 2897, created: 2024-09-14,
      referenced: 2024-09-15, changed: false }

  # Generations. DFSMShsm has taken the older ones.
  - { name: BANK.POSTINGS.G1412V00, volume: SMS001, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4375, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-21, referenced: 2026-03-22, changed: false }
  - { name: BANK.POSTINGS.G1413V00, volume: SMS002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4322, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-22, referenced: 2026-03-23, changed: false }
  - { name: BANK.POSTINGS.G1414V00, volume: SMS003, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4007, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-23, referenced: 2026-03-24, changed: false }
  - { name: BANK.POSTINGS.G1415V00, volume: SMS001, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 3778, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-24, referenced: 2026-03-25, changed: false }
  - name: BANK.POSTINGS.G1416V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 180
    blksize: 27900
    space: { unit: CYL, primary: 320, secondary: 40 }
    used_tracks: 4645
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-25
    referenced: 2026-03-26
    changed: false
    text: &postings |
      004100028817  CR 000000064.00 EUR  TRANSFER
      004100029128  DR 000000481.35 EUR  CARD PAYMENT
      004100029439  CR 000000898.70 EUR  INTEREST
      004100029750  DR 000001315.05 EUR  STANDING ORDER
      004100030061  CR 000001732.40 EUR  DEPOSIT
  - { name: BANK.POSTINGS.G1417V00, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4411, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-26, referenced: 2026-03-27, changed: false, text: *postings }
  - { name: BANK.POSTINGS.G1418V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4344, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-27, referenced: 2026-03-28, changed: false, text: *postings }
  - { name: BANK.POSTINGS.G1419V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 3842, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-28, referenced: 2026-03-29, changed: false, text: *postings }
  - { name: BANK.POSTINGS.G1420V00, volume: SMS003, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4608, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-29, referenced: 2026-03-30, changed: true, text: *postings }
  - { name: BANK.POSTINGS.G1421V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 180, blksize: 27900,
      space: { unit: CYL, primary: 320, secondary: 40 }, used_tracks: 4127, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true, text: *postings }
  - { name: CARD.AUTHLOG.G0731V00, volume: SMS003, migrated: ML2, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6548, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-02-09, referenced: 2026-02-10, changed: false }
  - { name: CARD.AUTHLOG.G0732V00, volume: SMS004, migrated: ML2, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6684, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-02-16, referenced: 2026-02-17, changed: false }
  - { name: CARD.AUTHLOG.G0733V00, volume: SMS003, migrated: ML1, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6519, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-02-23, referenced: 2026-02-24, changed: false }
  - { name: CARD.AUTHLOG.G0734V00, volume: SMS004, migrated: ML1, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 7280, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-02, referenced: 2026-03-03, changed: false }
  - { name: CARD.AUTHLOG.G0735V00, volume: SMS003, migrated: ML1, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 6551, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-09, referenced: 2026-03-10, changed: false }
  - name: CARD.AUTHLOG.G0736V00
    volume: SMS004
    dsorg: PS
    recfm: VB
    lrecl: 600
    blksize: 27998
    space: { unit: CYL, primary: 500, secondary: 60 }
    used_tracks: 6866
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-16
    referenced: 2026-03-17
    changed: false
    text: &authorizations |
      09:14:00 CARD ************1204 000012.90 EUR APPROVED
      09:15:11 CARD ************2117 000060.90 EUR APPROVED
      09:16:22 CARD ************3030 000108.90 EUR APPROVED
      09:17:33 CARD ************3943 000156.90 EUR DECLINED 51
      09:18:44 CARD ************4856 000204.90 EUR APPROVED
  - { name: CARD.AUTHLOG.G0737V00, volume: SMS003, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 7009, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-23, referenced: 2026-03-24, changed: false, text: *authorizations }
  - { name: CARD.AUTHLOG.G0738V00, volume: SMS004, dsorg: PS, recfm: VB, lrecl: 600, blksize: 27998,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 7249, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true, text: *authorizations }
  - { name: GL.JOURNAL.G0084V00, volume: SMS002, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 3419, storage_class: SCPROD,
      management_class: MCGDG, created: 2025-10-31, referenced: 2025-11-01, changed: false }
  - { name: GL.JOURNAL.G0085V00, volume: SMS002, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 3561, storage_class: SCPROD,
      management_class: MCGDG, created: 2025-11-30, referenced: 2025-12-01, changed: false }
  - { name: GL.JOURNAL.G0086V00, volume: SMS002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 4074, storage_class: SCPROD,
      management_class: MCGDG, created: 2025-12-30, referenced: 2025-12-31, changed: false }
  - { name: GL.JOURNAL.G0087V00, volume: SMS002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 280, secondary: 35 }, used_tracks: 3785, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-01-29, referenced: 2026-01-30, changed: false }
  - name: GL.JOURNAL.G0088V00
    volume: SMS002
    dsorg: PS
    recfm: FB
    lrecl: 240
    blksize: 27840
    space: { unit: CYL, primary: 280, secondary: 35 }
    used_tracks: 3589
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-02-28
    referenced: 2026-03-01
    changed: false
    text: &journal |
      J0001 1100 CUSTOMER DEPOSITS   CR 0001250400.00
      J0001 1000 CASH AND CLEARING   DR 0001250400.00
      J0002 6100 SALARIES            DR 0000918230.00
      J0002 1000 CASH AND CLEARING   CR 0000918230.00
  - { name: GL.JOURNAL.G0089V00, volume: SMS002, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840, space: { unit: CYL,
      primary: 280, secondary: 35 }, used_tracks: 4016, storage_class: SCPROD, management_class: MCGDG,
      created: 2026-03-30, referenced: 2026-03-31, changed: true, text: *journal }
  - { name: LOAN.ACCRUAL.G0209V00, volume: SMS001, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 160, blksize: 27840,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1085, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-02, referenced: 2026-03-03, changed: false }
  - name: LOAN.ACCRUAL.G0210V00
    volume: SMS004
    dsorg: PS
    recfm: FB
    lrecl: 160
    blksize: 27840
    space: { unit: CYL, primary: 90, secondary: 10 }
    used_tracks: 1121
    storage_class: SCPROD
    management_class: MCGDG
    created: 2026-03-09
    referenced: 2026-03-10
    changed: false
    text: &accruals |
      L00007120  PRINCIPAL 000018000.00  RATE 03.00  ACCRUED 00011.40
      L00007157  PRINCIPAL 000059500.00  RATE 04.25  ACCRUED 00040.40
      L00007194  PRINCIPAL 000101000.00  RATE 05.50  ACCRUED 00069.40
      L00007231  PRINCIPAL 000142500.00  RATE 03.75  ACCRUED 00098.40
  - { name: LOAN.ACCRUAL.G0211V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 160, blksize: 27840,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1072, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-16, referenced: 2026-03-17, changed: false, text: *accruals }
  - { name: LOAN.ACCRUAL.G0212V00, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 160, blksize: 27840,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1234, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-23, referenced: 2026-03-24, changed: false, text: *accruals }
  - { name: LOAN.ACCRUAL.G0213V00, volume: SMS001, dsorg: PS, recfm: FB, lrecl: 160, blksize: 27840,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1184, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true, text: *accruals }

  # The vault copies, on tape.
  - { name: BANK.VAULT.FEB2026, volume: V00417, dsorg: PS, recfm: U, blksize: 32760, expires: 2036-02-28 }
  - { name: BANK.VAULT.JAN2026, volume: V00409, dsorg: PS, recfm: U, blksize: 32760, expires: 2036-01-28 }

  # On the last 3380, where a track holds less; on a volume that is offline; and on one that is not mounted.
  - name: BANK.LEGACY.PASSBOOK
    volume: OLD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 23440
    space: { unit: CYL, primary: 490, secondary: 60 }
    used_tracks: 3563
    created: 1994-05-18
    referenced: 2024-06-19
    changed: false
    expires: 1999.365
    text: |
      004100028817 BOOK 01 LINE 12 00000300.00
      004100029128 BOOK 02 LINE 15 00000710.00
      004100029439 BOOK 03 LINE 18 00001120.00
      004100029750 BOOK 04 LINE 21 00001530.00
      004100030061 BOOK 05 LINE 24 00001940.00
  - name: BANK.LEGACY.CHEQUES
    volume: OLD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 23440
    space: { unit: CYL, primary: 300, secondary: 40 }
    used_tracks: 2640
    created: 1996-02-10
    referenced: 2024-02-08
    changed: false
    expires: 1999.365
    text: |
      004100028817 100231 00000045.00 980114 PAID
      004100029128 100248 00000165.00 980214 PAID
      004100029439 100265 00000285.00 980314 PAID
      004100029750 100282 00000405.00 980414 PAID
      004100030061 100299 00000525.00 980514 PAID
  - name: BANK.LEGACY.SORTCODE
    volume: OLD001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 23440
    space: { unit: CYL, primary: 12, secondary: 4 }
    used_tracks: 126
    created: 1991-01-10
    referenced: 2025-08-10
    changed: false
    expires: 1999.365
    text: |
      410100 BR0100
      410115 BR0115
      410120 BR0120
      410130 BR0130
  - { name: LOAN.DEEDS.IMAGES, volume: OFF001, dsorg: PS, recfm: VB, lrecl: 27994, blksize: 27998,
      space: { unit: CYL, primary: 1900, secondary: 240 }, used_tracks: 12687, created: 2024-02-10,
      referenced: 2026-03-12, changed: false }
  - { name: LOAN.DEEDS.INDEX, volume: OFF001, dsorg: PS, recfm: FB, lrecl: 120, blksize: 27960,
      space: { unit: CYL, primary: 35, secondary: 5 }, used_tracks: 329, created: 2024-07-10, referenced: 2026-03-12,
      changed: false }
  - { name: GL.AUDIT.Y2022, volume: MNT001, dsorg: PS, recfm: FB, lrecl: 240, blksize: 27840,
      space: { unit: CYL, primary: 1400, secondary: 180 }, used_tracks: 8483, created: 2023-02-06,
      referenced: 2023-06-30, changed: false }

gdgs:
  - { name: BANK.POSTINGS, limit: 10, scratch: true, empty: false, created: 2021-03-01 }
  - { name: CARD.AUTHLOG, limit: 8, scratch: true, empty: false, created: 2021-03-01 }
  - { name: GL.JOURNAL, limit: 24, scratch: true, empty: false, created: 2021-03-01 }
  - { name: LOAN.ACCRUAL, limit: 5, scratch: true, empty: false, created: 2021-03-01 }
