# What belongs to operations, to development and to each TSO user.

datasets:
  # DASDRPT is in both libraries of OPER1's SYSEXEC. The old private copy comes first, so it wins.
  - name: OPER1.EXEC
    volume: TSO001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    used_tracks: 3
    directory_blocks: 10
    storage_class: SCTSO
    management_class: MCUSER
    created: 2022-07-26
    referenced: 2026-03-31
    changed: false
    members:
      - name: DASDRPT
        statistics: { version: 1, level: 0, created: 2022-10-15, changed: 2026-01-23, time: "15:02", lines: 5, user: OPER1 }
        text: |
          /* REXX: how full is a data set?  A private copy of version 1.      */
          parse upper arg name
          if listdsi("'"name"'") = 0 then say name sysvolume sysalloc sysused
          else say name sysmsglvl2
          exit 0
  - name: OPS.EXEC
    volume: PRD002
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    used_tracks: 19
    directory_blocks: 45
    created: 2021-08-12
    referenced: 2026-03-31
    changed: false
    members:
      - name: DASDRPT
        statistics: { version: 1, level: 18, created: 2021-09-26, changed: 2024-10-25, time: "12:26", lines: 15, user: STGADM1 }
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
        statistics: { version: 1, level: 10, created: 2022-01-13, changed: 2022-11-28, time: "18:48", lines: 34, user: STGADM1 }
      - name: WHOHAS
        statistics: { version: 1, level: 21, created: 2021-08-12, changed: 2024-05-22, time: "10:27", lines: 12, user: STGADM1 }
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
    used_tracks: 22
    directory_blocks: 45
    created: 2020-12-08
    referenced: 2026-03-31
    changed: false
    members:
      - name: DCOLLECT
        statistics: { version: 1, level: 13, created: 2021-02-28, changed: 2024-02-12, time: "13:20", lines: 7, user: STGADM1 }
        text: |
          //OPSDCOLL JOB (OPS),'DCOLLECT',CLASS=A,MSGCLASS=X
          //COLLECT  EXEC PGM=IDCAMS
          //DCOUT    DD DISP=OLD,DSN=OPS.DCOLLECT.DATA
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DCOLLECT OUTFILE(DCOUT) VOLUMES(*) MIGRATEDATA
          /*
      - name: DEFRAG
        statistics: { version: 1, level: 7, created: 2021-02-14, changed: 2022-01-11, time: "11:26", lines: 7, user: STGADM1 }
        text: |
          //OPSDEFRG JOB (OPS),'DEFRAG',CLASS=A,MSGCLASS=X
          //* GATHERS A VOLUME'S FREE SPACE. DATA SETS IN USE STAY WHERE THEY ARE.
          //DEFRAG   EXEC PGM=ADRDSSU
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DEFRAG DYNAM(PRD003)
          /*
      - name: LISTCAT
        statistics: { version: 1, level: 19, created: 2021-02-23, changed: 2022-10-28, time: "14:57", lines: 7, user: STGADM1 }
        text: |
          //OPSLISTC JOB (OPS),'LISTCAT',CLASS=A,MSGCLASS=X
          //LIST     EXEC PGM=IDCAMS
          //SYSPRINT DD DISP=OLD,DSN=OPS.LISTCAT.REPORT
          //SYSIN    DD *
            LISTCAT LEVEL(PAY) ALL
            LISTCAT LEVEL(BANK) ALL
          /*
  - name: OPER1.HANDOVER
    volume: TSO001
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 1, secondary: 1 }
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
  - { name: OPS.PANELS, volume: PRD002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 12, directory_blocks: 45, created: 2024-02-06,
      referenced: 2026-03-31, changed: false, members: [{ name: ISR@PRIM }, { name: OPSMENU }, { name: OPSSHIFT }] }
  - { name: OPS.DCOLLECT.DATA, volume: PRD002, dsorg: PS, recfm: VB, lrecl: 932, blksize: 27998,
      space: { unit: CYL, primary: 110, secondary: 15 }, used_tracks: 1085, created: 2021-10-11,
      referenced: 2026-03-20, changed: false }
  - { name: OPS.LISTCAT.REPORT, volume: PRD002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_tracks: 273, created: 2023-04-01, referenced: 2026-03-05,
      changed: false,
      extents: [{ start: 108180, tracks: 225 }, { start: 109500, tracks: 75 }] }

  # Test copies of the applications.
  - { name: PAY.TEST.LOADLIB, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 80, secondary: 20 }, used_pages: 16788, storage_class: SCDEV,
      management_class: MCUSER, created: 2025-04-27, referenced: 2026-03-29, changed: false,
      extents: [{ start: 38535, tracks: 1200 }, { start: 40020, tracks: 300 }], members: [{ name: PAYCALC },
      { name: PAYPENS }, { name: PAYTAX }] }
  - { name: PAY.TEST.COBOL, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 35, secondary: 5 }, used_pages: 4044, storage_class: SCDEV,
      management_class: MCUSER, created: 2020-11-22, referenced: 2026-03-15,
      changed: false, members: [{ name: PAYCALC },
      { name: PAYPENS }, { name: PAYTAX }] }
  - { name: PAY.TEST.JCL, volume: DEV001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 32, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2024-08-25, referenced: 2026-03-14,
      changed: false, members: [{ name: PAYCALC },
      { name: PAYPENS }, { name: PAYTAX }] }
  - name: PAY.TEST.DATA
    volume: DEV002
    dsorg: PS
    recfm: FB
    lrecl: 300
    blksize: 27900
    space: { unit: CYL, primary: 500, secondary: 60 }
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
  - { name: BANK.TEST.LOADLIB, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_pages: 5280, storage_class: SCDEV,
      management_class: MCUSER, created: 2023-03-18, referenced: 2026-03-25, changed: false,
      extents: [{ start: 40035, tracks: 300 }, { start: 41280, tracks: 75 }, { start: 41730, tracks: 75 }],
      members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.TEST.COBOL, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_pages: 4308, storage_class: SCDEV,
      management_class: MCUSER, created: 2025-02-23, referenced: 2026-03-31, changed: false,
      extents: [{ start: 37050, tracks: 225 }, { start: 38385, tracks: 75 }, { start: 39570, tracks: 75 }],
      members: [{ name: BNKBAL }, { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.TEST.JCL, volume: DEV001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 24, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2023-08-20, referenced: 2026-03-06, changed: false, members: [{ name: BNKBAL },
      { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.TEST.DATA, volume: DEV002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 750, secondary: 95 }, used_tracks: 9569, storage_class: SCDEV,
      management_class: MCUSER, created: 2024-07-06, referenced: 2026-03-31, changed: true }
  - { name: CARD.TEST.LOADLIB, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 170, secondary: 20 }, used_pages: 11292, storage_class: SCDEV,
      management_class: MCUSER, created: 2022-05-02, referenced: 2026-03-31,
      changed: false, members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.TEST.COBOL, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_pages: 4284, storage_class: SCDEV,
      management_class: MCUSER, created: 2024-04-29, referenced: 2026-03-31, changed: false,
      extents: [{ start: 37050, tracks: 300 }, { start: 37980, tracks: 75 }], members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.TEST.JCL, volume: DEV001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 26, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2019-08-21, referenced: 2026-03-13,
      changed: false, members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.TEST.DATA, volume: DEV001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 850, secondary: 110 }, used_tracks: 6809, storage_class: SCDEV,
      management_class: MCUSER, created: 2022-10-08, referenced: 2026-03-31, changed: true }
  - { name: LOAN.TEST.LOADLIB, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 170, secondary: 20 }, used_pages: 14556, storage_class: SCDEV,
      management_class: MCUSER, created: 2023-10-06, referenced: 2026-03-09,
      changed: false, members: [{ name: LONACCR },
      { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.TEST.COBOL, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_pages: 1656, storage_class: SCDEV,
      management_class: MCUSER, created: 2019-06-08, referenced: 2026-03-31,
      changed: false, members: [{ name: LONACCR },
      { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.TEST.JCL, volume: DEV002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 42, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2021-02-22, referenced: 2026-03-31,
      changed: false, members: [{ name: LONACCR },
      { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.TEST.DATA, volume: DEV001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 800, secondary: 100 }, used_tracks: 7378, storage_class: SCDEV,
      management_class: MCUSER, created: 2021-07-19, referenced: 2026-03-31, changed: true }

  # Users. What they leave alone for a month is migrated.
  - { name: OPER1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 13, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-11-11, referenced: 2026-03-31,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: OPER1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 24, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-01-23, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: OPER1.SYSLOG.EXTRACT, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 260, secondary: 30 }, used_tracks: 1576, storage_class: SCTSO,
      management_class: MCUSER, created: 2026-03-07, referenced: 2026-03-31, changed: true }
  - { name: OPER2.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 7, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-10-29, referenced: 2026-03-24,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: OPER2.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 33, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-03-27, referenced: 2026-03-17, changed: false, members_known: false }
  - { name: OPER2.NOTES, volume: TSO002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 30, storage_class: SCTSO, management_class: MCUSER,
      created: 2024-01-27, referenced: 2026-02-01, changed: false }
  - { name: STGADM1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 9, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-06-21, referenced: 2026-03-25,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: STGADM1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_tracks: 13, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-11-15, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: STGADM1.EXEC, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 23, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-08-15, referenced: 2026-03-21, changed: false, members_known: false }
  - { name: STGADM1.ACS.SOURCE, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 16, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-11-19, referenced: 2026-03-31,
      changed: false, members: [{ name: DATACLAS },
      { name: MGMTCLAS }, { name: STORCLAS }, { name: STORGRP }] }
  - { name: STGADM1.DCOLLECT.MARCH, volume: TSO001, dsorg: PS, recfm: VB, lrecl: 932, blksize: 27998,
      space: { unit: CYL, primary: 160, secondary: 20 }, used_tracks: 1143, storage_class: SCTSO,
      management_class: MCUSER, created: 2026-03-23, referenced: 2026-03-31, changed: true }
  - { name: STGADM1.VTOC.LISTING, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 110, secondary: 15 }, used_tracks: 1557, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-08-29, referenced: 2026-03-31, changed: true }
  - { name: SYSPRG1.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 6, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-03-07, referenced: 2026-03-29,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: SYSPRG1.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 24, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-04-15, referenced: 2026-03-11, changed: false, members_known: false }
  - { name: SYSPRG1.EXEC, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 52, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-06-27, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYSPRG1.SMPE.OUTPUT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 501, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-06-09, referenced: 2026-03-31, changed: true }
  - { name: SYSPRG1.IPCS.PRINT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 492, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-09-06, referenced: 2026-03-31, changed: true }
  - { name: SYSPRG1.PARMLIB.BACKUP, volume: TSO002, migrated: ML2, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_tracks: 27, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-05-19, referenced: 2025-07-10, changed: false, members_known: false }
  - { name: DEV1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 9, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-04-14, referenced: 2026-03-26,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: DEV1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_tracks: 19, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-06-24, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: DEV1.COBOL, volume: TSO001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_pages: 732, storage_class: SCTSO, management_class: MCUSER,
      created: 2022-07-10, referenced: 2026-03-31, changed: false, members_known: false }
  - { name: DEV1.LOAD, volume: TSO001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_pages: 132, storage_class: SCTSO, management_class: MCUSER,
      created: 2022-09-04, referenced: 2026-03-25, changed: false, members: [{ name: TRYOUT }] }
  - { name: DEV1.LISTING, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 110, secondary: 15 }, used_tracks: 1472, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-08-25, referenced: 2026-03-31, changed: true }
  - { name: DEV1.TEST.DATA, volume: TSO001, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 529, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-10-05, referenced: 2025-12-05, changed: false }
  - { name: DEV1.$TEMP, volume: TSO001, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 23, storage_class: SCTSO, management_class: MCUSER,
      created: 2022-06-18, referenced: 2025-09-08, changed: false }
  - { name: DEV2.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 13, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-03-10, referenced: 2026-03-28,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: DEV2.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 32, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-08-20, referenced: 2026-03-27, changed: false, members_known: false }
  - { name: DEV2.COBOL, volume: TSO002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_pages: 456, storage_class: SCTSO, management_class: MCUSER,
      created: 2023-05-06, referenced: 2026-03-20, changed: false, members_known: false }
  - { name: DEV2.LOAD, volume: TSO002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_pages: 204, storage_class: SCTSO, management_class: MCUSER,
      created: 2023-08-08, referenced: 2026-03-18, changed: false, members: [{ name: TRYOUT }] }
  - { name: DEV2.SPUFI.OUT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 95, secondary: 10 }, used_tracks: 716, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-07-15, referenced: 2026-03-31, changed: true }
  - { name: DEV2.TEST.DATA, volume: TSO002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 747, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-08-25, referenced: 2026-03-31, changed: true }
  - { name: AUDIT1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 8, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-08-19, referenced: 2026-03-29,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: AUDIT1.RACF.REPORT, volume: TSO001, migrated: ML1, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 90, secondary: 10 }, used_tracks: 1217, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-11-08, referenced: 2025-12-14, changed: false }
  - { name: AUDIT1.SAMPLE.Y2025, volume: TSO001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 110, secondary: 15 }, used_tracks: 1096, storage_class: SCTSO,
      management_class: MCUSER, created: 2026-03-20, referenced: 2026-03-31, changed: true }
  - { name: GUEST.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 13, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-01-05, referenced: 2026-03-30,
      changed: false, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
