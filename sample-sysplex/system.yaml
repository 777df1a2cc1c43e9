# z/OS itself: the residence volume, catalogs, parameters, paging, spool and UNIX.

datasets:
  # A library lists its members. `text` is what Browse shows, and `statistics` are ISPF's.
  # One that lists none is empty, unless it says `members_known: false`.
  - name: SYS1.PARMLIB
    volume: CAT001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 10 }
    used_tracks: 18
    directory_blocks: 45
    created: 2023-11-11
    referenced: 2026-03-31
    changed: false
    members:
      - name: ARCCMD00
        statistics: { version: 1, level: 18, created: 2023-11-23, changed: 2025-04-02, time: "15:07", lines: 6, user: SYSPRG1 }
        text: |
          /* DFSMSHSM: DISK AFTER 30 IDLE DAYS, TAPE AFTER 180                */
          SETSYS DAYS(30) MIGRATIONLEVEL1DAYS(180)
          SETSYS MIGRATEPREFIX(HSM) BACKUPPREFIX(HSM)
          SETSYS TAPEMIGRATION(ML2TAPE(TAPE(3590-1)))
          SETSYS PRIMARYSPMGMTSTART(0300 0500)
          ADDVOL HSM001 UNIT(3390) MIGRATION(MIGRATIONLEVEL1) THRESHOLD(80)
      - name: COMMND00
        statistics: { version: 1, level: 10, created: 2023-11-14, changed: 2024-03-23, time: "17:12", lines: 4, user: SYSPRG1 }
        text: |
          COM='S JES2,PARM=(WARM,NOREQ)'
          COM='S NET'
          COM='S DFHSM'
          COM='S TSO'
      - name: CONSOL00
        statistics: { version: 1, level: 4, created: 2024-03-18, changed: 2024-08-20, time: "14:20", lines: 26, user: SYSPRG1 }
      - name: COUPLE00
        statistics: { version: 1, level: 15, created: 2024-04-04, changed: 2026-01-08, time: "15:53", lines: 5, user: SYSPRG1 }
        text: |
          COUPLE SYSPLEX(PLEX1)
                 PCOUPLE(SYS1.XCF.CDS01)
                 ACOUPLE(SYS1.XCF.CDS02)
          DATA   TYPE(CFRM) PCOUPLE(SYS1.CFRM.CDS01) ACOUPLE(SYS1.CFRM.CDS02)
          DATA   TYPE(LOGR) PCOUPLE(SYS1.LOGR.CDS01) ACOUPLE(SYS1.LOGR.CDS02)
      - name: GRSRNL00
        statistics: { version: 1, level: 15, created: 2024-05-02, changed: 2025-09-03, time: "13:49", lines: 33, user: SYSPRG1 }
      - name: IEASYM00
        statistics: { version: 1, level: 21, created: 2024-02-09, changed: 2024-09-05, time: "13:32", lines: 4, user: STGADM1 }
        text: |
          SYSDEF SYMDEF(&PLEX='PLEX1')
          SYSDEF LPARNAME(LP01) SYSNAME(SYSA) SYSCLONE(A1)
          SYSDEF LPARNAME(LP02) SYSNAME(SYSB) SYSCLONE(B1)
          SYSDEF LPARNAME(LP03) SYSNAME(SYSC) SYSCLONE(C1)
      - name: IEASYS00
        statistics: { version: 1, level: 11, created: 2024-03-28, changed: 2025-03-03, time: "08:18", lines: 13, user: SYSPRG1 }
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
        statistics: { version: 1, level: 22, created: 2024-04-30, changed: 2024-07-27, time: "09:42", lines: 7, user: SYSPRG1 }
        text: |
          SMS ACDS(SYS1.SMS.ACDS)
              COMMDS(SYS1.SMS.COMMDS)
              INTERVAL(15)
              PDSESHARING(EXTENDED)
              RLSINIT(YES)              /* CICS SHARES THE BANK FILES BY RLS */
              USEEAV(YES)
              BREAKPOINTVALUE(10)
      - name: IKJTSO00
        statistics: { version: 1, level: 5, created: 2024-01-11, changed: 2025-07-30, time: "18:13", lines: 57, user: SYSPRG1 }
      - name: LPALST00
        statistics: { version: 1, level: 20, created: 2024-03-19, changed: 2025-07-05, time: "12:28", lines: 18, user: STGADM1 }
      - name: PROG00
        statistics: { version: 1, level: 2, created: 2024-03-17, changed: 2025-11-07, time: "09:04", lines: 11, user: SYSPRG1 }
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
        statistics: { version: 1, level: 3, created: 2024-01-19, changed: 2024-06-14, time: "09:13", lines: 5, user: STGADM1 }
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
    used_tracks: 47
    directory_blocks: 180
    created: 2024-02-07
    referenced: 2026-03-31
    changed: false
    members:
      - name: CICS
        statistics: { version: 1, level: 13, created: 2024-06-03, changed: 2024-09-08, time: "18:52", lines: 14, user: SYSPRG1 }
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
        statistics: { version: 1, level: 0, created: 2024-04-09, changed: 2024-04-30, time: "08:22", lines: 27, user: SYSPRG1 }
      - name: DFHSM
        statistics: { version: 1, level: 22, created: 2024-07-29, changed: 2026-02-13, time: "12:58", lines: 46, user: SYSPRG1 }
      - name: JES2
        statistics: { version: 1, level: 3, created: 2024-02-09, changed: 2025-09-03, time: "18:22", lines: 50, user: SYSPRG1 }
      - name: NET
        statistics: { version: 1, level: 22, created: 2024-08-12, changed: 2025-11-25, time: "11:15", lines: 13, user: SYSPRG1 }
      - name: OPSPROC
        statistics: { version: 1, level: 8, created: 2024-07-28, changed: 2025-03-16, time: "07:17", lines: 13, user: SYSPRG1 }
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
        statistics: { version: 1, level: 17, created: 2024-07-18, changed: 2025-12-07, time: "12:31", lines: 37, user: SYSPRG1 }
      - name: TCPIP
        statistics: { version: 1, level: 8, created: 2024-04-09, changed: 2024-06-12, time: "09:48", lines: 59, user: SYSPRG1 }
      - name: TSO
        statistics: { version: 1, level: 21, created: 2024-02-13, changed: 2025-10-26, time: "12:36", lines: 31, user: SYSPRG1 }
  - { name: SYS2.LINKLIB, volume: CAT001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 75 }, used_tracks: 408, directory_blocks: 180, created: 2020-11-27,
      referenced: 2026-03-31, changed: false, members: [{ name: IEFACTRT }, { name: IEFUJV }, { name: IGGPRE00 }] }
  - name: SYS2.CLIST
    volume: CAT001
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 5, secondary: 1 }
    used_tracks: 42
    directory_blocks: 45
    created: 2021-05-02
    referenced: 2026-03-23
    changed: false
    members:
      - name: LOGON
        statistics: { version: 1, level: 3, created: 2021-09-18, changed: 2024-11-26, time: "12:36", lines: 4, user: SYSPRG1 }
        text: |
          PROC 0
          CONTROL NOMSG
          ALLOC FI(ISPPROF) DA('&SYSUID..ISPF.ISPPROF') SHR REUSE
          ISPF
  - { name: SYS1.VTAMLST, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5 }, used_tracks: 36, directory_blocks: 45, created: 2022-12-29,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.TCPPARMS, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 2 }, used_tracks: 23, directory_blocks: 45, created: 2024-10-02,
      referenced: 2026-03-04, changed: false, members_known: false }
  - { name: SYS1.UADS, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 172, blksize: 27864,
      space: { unit: TRK, primary: 15 }, used_tracks: 7, directory_blocks: 10, created: 2023-12-01,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.IPLPARM, volume: CAT001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: TRK, primary: 15 }, used_tracks: 13, directory_blocks: 10, created: 2021-03-16,
      referenced: 2026-03-31, changed: false, members_known: false }

  # These are cataloged on `******`, which stands for whichever volume the system was IPLed from.
  # It needs its quotes: to YAML a bare * begins an alias.
  - { name: SYS1.LINKLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 340 }, used_tracks: 4432, directory_blocks: 900, created: 2025-10-18,
      referenced: 2026-03-10,
      changed: false, members: [{ name: ADRDSSU }, { name: AMASPZAP }, { name: IDCAMS }, { name: IEBCOPY },
      { name: IEBGENER }, { name: IEFBR14 }, { name: IEHLIST }, { name: IEHPROGM }, { name: IFASMFDP }] }
  - { name: SYS1.LPALIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 180 }, used_tracks: 2392, directory_blocks: 900, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.NUCLEUS, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 90 }, used_tracks: 1079, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.SVCLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: TRK, primary: 5 }, used_tracks: 4, directory_blocks: 10, created: 2025-10-18,
      referenced: 2026-03-15, changed: false, members_known: false }
  - { name: SYS1.CSSLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 30 }, used_tracks: 319, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.MIGLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 170 }, used_tracks: 1981, directory_blocks: 900, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.CMDLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 12 }, used_tracks: 153, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-24, changed: false, members_known: false }
  - { name: SYS1.MACLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 260 }, used_tracks: 3606, directory_blocks: 900, created: 2025-10-18,
      referenced: 2026-03-05,
      changed: false, members: [{ name: CAMLST }, { name: CATALOG }, { name: CLOSE }, { name: DCB },
      { name: GET }, { name: LOCATE }, { name: LSPACE }, { name: OBTAIN }, { name: OPEN }, { name: PUT },
      { name: WTO }] }
  - { name: SYS1.MODGEN, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 80 }, used_tracks: 1053, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-13, changed: false, members_known: false }
  - { name: SYS1.SAMPLIB, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 190 }, used_tracks: 2404, directory_blocks: 900, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.HELP, volume: RES001, catalog_volumes: ["******"], dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 25 }, used_tracks: 321, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }

  # Products on the residence volume: Language Environment, ISPF, COBOL, sort, TCP/IP and SMP/E.
  - { name: CEE.SCEERUN, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 150 }, used_tracks: 1675, directory_blocks: 900, created: 2025-10-18,
      referenced: 2026-03-11,
      changed: false, members: [{ name: CEEBINIT }, { name: CEEEV005 }, { name: CEEPLPKA }, { name: IGZCPAC }] }
  - { name: CEE.SCEERUN2, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 720 }, used_pages: 101892, created: 2025-10-18, referenced: 2026-03-09,
      changed: false,
      members_known: false }
  - { name: CEE.SCEELKED, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 45 }, used_tracks: 534, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-10, changed: false, members_known: false }
  - { name: CEE.SCEECICS, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 3 }, used_tracks: 40, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-27, changed: false, members: [{ name: CEECCICS }, { name: IGZCWTO }] }
  - { name: CEE.SCEESAMP, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 20 }, used_tracks: 241, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-16, changed: false, members_known: false }
  - { name: ISP.SISPLOAD, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 35 }, used_tracks: 416, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: ISP.SISPCLIB, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 4 }, used_tracks: 52, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-31,
      changed: false, members: [{ name: ISPDTLC }, { name: ISRBOX }, { name: ISRFIND }, { name: ISRSLREX }] }
  - { name: ISP.SISPEXEC, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 6 }, used_tracks: 81, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-24,
      changed: false, members: [{ name: ISPCCONF }, { name: ISPCMDTB }, { name: ISPDTLC }, { name: ISRMBRS }] }
  - { name: ISP.SISPPENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 38 }, used_tracks: 425, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-31,
      changed: false, members: [{ name: ISR@PRIM }, { name: ISRUDLP }, { name: ISRUDSL0 }, { name: ISRUTIL }] }
  - { name: ISP.SISPMENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 5 }, used_tracks: 70, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: ISP.SISPSENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 3 }, used_tracks: 32, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-14, changed: false, members_known: false }
  - { name: ISP.SISPTENU, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 1 }, used_tracks: 11, directory_blocks: 10, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: IGY.V6R4.SIGYCOMP, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 610 }, used_pages: 92328, created: 2025-10-18, referenced: 2026-03-29,
      changed: false,
      members_known: false }
  - { name: SYS1.SORTLIB, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 4 }, used_tracks: 54, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: SYS1.SICELINK, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 18 }, used_tracks: 239, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-15, changed: false, members_known: false }
  - { name: SYS1.SIEALNKE, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 240 }, used_pages: 39912, created: 2025-10-18, referenced: 2026-03-22,
      changed: false,
      members_known: false }
  - { name: TCPIP.SEZALOAD, volume: RES001, dsorg: PO, dsntype: LIBRARY, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 290 }, used_pages: 42420, created: 2025-10-18, referenced: 2026-03-15,
      changed: false,
      members_known: false }
  - { name: TCPIP.SEZAINST, volume: RES001, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920,
      space: { unit: CYL, primary: 14 }, used_tracks: 164, directory_blocks: 180, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }
  - { name: GIM.SGIMLMD0, volume: RES001, dsorg: PO, recfm: U, lrecl: 0, blksize: 32760,
      space: { unit: CYL, primary: 8 }, used_tracks: 94, directory_blocks: 45, created: 2025-10-18,
      referenced: 2026-03-31, changed: false, members_known: false }

  # Security, couple data sets and JES2. Those that the system finds by track address are unmovable.
  - { name: SYS1.RACF.PRIMARY, volume: CAT001, dsorg: PSU, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 120, secondary: 0 }, used_tracks: 1800, created: 2023-06-14, referenced: 2026-03-31,
      changed: true }
  - { name: SYS1.RACF.BACKUP, volume: PAG001, dsorg: PSU, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 120, secondary: 0 }, used_tracks: 1800, created: 2024-12-02, referenced: 2026-03-31,
      changed: true }
  - { name: SYS1.XCF.CDS01, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 20 }, used_tracks: 300, created: 2024-12-19, referenced: 2026-03-31, changed: true }
  - { name: SYS1.XCF.CDS02, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 20 }, used_tracks: 300, created: 2024-12-19, referenced: 2026-03-31, changed: true }
  - { name: SYS1.CFRM.CDS01, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 8 }, used_tracks: 120, created: 2024-12-23, referenced: 2026-03-31, changed: true }
  - { name: SYS1.CFRM.CDS02, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 8 }, used_tracks: 120, created: 2024-12-23, referenced: 2026-03-31, changed: true }
  - { name: SYS1.LOGR.CDS01, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 30 }, used_tracks: 450, created: 2024-05-10, referenced: 2026-03-31, changed: true }
  - { name: SYS1.LOGR.CDS02, volume: CIC001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 30 }, used_tracks: 450, created: 2024-05-10, referenced: 2026-03-31, changed: true }
  - { name: SYS1.HASPACE, volume: SPL001, dsorg: PS, dsntype: LARGE, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 21000 }, used_tracks: 315000, created: 2024-11-12, referenced: 2026-03-31,
      changed: true }
  - { name: SYS1.HASPCKPT, volume: CAT001, dsorg: PS, recfm: F, lrecl: 4096, blksize: 4096,
      space: { unit: CYL, primary: 75 }, used_tracks: 1125, created: 2023-02-10, referenced: 2026-03-31, changed: true }
  - { name: SYS1.BRODCAST, volume: CAT001, dsorg: DA, recfm: F, lrecl: 129, blksize: 129,
      space: { unit: CYL, primary: 3 }, used_tracks: 45, created: 2023-04-05, referenced: 2026-03-31, changed: false }
  - { name: SYS1.SYSA.LOGREC, volume: CAT001, dsorg: PSU, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 10 }, used_tracks: 141, created: 2022-01-28, referenced: 2026-03-31, changed: true }
  - { name: SYS1.SYSB.LOGREC, volume: CAT001, dsorg: PSU, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 10 }, used_tracks: 117, created: 2019-03-17, referenced: 2026-03-31, changed: true }
  - { name: SYS1.SYSC.LOGREC, volume: CAT001, dsorg: PSU, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 10 }, used_tracks: 95, created: 2019-09-02, referenced: 2026-03-31, changed: true }

  # Dumps, and the daily SMF and system log offloads.
  - { name: SYS1.DUMP.SYSB.D260331.T021407, volume: SPL001, dsorg: PS, recfm: FBS, lrecl: 4160, blksize: 24960,
      space: { unit: CYL, primary: 1250, secondary: 160 }, used_tracks: 17625, created: 2026-03-31,
      referenced: 2026-03-31, changed: true }
  - { name: SYS1.DUMP.SYSA.D260317.T113052, volume: SPL001, dsorg: PS, recfm: FBS, lrecl: 4160, blksize: 24960,
      space: { unit: CYL, primary: 1250, secondary: 160 }, used_tracks: 17625, created: 2026-03-17,
      referenced: 2026-03-17, changed: false }
  - { name: SMF.DAILY.G2205V00, volume: SMS004, migrated: ML1, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 8628, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-24, referenced: 2026-03-25, changed: false }
  - { name: SMF.DAILY.G2206V00, volume: SMS004, migrated: ML1, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 9281, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-25, referenced: 2026-03-26, changed: false }
  - { name: SMF.DAILY.G2207V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 8388, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-26, referenced: 2026-03-27, changed: false }
  - { name: SMF.DAILY.G2208V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 8627, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-27, referenced: 2026-03-28, changed: false }
  - { name: SMF.DAILY.G2209V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 9003, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-28, referenced: 2026-03-29, changed: false }
  - { name: SMF.DAILY.G2210V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 8505, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-29, referenced: 2026-03-30, changed: true }
  - { name: SMF.DAILY.G2211V00, volume: SMS004, dsorg: PS, recfm: VBS, lrecl: 32760, blksize: 27998,
      space: { unit: CYL, primary: 650, secondary: 80 }, used_tracks: 9003, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true }
  - { name: SYSLOG.DAILY.G1861V00, volume: SMS003, migrated: ML1, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 786, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-24, referenced: 2026-03-25, changed: false }
  - { name: SYSLOG.DAILY.G1862V00, volume: SMS004, migrated: ML1, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 726, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-25, referenced: 2026-03-26, changed: false }
  - { name: SYSLOG.DAILY.G1863V00, volume: SMS003, migrated: ML1, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 724, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-26, referenced: 2026-03-27, changed: false }
  - { name: SYSLOG.DAILY.G1864V00, volume: SMS004, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 843, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-27, referenced: 2026-03-28, changed: false }
  - { name: SYSLOG.DAILY.G1865V00, volume: SMS003, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 836, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-28, referenced: 2026-03-29, changed: false }
  - { name: SYSLOG.DAILY.G1866V00, volume: SMS004, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 872, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-29, referenced: 2026-03-30, changed: true }
  - { name: SYSLOG.DAILY.G1867V00, volume: SMS003, dsorg: PS, recfm: VBA, lrecl: 137, blksize: 27998,
      space: { unit: CYL, primary: 60, secondary: 10 }, used_tracks: 826, storage_class: SCPROD,
      management_class: MCGDG, created: 2026-03-30, referenced: 2026-03-31, changed: true }

  # What DFSMShsm has migrated to disk lives here, under names of its own making.
  - { name: HSM.HMIG.T031208.PAY.YEAREND.A6038, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1750 }, used_tracks: 26250, created: 2026-02-07, referenced: 2026-02-07,
      changed: false }
  - { name: HSM.HMIG.T030944.BANK.POSTINGS.A6087, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1100 }, used_tracks: 16500, created: 2026-03-28, referenced: 2026-03-28,
      changed: false }
  - { name: HSM.HMIG.T031530.SMF.DAILY.A6088, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 850 }, used_tracks: 12750, created: 2026-03-29, referenced: 2026-03-29,
      changed: false }
  - { name: HSM.HMIG.T030417.DEV1.TEST.A6061, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 550 }, used_tracks: 8250, created: 2026-03-02, referenced: 2026-03-02,
      changed: false }
  - { name: HSM.HMIG.T032251.CARD.AUTHLOG.A6080, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1400 }, used_tracks: 21000, created: 2026-03-21, referenced: 2026-03-21,
      changed: false }
  - { name: HSM.HMIG.T031102.GL.JOURNAL.A6066, volume: HSM001, dsorg: PS, recfm: F, lrecl: 16384, blksize: 16384,
      space: { unit: CYL, primary: 1000 }, used_tracks: 15000, created: 2026-03-07, referenced: 2026-03-07,
      changed: false }
  - { name: HSM.JOURNAL, volume: CAT001, dsorg: PS, recfm: U, lrecl: 0, blksize: 27998,
      space: { unit: CYL, primary: 240 }, used_tracks: 648, created: 2023-07-25, referenced: 2026-03-31, changed: true }

gdgs:
  - { name: SMF.DAILY, limit: 7, scratch: true, empty: false, created: 2021-03-01 }
  - { name: SYSLOG.DAILY, limit: 7, scratch: true, empty: false, created: 2021-03-01 }

clusters:
  # Catalogs are VSAM too.
  - { name: CATALOG.MASTER, kind: USERCATALOG, volume: CAT001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 375, referenced: 2026-03-31 }, created: 2025-03-24, index: { referenced: 2026-03-31 } }
  - { name: CATALOG.PROD, kind: USERCATALOG, volume: CAT001, space: { unit: CYL, primary: 150, secondary: 20 },
      data: { used_tracks: 1755, referenced: 2026-03-31 }, created: 2024-05-14, index: { referenced: 2026-03-31 } }
  - { name: CATALOG.DB2, kind: USERCATALOG, volume: CAT001, space: { unit: CYL, primary: 90, secondary: 10 },
      data: { used_tracks: 645, referenced: 2026-03-31 }, created: 2023-05-16, index: { referenced: 2026-03-31 } }
  - { name: CATALOG.USER, kind: USERCATALOG, volume: CAT001, space: { unit: CYL, primary: 60, secondary: 10 },
      data: { used_tracks: 780, referenced: 2026-03-31 }, created: 2021-06-06, index: { referenced: 2026-03-31 } }
  - { name: HSM.MCDS, kind: KSDS, volume: CAT001, space: { unit: CYL, primary: 220 }, data: { used_tracks: 2055,
      referenced: 2026-03-31 }, created: 2023-05-28, index: { referenced: 2026-03-31 } }
  - { name: HSM.BCDS, kind: KSDS, volume: CAT001, space: { unit: CYL, primary: 290 }, data: { used_tracks: 2970,
      referenced: 2026-03-31 }, created: 2022-04-04, index: { referenced: 2026-03-31 } }
  - { name: HSM.OCDS, kind: KSDS, volume: CAT001, space: { unit: CYL, primary: 50 }, data: { used_tracks: 660,
      referenced: 2026-03-31 }, created: 2022-12-23, index: { referenced: 2026-03-31 } }
  - { name: SYS1.SMS.SCDS, kind: LDS, volume: CAT001, space: { unit: CYL, primary: 6, secondary: 2 },
      data: { used_tracks: 90, referenced: 2026-03-31 }, created: 2022-09-05 }
  - { name: SYS1.SMS.ACDS, kind: LDS, volume: CAT001, space: { unit: CYL, primary: 6, secondary: 2 },
      data: { used_tracks: 90, referenced: 2026-03-31 }, created: 2025-04-11 }
  - { name: SYS1.SMS.COMMDS, kind: LDS, volume: CAT001, space: { unit: CYL, primary: 6, secondary: 2 },
      data: { used_tracks: 90, referenced: 2026-03-31 }, created: 2022-08-17 }
  - { name: SMPE.GLOBAL.CSI, kind: KSDS, volume: CAT001, space: { unit: CYL, primary: 260, secondary: 30 },
      data: { used_tracks: 2445, referenced: 2026-01-19 }, created: 2023-06-07, index: { referenced: 2026-01-19 } }

  # Each system pages and records SMF to data sets of its own.
  - { name: PAGE.SYSA.PLPA, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 100 },
      data: { used_tracks: 1500, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSA.COMMON, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 300 },
      data: { used_tracks: 4500, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSA.LOCAL1, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 2000 },
      data: { used_tracks: 30000, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: SYS1.SYSA.MAN1, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 }, data: { used_tracks: 2370,
      referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: SYS1.SYSA.MAN2, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 }, data: { used_tracks: 2880,
      referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSB.PLPA, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 100 },
      data: { used_tracks: 1500, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSB.COMMON, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 300 },
      data: { used_tracks: 4500, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSB.LOCAL1, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 2000 },
      data: { used_tracks: 30000, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: SYS1.SYSB.MAN1, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 }, data: { used_tracks: 3375,
      referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: SYS1.SYSB.MAN2, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 }, data: { used_tracks: 1725,
      referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSC.PLPA, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 100 },
      data: { used_tracks: 1500, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSC.COMMON, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 300 },
      data: { used_tracks: 4500, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: PAGE.SYSC.LOCAL1, kind: PAGESPACE, volume: PAG001, space: { unit: CYL, primary: 2000 },
      data: { used_tracks: 30000, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: SYS1.SYSC.MAN1, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 }, data: { used_tracks: 2850,
      referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: SYS1.SYSC.MAN2, kind: ESDS, volume: SPL001, space: { unit: CYL, primary: 250 }, data: { used_tracks: 3225,
      referenced: 2026-03-31 }, created: 2025-10-18 }

  # UNIX file systems.
  - { name: OMVS.RES001.ROOT, kind: ZFS, volume: RES001, space: { unit: CYL, primary: 4300, secondary: 550 },
      data: { used_tracks: 40965, referenced: 2026-03-31 }, created: 2025-10-18 }
  - { name: OMVS.PLEX1.ROOT, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 15, secondary: 5 },
      data: { used_tracks: 165, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2022-08-03 }
  - { name: OMVS.SYSA.ETC, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 195, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2021-01-05 }
  - { name: OMVS.SYSB.ETC, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 210, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2020-04-15 }
  - { name: OMVS.SYSC.ETC, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 30, secondary: 5 },
      data: { used_tracks: 375, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2020-05-21 }
  - { name: OMVS.SYSA.VAR, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 430, secondary: 55 },
      data: { used_tracks: 3510, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2025-09-12 }
  - { name: OMVS.SYSB.VAR, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 430, secondary: 55 },
      data: { used_tracks: 5115, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2022-08-23 }
  - { name: OMVS.SYSC.VAR, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 270, secondary: 35 },
      data: { used_tracks: 3495, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2022-05-01 }
  - { name: OMVS.JAVA17, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 1400, secondary: 180 },
      data: { used_tracks: 14730, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2022-12-10 }
  - { name: OMVS.CICS61, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 950, secondary: 120 },
      data: { used_tracks: 12330, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2021-03-05 }
  - { name: OMVS.USERS, kind: ZFS, volume: ZFS001, space: { unit: CYL, primary: 2350, secondary: 290 },
      data: { used_tracks: 18480, referenced: 2026-03-31 }, storage_class: SCOMVS, created: 2023-01-31 }

aliases:
  # A high-level qualifier is an alias of the user catalog that holds its entries.
  - { name: BANK, relates_to: CATALOG.PROD }
  - { name: CARD, relates_to: CATALOG.PROD }
  - { name: GL, relates_to: CATALOG.PROD }
  - { name: LOAN, relates_to: CATALOG.PROD }
  - { name: PAY, relates_to: CATALOG.PROD }
  - { name: DB2P, relates_to: CATALOG.DB2 }
  - { name: DEV1, relates_to: CATALOG.USER }
  - { name: DEV2, relates_to: CATALOG.USER }
  - { name: OPER1, relates_to: CATALOG.USER }
  - { name: STGADM1, relates_to: CATALOG.USER }
