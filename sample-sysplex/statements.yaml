# PRD003, track by track. Years of print files have left its free space in dozens of small holes.
# An extent's `start` is a track, counted from 0; a cylinder of a 3390 has 15.

datasets:
  # Its secondary is 200 cylinders. The volume has several times that free, but no five holes add up to it.
  - { name: BANK.STMT.PRINT, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 300, secondary: 200 }, used_tracks: 4500, created: 2026-03-30,
      referenced: 2026-03-31, extents: [{ start: 150, tracks: 4500 }] }

  # One print file a branch, each grown a little at a time.
  - { name: BANK.STMT.BR0100, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 874, created: 2022-03-11, referenced: 2026-03-18,
      extents: [{ start: 14520, tracks: 300 }, { start: 30450, tracks: 225 }, { start: 33630, tracks: 225 },
      { start: 37860, tracks: 225 }] }
  - { name: BANK.STMT.BR0115, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 25, secondary: 15 }, used_tracks: 1014, created: 2021-04-02, referenced: 2026-03-14,
      extents: [{ start: 17730, tracks: 375 }, { start: 27615, tracks: 225 }, { start: 39675, tracks: 225 },
      { start: 46845, tracks: 225 }] }
  - { name: BANK.STMT.BR0120, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 25, secondary: 15 }, used_tracks: 932, created: 2023-03-21, referenced: 2026-03-20,
      extents: [{ start: 8910, tracks: 375 }, { start: 24210, tracks: 225 }, { start: 41175, tracks: 225 },
      { start: 49530, tracks: 225 }] }
  - { name: BANK.STMT.BR0130, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 850, created: 2021-11-11, referenced: 2026-03-17,
      extents: [{ start: 5490, tracks: 300 }, { start: 19575, tracks: 225 }, { start: 23385, tracks: 225 },
      { start: 37425, tracks: 225 }] }
  - { name: BANK.STMT.BR0145, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 948, created: 2019-04-30, referenced: 2026-03-22,
      extents: [{ start: 7875, tracks: 300 }, { start: 29940, tracks: 225 }, { start: 45195, tracks: 225 },
      { start: 46065, tracks: 225 }] }
  - { name: BANK.STMT.BR0155, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 10 }, used_tracks: 791, created: 2019-02-28, referenced: 2026-03-23,
      extents: [{ start: 15000, tracks: 450 }, { start: 20430, tracks: 150 }, { start: 26010, tracks: 150 },
      { start: 45690, tracks: 150 }] }
  - { name: BANK.STMT.BR0160, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 897, created: 2024-12-28, referenced: 2026-03-28,
      extents: [{ start: 10785, tracks: 300 }, { start: 38295, tracks: 225 }, { start: 40830, tracks: 225 },
      { start: 49110, tracks: 225 }] }
  - { name: BANK.STMT.BR0172, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1044, created: 2019-08-28, referenced: 2026-03-19,
      extents: [{ start: 7305, tracks: 450 }, { start: 32700, tracks: 225 }, { start: 33045, tracks: 225 },
      { start: 36750, tracks: 225 }] }
  - { name: BANK.STMT.BR0180, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 10 }, used_tracks: 813, created: 2022-07-16, referenced: 2026-03-22,
      extents: [{ start: 16335, tracks: 450 }, { start: 40575, tracks: 150 }, { start: 43815, tracks: 150 },
      { start: 48435, tracks: 150 }] }
  - { name: BANK.STMT.BR0190, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 883, created: 2020-07-18, referenced: 2026-03-14,
      extents: [{ start: 13065, tracks: 300 }, { start: 26820, tracks: 225 }, { start: 28170, tracks: 225 },
      { start: 29070, tracks: 225 }] }
  - { name: BANK.STMT.BR0200, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1053, created: 2023-01-20, referenced: 2026-03-30,
      extents: [{ start: 13725, tracks: 450 }, { start: 28590, tracks: 225 }, { start: 31470, tracks: 225 },
      { start: 32385, tracks: 225 }] }
  - { name: BANK.STMT.BR0210, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1113, created: 2021-11-14, referenced: 2026-03-12,
      extents: [{ start: 12495, tracks: 450 }, { start: 22800, tracks: 225 }, { start: 42600, tracks: 225 },
      { start: 46560, tracks: 225 }] }
  - { name: BANK.STMT.BR0225, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 978, created: 2021-10-07, referenced: 2026-03-21,
      extents: [{ start: 6720, tracks: 450 }, { start: 29370, tracks: 225 }, { start: 39345, tracks: 225 },
      { start: 47205, tracks: 225 }] }
  - { name: BANK.STMT.BR0232, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 886, created: 2021-01-06, referenced: 2026-03-30,
      extents: [{ start: 18990, tracks: 300 }, { start: 20040, tracks: 225 }, { start: 21885, tracks: 225 },
      { start: 44040, tracks: 225 }] }
  - { name: BANK.STMT.BR0245, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 25, secondary: 15 }, used_tracks: 907, created: 2024-06-22, referenced: 2026-03-30,
      extents: [{ start: 9570, tracks: 375 }, { start: 20865, tracks: 225 }, { start: 25020, tracks: 225 },
      { start: 27120, tracks: 225 }] }
  - { name: BANK.STMT.BR0252, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1055, created: 2022-12-23, referenced: 2026-03-21,
      extents: [{ start: 5925, tracks: 450 }, { start: 25470, tracks: 225 }, { start: 31005, tracks: 225 },
      { start: 34020, tracks: 225 }] }
  - { name: BANK.STMT.BR0265, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1027, created: 2020-07-18, referenced: 2026-03-15,
      extents: [{ start: 17115, tracks: 450 }, { start: 23865, tracks: 225 }, { start: 26370, tracks: 225 },
      { start: 41955, tracks: 225 }] }
  - { name: BANK.STMT.BR0270, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 25, secondary: 15 }, used_tracks: 987, created: 2024-03-28, referenced: 2026-03-25,
      extents: [{ start: 11280, tracks: 375 }, { start: 21390, tracks: 225 }, { start: 31965, tracks: 225 },
      { start: 47550, tracks: 225 }] }
  - { name: BANK.STMT.BR0280, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 15 }, used_tracks: 915, created: 2022-11-17, referenced: 2026-03-29,
      extents: [{ start: 10140, tracks: 300 }, { start: 24630, tracks: 225 }, { start: 34845, tracks: 225 },
      { start: 35295, tracks: 225 }] }
  - { name: BANK.STMT.BR0290, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 10 }, used_tracks: 705, created: 2021-02-11, referenced: 2026-03-24,
      extents: [{ start: 15780, tracks: 300 }, { start: 38865, tracks: 150 }, { start: 43125, tracks: 150 },
      { start: 43560, tracks: 150 }] }
  - { name: BANK.STMT.BR0300, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 25, secondary: 10 }, used_tracks: 719, created: 2019-08-22, referenced: 2026-03-12,
      extents: [{ start: 4860, tracks: 375 }, { start: 40245, tracks: 150 }, { start: 41520, tracks: 150 },
      { start: 44430, tracks: 150 }] }
  - { name: BANK.STMT.BR0310, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1113, created: 2022-05-01, referenced: 2026-03-15,
      extents: [{ start: 18300, tracks: 450 }, { start: 36180, tracks: 225 }, { start: 47940, tracks: 225 },
      { start: 48825, tracks: 225 }] }
  - { name: BANK.STMT.BR0320, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 30, secondary: 15 }, used_tracks: 1045, created: 2019-04-19, referenced: 2026-03-27,
      extents: [{ start: 11730, tracks: 450 }, { start: 22245, tracks: 225 }, { start: 35655, tracks: 225 },
      { start: 42300, tracks: 225 }] }
  - { name: BANK.STMT.BR0330, volume: PRD003, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 25, secondary: 15 }, used_tracks: 991, created: 2021-05-27, referenced: 2026-03-17,
      extents: [{ start: 8415, tracks: 375 }, { start: 34305, tracks: 225 }, { start: 37140, tracks: 225 },
      { start: 44775, tracks: 225 }] }
