# PRD003, track by track. Years of print files have left its free space in some 160 small holes.
# An extent's `start` is a track, counted from 0; a cylinder of a 3390 has 15.

datasets:
  # Its secondary is 50 cylinders. The volume has several times that free, but no five holes add up to it.
  - name: BANK.STMT.PRINT
    volume: PRD003
    dsorg: PS
    recfm: FBA
    lrecl: 133
    blksize: 27930
    space: { unit: CYL, primary: 100, secondary: 50 }
    used_tracks: 1500
    created: 2026-03-30
    referenced: 2026-03-31
    changed: true
    extents: [{ start: 105, tracks: 1500 }]
    text: &statement |
      1PLEX BANK                 STATEMENT OF ACCOUNT                     PAGE    1
      0ACCOUNT 004100028817      FROM 2026-03-01 TO 2026-03-31            EUR
      0DATE        DETAILS                         DEBIT       CREDIT      BALANCE
       2026-03-01  BROUGHT FORWARD                                        2,418.60
       2026-03-02  STANDING ORDER, RENT           950.00                  1,468.60
       2026-03-11  CARD PAYMENT                    64.15                  1,404.45
       2026-03-25  SALARY                                    2,730.00     4,134.45
      0            CARRIED FORWARD                                        4,134.45

  # One print file a branch, each grown a little at a time.
  - { name: BANK.STMT.BR0100, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 186, created: 2022-08-12, referenced: 2026-03-20, changed: false,
      extents: [{ start: 5280, tracks: 75 }, { start: 9255, tracks: 30 }, { start: 9510, tracks: 30 }, { start: 11115,
      tracks: 30 }, { start: 14025, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0115, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 2 }, used_tracks: 214, created: 2020-07-18, referenced: 2026-03-14, changed: false,
      extents: [{ start: 6735, tracks: 120 }, { start: 7680, tracks: 30 }, { start: 14775, tracks: 30 },
      { start: 15615, tracks: 30 }, { start: 16140, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0120, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 3 }, used_tracks: 281, created: 2023-01-20, referenced: 2026-03-30, changed: true,
      extents: [{ start: 3945, tracks: 120 }, { start: 7920, tracks: 45 }, { start: 12450, tracks: 45 },
      { start: 12615, tracks: 45 }, { start: 16185, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0130, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 193, created: 2021-11-14, referenced: 2026-03-12, changed: false,
      extents: [{ start: 5925, tracks: 75 }, { start: 7230, tracks: 30 }, { start: 7605, tracks: 30 }, { start: 10695,
      tracks: 30 }, { start: 15375, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0145, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 3 }, used_tracks: 222, created: 2021-10-07, referenced: 2026-03-21, changed: false,
      extents: [{ start: 6255, tracks: 75 }, { start: 7740, tracks: 45 }, { start: 8055, tracks: 45 }, { start: 12720,
      tracks: 45 }, { start: 13965, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0155, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 245, created: 2021-01-06, referenced: 2026-03-30, changed: true,
      extents: [{ start: 3330, tracks: 150 }, { start: 8505, tracks: 30 }, { start: 9630, tracks: 30 }, { start: 11820,
      tracks: 30 }, { start: 12075, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0160, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 3 }, used_tracks: 220, created: 2024-06-22, referenced: 2026-03-30, changed: true,
      extents: [{ start: 2610, tracks: 75 }, { start: 8160, tracks: 45 }, { start: 8265, tracks: 45 }, { start: 15285,
      tracks: 45 }, { start: 16545, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0172, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 3 }, used_tracks: 309, created: 2022-12-23, referenced: 2026-03-21, changed: false,
      extents: [{ start: 5730, tracks: 150 }, { start: 10140, tracks: 45 }, { start: 13740, tracks: 45 },
      { start: 15090, tracks: 45 }, { start: 15555, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0180, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 246, created: 2020-07-18, referenced: 2026-03-15, changed: false,
      extents: [{ start: 4530, tracks: 150 }, { start: 10470, tracks: 30 }, { start: 11865, tracks: 30 },
      { start: 12870, tracks: 30 }, { start: 16020, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0190, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 183, created: 2024-03-28, referenced: 2026-03-25, changed: false,
      extents: [{ start: 6540, tracks: 75 }, { start: 10620, tracks: 30 }, { start: 11190, tracks: 30 },
      { start: 11910, tracks: 30 }, { start: 13905, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0200, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 3 }, used_tracks: 310, created: 2022-11-17, referenced: 2026-03-29, changed: false,
      extents: [{ start: 4365, tracks: 150 }, { start: 7140, tracks: 45 }, { start: 11040, tracks: 45 },
      { start: 13275, tracks: 45 }, { start: 15915, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0210, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 3 }, used_tracks: 310, created: 2021-02-11, referenced: 2026-03-24, changed: false,
      extents: [{ start: 6045, tracks: 150 }, { start: 9045, tracks: 45 }, { start: 9750, tracks: 45 }, { start: 12225,
      tracks: 45 }, { start: 12300, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0225, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 3 }, used_tracks: 288, created: 2019-08-22, referenced: 2026-03-12, changed: false,
      extents: [{ start: 5085, tracks: 150 }, { start: 8940, tracks: 45 }, { start: 9900, tracks: 45 }, { start: 13035,
      tracks: 45 }, { start: 15675, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0232, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 193, created: 2022-05-01, referenced: 2026-03-15, changed: false,
      extents: [{ start: 1845, tracks: 75 }, { start: 6975, tracks: 30 }, { start: 13440, tracks: 30 }, { start: 14070,
      tracks: 30 }, { start: 16275, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0245, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 3 }, used_tracks: 279, created: 2019-04-19, referenced: 2026-03-27, changed: false,
      extents: [{ start: 3180, tracks: 120 }, { start: 8850, tracks: 45 }, { start: 9150, tracks: 45 }, { start: 11295,
      tracks: 45 }, { start: 15000, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0252, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 3 }, used_tracks: 312, created: 2021-05-27, referenced: 2026-03-17, changed: false,
      extents: [{ start: 6360, tracks: 150 }, { start: 11370, tracks: 45 }, { start: 11715, tracks: 45 },
      { start: 14400, tracks: 45 }, { start: 14595, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0265, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 247, created: 2019-09-11, referenced: 2026-03-29, changed: false,
      extents: [{ start: 2910, tracks: 150 }, { start: 7020, tracks: 30 }, { start: 12795, tracks: 30 },
      { start: 13230, tracks: 30 }, { start: 14460, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0270, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 3 }, used_tracks: 269, created: 2025-03-29, referenced: 2026-03-25, changed: false,
      extents: [{ start: 2070, tracks: 120 }, { start: 7515, tracks: 45 }, { start: 8400, tracks: 45 }, { start: 13635,
      tracks: 45 }, { start: 13800, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0280, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 186, created: 2024-04-30, referenced: 2026-03-20, changed: false,
      extents: [{ start: 4230, tracks: 75 }, { start: 9315, tracks: 30 }, { start: 9840, tracks: 30 }, { start: 10395,
      tracks: 30 }, { start: 10740, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0290, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 189, created: 2019-03-11, referenced: 2026-03-18, changed: false,
      extents: [{ start: 6630, tracks: 75 }, { start: 10815, tracks: 30 }, { start: 11250, tracks: 30 },
      { start: 13560, tracks: 30 }, { start: 14550, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0300, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 2 }, used_tracks: 222, created: 2021-05-10, referenced: 2026-03-26, changed: false,
      extents: [{ start: 2730, tracks: 120 }, { start: 7065, tracks: 30 }, { start: 8655, tracks: 30 }, { start: 10980,
      tracks: 30 }, { start: 14715, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0310, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 254, created: 2025-03-11, referenced: 2026-03-21, changed: false,
      extents: [{ start: 5550, tracks: 150 }, { start: 6900, tracks: 30 }, { start: 8805, tracks: 30 }, { start: 10305,
      tracks: 30 }, { start: 14865, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0320, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 255, created: 2023-07-20, referenced: 2026-03-17, changed: false,
      extents: [{ start: 1635, tracks: 150 }, { start: 7980, tracks: 30 }, { start: 10890, tracks: 30 },
      { start: 14310, tracks: 30 }, { start: 14655, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0330, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 3 }, used_tracks: 275, created: 2019-02-26, referenced: 2026-03-25, changed: false,
      extents: [{ start: 4725, tracks: 120 }, { start: 7440, tracks: 45 }, { start: 13365, tracks: 45 },
      { start: 13500, tracks: 45 }, { start: 15825, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0342, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 2 }, used_tracks: 234, created: 2019-04-03, referenced: 2026-03-14, changed: false,
      extents: [{ start: 4095, tracks: 120 }, { start: 7365, tracks: 30 }, { start: 8325, tracks: 30 }, { start: 11535,
      tracks: 30 }, { start: 15225, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0352, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 3 }, used_tracks: 325, created: 2022-03-17, referenced: 2026-03-11, changed: false,
      extents: [{ start: 5370, tracks: 150 }, { start: 9405, tracks: 45 }, { start: 10545, tracks: 45 },
      { start: 14145, tracks: 45 }, { start: 14925, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0362, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 2 }, used_tracks: 173, created: 2020-03-28, referenced: 2026-03-28, changed: false,
      extents: [{ start: 1965, tracks: 75 }, { start: 10935, tracks: 30 }, { start: 11955, tracks: 30 },
      { start: 12555, tracks: 30 }, { start: 15765, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0370, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 5, secondary: 3 }, used_tracks: 246, created: 2019-09-13, referenced: 2026-03-16, changed: false,
      extents: [{ start: 3075, tracks: 75 }, { start: 8565, tracks: 45 }, { start: 11625, tracks: 45 }, { start: 12000,
      tracks: 45 }, { start: 14235, tracks: 45 }], text: *statement }
  - { name: BANK.STMT.BR0385, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 244, created: 2023-05-21, referenced: 2026-03-21, changed: false,
      extents: [{ start: 3735, tracks: 150 }, { start: 8715, tracks: 30 }, { start: 9570, tracks: 30 }, { start: 9690,
      tracks: 30 }, { start: 11445, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0392, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 262, created: 2019-10-13, referenced: 2026-03-22, changed: false,
      extents: [{ start: 4890, tracks: 150 }, { start: 10065, tracks: 30 }, { start: 15165, tracks: 30 },
      { start: 15465, tracks: 30 }, { start: 16065, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0400, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 247, created: 2021-10-16, referenced: 2026-03-26, changed: false,
      extents: [{ start: 2250, tracks: 150 }, { start: 7830, tracks: 30 }, { start: 10215, tracks: 30 },
      { start: 13140, tracks: 30 }, { start: 16365, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0410, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 10, secondary: 2 }, used_tracks: 233, created: 2020-01-23, referenced: 2026-03-24, changed: false,
      extents: [{ start: 3525, tracks: 150 }, { start: 7320, tracks: 30 }, { start: 12135, tracks: 30 },
      { start: 13185, tracks: 30 }, { start: 16320, tracks: 30 }], text: *statement }
  - { name: BANK.STMT.BR0422, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930, space: { unit: CYL,
      primary: 8, secondary: 3 }, used_tracks: 258, created: 2019-11-21, referenced: 2026-03-19, changed: false,
      extents: [{ start: 2430, tracks: 120 }, { start: 10005, tracks: 45 }, { start: 12375, tracks: 45 },
      { start: 12945, tracks: 45 }, { start: 16455, tracks: 45 }], text: *statement }
