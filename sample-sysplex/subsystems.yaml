# The libraries and system data sets of CICS and Db2.

datasets:
  - { name: CICS.TS61.SDFHAUTH, volume: CIC001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 45, secondary: 5 }, used_pages: 4992, created: 2025-05-10, referenced: 2026-03-31,
      changed: false,
      members: [{ name: DFHKETCB }, { name: DFHSIP }, { name: DFHSIT }] }
  - { name: CICS.TS61.SDFHLOAD, volume: CIC001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 260, secondary: 30 }, used_pages: 18216, created: 2025-05-10,
      referenced: 2026-03-05, changed: false, members: [{ name: DFHCSDUP }, { name: DFHEDAP }, { name: DFHEMTP }] }
  - { name: CICS.TS61.SDFHLINK, volume: CIC001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 35, directory_blocks: 45, created: 2025-05-10,
      referenced: 2026-03-26, changed: false, members_known: false }
  - { name: CICS.TS61.SDFHCOB, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 12, secondary: 4 }, used_tracks: 64, directory_blocks: 45, created: 2025-05-10,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: CICS.TS61.SDFHMAC, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 55, secondary: 5 }, used_tracks: 340, directory_blocks: 180, created: 2025-05-10,
      referenced: 2026-03-21, changed: false, members_known: false }
  - { name: CICS.TS61.SDFHSAMP, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 70, secondary: 10 }, used_tracks: 450, directory_blocks: 180, created: 2025-05-10,
      referenced: 2026-03-31, changed: false, members_known: false }
  - name: CICS.SYSIN
    volume: CIC001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: TRK, primary: 15, secondary: 5 }
    used_tracks: 3
    directory_blocks: 10
    created: 2021-09-18
    referenced: 2026-03-31
    changed: false
    members:
      - name: CICSA1
        statistics: { version: 1, level: 2, created: 2022-01-20, changed: 2023-10-15, time: "15:47", lines: 7, user: SYSPRG1 }
        text: |
          APPLID=CICSA1,
          SYSIDNT=CIA1,
          GRPLIST=(DFHLIST,BANKLIST),
          RLS=YES,
          DB2CONN=YES,
          MXT=250,
          .END
      - name: CICSB1
        statistics: { version: 1, level: 2, created: 2021-12-13, changed: 2023-06-22, time: "11:21", lines: 7, user: SYSPRG1 }
        text: |
          APPLID=CICSB1,
          SYSIDNT=CIB1,
          GRPLIST=(DFHLIST,BANKLIST),
          RLS=YES,
          DB2CONN=YES,
          MXT=250,
          .END
      - name: CICSC1
        statistics: { version: 1, level: 24, created: 2022-03-20, changed: 2022-03-29, time: "13:51", lines: 7, user: SYSPRG1 }
        text: |
          APPLID=CICSC1,
          SYSIDNT=CIC1,
          GRPLIST=(DFHLIST,BANKLIST),
          RLS=YES,
          DB2CONN=YES,
          MXT=250,
          .END
  - { name: CICS.CICSA1.DFHDMPA, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, used_tracks: 103, created: 2025-05-10, referenced: 2026-03-29,
      changed: false }
  - { name: CICS.CICSA1.DFHDMPB, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, used_tracks: 468, created: 2025-05-10, referenced: 2026-03-21,
      changed: false }
  - { name: CICS.CICSA1.DFHAUXT, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 50 }, used_tracks: 197, created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSB1.DFHDMPA, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, used_tracks: 596, created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSB1.DFHDMPB, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, used_tracks: 953, created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSB1.DFHAUXT, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 50 }, used_tracks: 117, created: 2025-05-10, referenced: 2026-03-12, changed: false }
  - { name: CICS.CICSC1.DFHDMPA, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, used_tracks: 306, created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: CICS.CICSC1.DFHDMPB, volume: CIC001, dsorg: PS, recfm: VB, lrecl: 4092, blksize: 27998,
      space: { unit: CYL, primary: 150 }, used_tracks: 1037, created: 2025-05-10, referenced: 2026-03-31,
      changed: true }
  - { name: CICS.CICSC1.DFHAUXT, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 50 }, used_tracks: 170, created: 2025-05-10, referenced: 2026-03-31, changed: true }
  - { name: DB2.V13.SDSNLOAD, volume: CIC001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 310, secondary: 40 }, used_pages: 48696, created: 2024-11-16,
      referenced: 2026-03-31, changed: false, members: [{ name: DSNHDECP }, { name: DSNHLI }, { name: DSNUTILB }] }
  - { name: DB2.V13.SDSNLINK, volume: CIC001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 2, secondary: 1 }, used_tracks: 18, directory_blocks: 45, created: 2024-11-16,
      referenced: 2026-03-06, changed: false, members_known: false }
  - { name: DB2.V13.SDSNEXIT, volume: CIC001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 21, directory_blocks: 45, created: 2024-11-16,
      referenced: 2026-03-30, changed: false, members: [{ name: DSNHDECP }, { name: DSNZPARM }] }
  - { name: DB2.V13.SDSNSAMP, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 327, directory_blocks: 180, created: 2024-11-16,
      referenced: 2026-03-19, changed: false, members_known: false }
  - { name: DB2.V13.SDSNDBRM, volume: CIC001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 9, secondary: 3 }, used_tracks: 104, directory_blocks: 45, created: 2024-11-16,
      referenced: 2026-03-31, changed: false, members_known: false }

  # Db2's archive logs and image copies.
  - { name: DB2P.ARCHLOG1.A0048211, volume: SMS004, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      created: 2026-03-26, referenced: 2026-03-26, changed: false }
  - { name: DB2P.ARCHLOG1.A0048212, volume: SMS004, migrated: ML1, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      created: 2026-03-27, referenced: 2026-03-27, changed: false }
  - { name: DB2P.ARCHLOG1.A0048213, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      created: 2026-03-28, referenced: 2026-03-28, changed: false }
  - { name: DB2P.ARCHLOG1.A0048214, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: DB2P.ARCHLOG1.A0048215, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      created: 2026-03-30, referenced: 2026-03-30, changed: true }
  - { name: DB2P.ARCHLOG1.A0048216, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, storage_class: SCPROD, management_class: MCSTD,
      created: 2026-03-31, referenced: 2026-03-31, changed: true }
  - { name: DB2P.IC.TSACCT.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 850, secondary: 110 }, used_tracks: 12240, storage_class: SCPROD,
      management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: DB2P.IC.TSCUST.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 600, secondary: 75 }, used_tracks: 8640, storage_class: SCPROD,
      management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }
  - { name: DB2P.IC.TSCARD.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 350, secondary: 90 }, used_tracks: 6295, storage_class: SCPROD,
      management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false,
      extents: [{ start: 363630, tracks: 5250 }, { start: 372405, tracks: 1350 }] }
  - { name: DB2P.IC.TSLOAN.D2026088, volume: SMS004, dsorg: PS, recfm: FB, lrecl: 4096, blksize: 24576,
      space: { unit: CYL, primary: 290, secondary: 35 }, used_tracks: 4176, storage_class: SCPROD,
      management_class: MCSTD, created: 2026-03-29, referenced: 2026-03-29, changed: false }

aliases:
  # JCL names the alias, so that a new release needs no change to it.
  - { name: DB2.SDSNLOAD, relates_to: DB2.V13.SDSNLOAD }
  - { name: CICS.SDFHLOAD, relates_to: CICS.TS61.SDFHLOAD }

clusters:
  - { name: CICS.PLEX1.DFHCSD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 20, secondary: 6 },
      data: { used_tracks: 225, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSA1.DFHGCD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 255, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSA1.DFHLCD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 3, secondary: 1 },
      data: { used_tracks: 30, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSA1.DFHTEMP, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 700, secondary: 90 },
      data: { used_tracks: 4935, referenced: 2026-03-31 }, created: 2025-05-10 }
  - { name: CICS.CICSA1.DFHINTRA, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 180, secondary: 20 },
      data: { used_tracks: 1245, referenced: 2026-03-31 }, created: 2025-05-10 }
  - { name: CICS.CICSB1.DFHGCD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 315, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSB1.DFHLCD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 3, secondary: 1 },
      data: { used_tracks: 30, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSB1.DFHTEMP, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 700, secondary: 90 },
      data: { used_tracks: 9105, referenced: 2026-03-31 }, created: 2025-05-10 }
  - { name: CICS.CICSB1.DFHINTRA, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 180, secondary: 20 },
      data: { used_tracks: 1980, referenced: 2026-03-31 }, created: 2025-05-10 }
  - { name: CICS.CICSC1.DFHGCD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 285, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSC1.DFHLCD, kind: KSDS, volume: CIC001, space: { unit: CYL, primary: 3, secondary: 1 },
      data: { used_tracks: 45, referenced: 2026-03-31 }, created: 2025-05-10, index: { referenced: 2026-03-31 } }
  - { name: CICS.CICSC1.DFHTEMP, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 750, secondary: 95 },
      data: { used_tracks: 5490, referenced: 2026-03-31 }, created: 2025-05-10 }
  - { name: CICS.CICSC1.DFHINTRA, kind: ESDS, volume: CIC001, space: { unit: CYL, primary: 180, secondary: 20 },
      data: { used_tracks: 2370, referenced: 2026-03-31 }, created: 2025-05-10 }

  # Db2's bootstrap data sets and active logs.
  - { name: DB2P.BSDS01, kind: KSDS, volume: DB2001, space: { unit: CYL, primary: 5, secondary: 1 },
      data: { used_tracks: 75, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16,
      index: { referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY1.DS01, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1050 },
      data: { used_tracks: 15750, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16 }
  - { name: DB2P.LOGCOPY1.DS02, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1050 },
      data: { used_tracks: 15750, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16 }
  - { name: DB2P.LOGCOPY1.DS03, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1050 },
      data: { used_tracks: 15750, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16 }
  - { name: DB2P.BSDS02, kind: KSDS, volume: EAV001, space: { unit: CYL, primary: 5, secondary: 1 },
      data: { used_tracks: 60, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16,
      index: { referenced: 2026-03-31 } }
  - { name: DB2P.LOGCOPY2.DS01, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 1050 },
      data: { used_tracks: 15750, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16 }
  - { name: DB2P.LOGCOPY2.DS02, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 1050 },
      data: { used_tracks: 15750, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16 }
  - { name: DB2P.LOGCOPY2.DS03, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 1050 },
      data: { used_tracks: 15750, referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-11-16 }

  # Table spaces and indexes. Db2 calls a cluster DSNDBC and its data component DSNDBD.
  - { name: DB2P.DSNDBC.DSNDB01.DBD01.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 30,
      secondary: 5 }, data: { name: DB2P.DSNDBD.DSNDB01.DBD01.I0001.A001, used_tracks: 450, referenced: 2026-03-31 },
      storage_class: SCDB2, created: 2020-04-09 }
  - { name: DB2P.DSNDBC.DSNDB01.SPT01.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 35,
      secondary: 5 }, data: { name: DB2P.DSNDBD.DSNDB01.SPT01.I0001.A001, used_tracks: 525, referenced: 2026-03-31 },
      storage_class: SCDB2, created: 2020-12-05 }
  - { name: DB2P.DSNDBC.DSNDB06.SYSTSTAB.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 20,
      secondary: 6 }, data: { name: DB2P.DSNDBD.DSNDB06.SYSTSTAB.I0001.A001, used_tracks: 300,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2022-01-14 }
  - { name: DB2P.DSNDBC.DSNDB07.DSN32K01.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 4400,
      secondary: 550 }, data: { name: DB2P.DSNDBD.DSNDB07.DSN32K01.I0001.A001, used_tracks: 66000,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2020-02-22 }
  - { name: DB2P.DSNDBC.BANKDB.TSACCT.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 5800,
      secondary: 700 }, data: { name: DB2P.DSNDBD.BANKDB.TSACCT.I0001.A001, used_tracks: 87000,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2020-06-26 }
  - { name: DB2P.DSNDBC.BANKDB.IXACCT1.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 1000,
      secondary: 120 }, data: { name: DB2P.DSNDBD.BANKDB.IXACCT1.I0001.A001, used_tracks: 15000,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2020-12-18 }
  - { name: DB2P.DSNDBC.BANKDB.TSCUST.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 4100,
      secondary: 500 }, data: { name: DB2P.DSNDBD.BANKDB.TSCUST.I0001.A001, used_tracks: 61500,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2019-06-20 }
  - { name: DB2P.DSNDBC.BANKDB.IXCUST1.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 650,
      secondary: 80 }, data: { name: DB2P.DSNDBD.BANKDB.IXCUST1.I0001.A001, used_tracks: 9750,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-02-04 }
  - { name: DB2P.DSNDBC.CARDDB.TSCARD.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 3100,
      secondary: 390 }, data: { name: DB2P.DSNDBD.CARDDB.TSCARD.I0001.A001, used_tracks: 46500,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2021-08-19 }
  - { name: DB2P.DSNDBC.LOANDB.TSLOAN.I0001.A001, kind: LDS, volume: DB2001, space: { unit: CYL, primary: 2050,
      secondary: 260 }, data: { name: DB2P.DSNDBD.LOANDB.TSLOAN.I0001.A001, used_tracks: 30750,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2022-12-18 }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A001, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 16800,
      secondary: 1680 }, data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A001, used_tracks: 252000,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2022-04-12 }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A002, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 16800,
      secondary: 1680 }, data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A002, used_tracks: 252000,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-10-08 }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A003, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 18900,
      secondary: 1890 }, data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A003, used_tracks: 283500,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2025-03-10 }
  - { name: DB2P.DSNDBC.BANKDB.TSHIST.I0001.A004, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 14700,
      secondary: 1470 }, data: { name: DB2P.DSNDBD.BANKDB.TSHIST.I0001.A004, used_tracks: 220500,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2019-03-04 }
  - { name: DB2P.DSNDBC.BANKDB.IXHIST1.I0001.A001, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 6300,
      secondary: 630 }, data: { name: DB2P.DSNDBD.BANKDB.IXHIST1.I0001.A001, used_tracks: 94500,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2024-05-21 }
  - { name: DB2P.DSNDBC.CARDDB.TSAUTH.I0001.A001, kind: LDS, volume: EAV001, space: { unit: CYL, primary: 12600,
      secondary: 1260 }, data: { name: DB2P.DSNDBD.CARDDB.TSAUTH.I0001.A001, used_tracks: 189000,
      referenced: 2026-03-31 }, storage_class: SCDB2, created: 2023-11-25 }
