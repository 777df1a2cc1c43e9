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
    created: 2021-06-19
    referenced: 2026-03-31
    members:
      - name: DASDRPT
        statistics: { version: 1, level: 15, created: 2021-10-11, changed: 2022-05-07, time: "16:04", lines: 5, user: OPER1 }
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
    created: 2020-02-19
    referenced: 2026-03-31
    members:
      - name: DASDRPT
        statistics: { version: 1, level: 8, created: 2020-03-25, changed: 2021-01-08, time: "09:06", lines: 15, user: STGADM1 }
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
        statistics: { version: 1, level: 14, created: 2020-03-31, changed: 2022-08-12, time: "08:26", lines: 56, user: STGADM1 }
      - name: WHOHAS
        statistics: { version: 1, level: 0, created: 2020-04-21, changed: 2020-07-17, time: "08:22", lines: 12, user: STGADM1 }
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
    created: 2019-03-27
    referenced: 2026-03-31
    members:
      - name: DCOLLECT
        statistics: { version: 1, level: 22, created: 2019-05-29, changed: 2025-08-04, time: "12:58", lines: 7, user: STGADM1 }
        text: |
          //OPSDCOLL JOB (OPS),'DCOLLECT',CLASS=A,MSGCLASS=X
          //COLLECT  EXEC PGM=IDCAMS
          //DCOUT    DD DISP=OLD,DSN=OPS.DCOLLECT.DATA
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DCOLLECT OUTFILE(DCOUT) VOLUMES(*) MIGRATEDATA
          /*
      - name: DEFRAG
        statistics: { version: 1, level: 17, created: 2019-08-13, changed: 2019-09-24, time: "08:46", lines: 7, user: STGADM1 }
        text: |
          //OPSDEFRG JOB (OPS),'DEFRAG',CLASS=A,MSGCLASS=X
          //* GATHERS A VOLUME'S FREE SPACE. DATA SETS IN USE STAY WHERE THEY ARE.
          //DEFRAG   EXEC PGM=ADRDSSU
          //SYSPRINT DD SYSOUT=*
          //SYSIN    DD *
            DEFRAG DYNAM(PRD003)
          /*
      - name: LISTCAT
        statistics: { version: 1, level: 22, created: 2019-06-24, changed: 2024-08-19, time: "11:15", lines: 7, user: STGADM1 }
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
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 12, directory_blocks: 45, created: 2023-02-11,
      referenced: 2026-03-31, members: [{ name: ISR@PRIM }, { name: OPSMENU }, { name: OPSSHIFT }] }
  - { name: OPS.DCOLLECT.DATA, volume: PRD002, dsorg: PS, recfm: VB, lrecl: 932, blksize: 27998,
      space: { unit: CYL, primary: 70, secondary: 20 }, used_tracks: 1609, created: 2025-02-15, referenced: 2026-03-15,
      extents: [{ start: 108180, tracks: 1050 }, { start: 111600, tracks: 300 }, { start: 113550, tracks: 300 }] }
  - { name: OPS.LISTCAT.REPORT, volume: PRD002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 20, secondary: 6 }, used_tracks: 250, created: 2025-01-09, referenced: 2026-03-31 }

  # Test copies of the applications.
  - { name: PAY.TEST.LOADLIB, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 95, secondary: 10 }, used_pages: 6132, storage_class: SCDEV,
      management_class: MCUSER, created: 2019-12-31, referenced: 2026-03-10, members: [{ name: PAYCALC },
      { name: PAYPENS }, { name: PAYTAX }] }
  - { name: PAY.TEST.COBOL, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 5, secondary: 5 }, used_pages: 2532, storage_class: SCDEV, management_class: MCUSER,
      created: 2025-05-23, referenced: 2026-03-31,
      extents: [{ start: 37050, tracks: 75 }, { start: 37695, tracks: 75 }, { start: 38490, tracks: 75 }],
      members: [{ name: PAYCALC }, { name: PAYPENS }, { name: PAYTAX }] }
  - { name: PAY.TEST.JCL, volume: DEV001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 67, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2023-08-26, referenced: 2026-03-31, members: [{ name: PAYCALC },
      { name: PAYPENS }, { name: PAYTAX }] }
  - { name: PAY.TEST.DATA, volume: DEV002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 500, secondary: 60 }, used_tracks: 4185, storage_class: SCDEV,
      management_class: MCUSER, created: 2021-09-21, referenced: 2026-03-18 }
  - { name: BANK.TEST.LOADLIB, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 25, secondary: 5 }, used_pages: 5064, storage_class: SCDEV,
      management_class: MCUSER, created: 2020-08-01, referenced: 2026-03-14,
      extents: [{ start: 37050, tracks: 375 }, { start: 37845, tracks: 75 }], members: [{ name: BNKBAL },
      { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.TEST.COBOL, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_pages: 1920, storage_class: SCDEV,
      management_class: MCUSER, created: 2020-12-25, referenced: 2026-03-30, members: [{ name: BNKBAL },
      { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.TEST.JCL, volume: DEV001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 32, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2019-11-12, referenced: 2026-03-31, members: [{ name: BNKBAL },
      { name: BNKFEE }, { name: BNKXFER }] }
  - { name: BANK.TEST.DATA, volume: DEV002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 800, secondary: 100 }, used_tracks: 11176, storage_class: SCDEV,
      management_class: MCUSER, created: 2024-11-29, referenced: 2026-03-31 }
  - { name: CARD.TEST.LOADLIB, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 25, secondary: 5 }, used_pages: 4992, storage_class: SCDEV,
      management_class: MCUSER, created: 2021-03-30, referenced: 2026-03-31,
      extents: [{ start: 38805, tracks: 375 }, { start: 40110, tracks: 75 }], members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.TEST.COBOL, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 25, secondary: 8 }, used_pages: 3936, storage_class: SCDEV,
      management_class: MCUSER, created: 2022-07-02, referenced: 2026-03-17, members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.TEST.JCL, volume: DEV002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 25, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2025-04-25, referenced: 2026-03-05, members: [{ name: CRDAUTH },
      { name: CRDISSUE }, { name: CRDSETTL }] }
  - { name: CARD.TEST.DATA, volume: DEV001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 1150, secondary: 140 }, used_tracks: 14091, storage_class: SCDEV,
      management_class: MCUSER, created: 2024-07-18, referenced: 2026-03-31 }
  - { name: LOAN.TEST.LOADLIB, volume: DEV002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_pages: 4956, storage_class: SCDEV,
      management_class: MCUSER, created: 2020-08-10, referenced: 2026-03-31,
      extents: [{ start: 38805, tracks: 300 }, { start: 39945, tracks: 75 }, { start: 40965, tracks: 75 }],
      members: [{ name: LONACCR }, { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.TEST.COBOL, volume: DEV001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: CYL, primary: 15, secondary: 5 }, used_pages: 2280, storage_class: SCDEV,
      management_class: MCUSER, created: 2020-10-22, referenced: 2026-03-06, members: [{ name: LONACCR },
      { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.TEST.JCL, volume: DEV002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 21, directory_blocks: 45, storage_class: SCDEV,
      management_class: MCUSER, created: 2022-01-12, referenced: 2026-03-29, members: [{ name: LONACCR },
      { name: LONQUOTE }, { name: LONREPAY }] }
  - { name: LOAN.TEST.DATA, volume: DEV001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 800, secondary: 100 }, used_tracks: 4407, storage_class: SCDEV,
      management_class: MCUSER, created: 2019-09-05, referenced: 2026-03-14 }

  # Users. What they leave alone for a month is migrated.
  - { name: OPER1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 7, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-02-01, referenced: 2026-03-31, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: OPER1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 39, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-03-22, referenced: 2026-03-31, members_known: false }
  - { name: OPER1.SYSLOG.EXTRACT, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 120, secondary: 15 }, used_tracks: 1665, storage_class: SCTSO,
      management_class: MCUSER, created: 2026-03-06, referenced: 2026-03-20 }
  - { name: OPER2.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 14, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-02-10, referenced: 2026-03-30, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: OPER2.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 30, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-05-30, referenced: 2026-03-25, members_known: false }
  - { name: OPER2.NOTES, volume: TSO002, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 62, storage_class: SCTSO, management_class: MCUSER,
      created: 2024-03-10, referenced: 2025-12-26 }
  - { name: STGADM1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 9, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-07-13, referenced: 2026-03-27, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: STGADM1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_tracks: 11, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-07-17, referenced: 2026-03-19, members_known: false }
  - { name: STGADM1.EXEC, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 68, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-07-16, referenced: 2026-03-12, members_known: false }
  - { name: STGADM1.ACS.SOURCE, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 19, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-12-24, referenced: 2026-03-31, members: [{ name: DATACLAS },
      { name: MGMTCLAS }, { name: STORCLAS }, { name: STORGRP }] }
  - { name: STGADM1.DCOLLECT.MARCH, volume: TSO001, dsorg: PS, recfm: VB, lrecl: 932, blksize: 27998,
      space: { unit: CYL, primary: 210, secondary: 25 }, used_tracks: 2578, storage_class: SCTSO,
      management_class: MCUSER, created: 2026-03-28, referenced: 2026-03-28 }
  - { name: STGADM1.VTOC.LISTING, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 200, secondary: 25 }, used_tracks: 2227, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-11-01, referenced: 2026-03-31 }
  - { name: SYSPRG1.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 7, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-12-12, referenced: 2026-03-22, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: SYSPRG1.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 58, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-05-19, referenced: 2026-03-08, members_known: false }
  - { name: SYSPRG1.EXEC, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 35, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-06-10, referenced: 2026-03-31, members_known: false }
  - { name: SYSPRG1.SMPE.OUTPUT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 70, secondary: 10 }, used_tracks: 815, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-05-12, referenced: 2026-03-31 }
  - { name: SYSPRG1.IPCS.PRINT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 120, secondary: 15 }, used_tracks: 1157, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-04-10, referenced: 2026-03-17 }
  - { name: SYSPRG1.PARMLIB.BACKUP, volume: TSO002, migrated: ML2, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 20, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-05-30, referenced: 2025-08-20, members_known: false }
  - { name: DEV1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 13, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-02-07, referenced: 2026-03-25, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: DEV1.JCL, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_tracks: 24, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-05-24, referenced: 2026-03-09, members_known: false }
  - { name: DEV1.COBOL, volume: TSO001, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_pages: 348, storage_class: SCTSO, management_class: MCUSER,
      created: 2020-08-09, referenced: 2026-03-27, members_known: false }
  - { name: DEV1.LOAD, volume: TSO001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_pages: 288, storage_class: SCTSO, management_class: MCUSER,
      created: 2020-06-07, referenced: 2026-03-15, members: [{ name: TRYOUT }] }
  - { name: DEV1.LISTING, volume: TSO001, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 130, secondary: 15 }, used_tracks: 1753, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-07-29, referenced: 2026-03-21 }
  - { name: DEV1.TEST.DATA, volume: TSO001, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 150, secondary: 20 }, used_tracks: 1741, storage_class: SCTSO,
      management_class: MCUSER, created: 2020-07-22, referenced: 2025-11-08 }
  - { name: DEV1.$TEMP, volume: TSO001, migrated: ML2, dsorg: PS, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_tracks: 53, storage_class: SCTSO, management_class: MCUSER,
      created: 2020-06-22, referenced: 2025-08-15 }
  - { name: DEV2.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 6, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2022-10-25, referenced: 2026-03-26, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: DEV2.JCL, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 30, secondary: 5 }, used_tracks: 14, directory_blocks: 45, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-02-28, referenced: 2026-03-20, members_known: false }
  - { name: DEV2.COBOL, volume: TSO002, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: TRK, primary: 45, secondary: 5 }, used_pages: 456, storage_class: SCTSO, management_class: MCUSER,
      created: 2022-12-13, referenced: 2026-03-16, members_known: false }
  - { name: DEV2.LOAD, volume: TSO002, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 5, secondary: 1 }, used_pages: 660, storage_class: SCTSO, management_class: MCUSER,
      created: 2022-10-27, referenced: 2026-03-29, members: [{ name: TRYOUT }] }
  - { name: DEV2.SPUFI.OUT, volume: TSO002, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 70, secondary: 10 }, used_tracks: 673, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-04-26, referenced: 2026-03-06 }
  - { name: DEV2.TEST.DATA, volume: TSO002, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 70, secondary: 10 }, used_tracks: 842, storage_class: SCTSO,
      management_class: MCUSER, created: 2023-03-01, referenced: 2026-03-28 }
  - { name: AUDIT1.ISPF.ISPPROF, volume: TSO001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 11, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-06-29, referenced: 2026-03-29, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
  - { name: AUDIT1.RACF.REPORT, volume: TSO001, migrated: ML1, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 150, secondary: 20 }, used_tracks: 1461, storage_class: SCTSO,
      management_class: MCUSER, created: 2021-11-04, referenced: 2025-12-07 }
  - { name: AUDIT1.SAMPLE.Y2025, volume: TSO001, dsorg: PS, recfm: FB, lrecl: 300, blksize: 27900,
      space: { unit: CYL, primary: 85, secondary: 10 }, used_tracks: 843, storage_class: SCTSO,
      management_class: MCUSER, created: 2026-03-22, referenced: 2026-03-22 }
  - { name: GUEST.ISPF.ISPPROF, volume: TSO002, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15, secondary: 5 }, used_tracks: 11, directory_blocks: 10, storage_class: SCTSO,
      management_class: MCUSER, created: 2024-11-09, referenced: 2026-03-27, members: [{ name: ISPPROF },
      { name: ISREDIT }, { name: ISRPROF }] }
