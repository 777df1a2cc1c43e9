# What a few years leave behind: space that HEALTH finds, and that the last tour wins back.

gdgs:
  # Without SCRATCH, a generation that rolls off stays on its volume.
  - { name: OPS.SPACE.REPORT, limit: 2, scratch: false, empty: false, created: 2025-10-31 }

clusters:
  # A pilot that ended two years ago.
  - { name: CARD.PILOT.MASTER, kind: KSDS, volume: DEV002, space: { unit: CYL, primary: 220, secondary: 20 },
      key_length: 16, maximum_record: 220, storage_class: SCDEV, created: 2023-05-02,
      data: { used_tracks: 2715, referenced: 2024-01-26 }, index: { referenced: 2024-01-26 } }

datasets:
  - { name: OPS.SPACE.REPORT.G0001V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_tracks: 260, storage_class: SCDEV, created: 2025-10-31,
      referenced: 2025-10-31, rolled_off: true }
  - { name: OPS.SPACE.REPORT.G0002V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_tracks: 266, storage_class: SCDEV, created: 2025-11-28,
      referenced: 2025-11-28, rolled_off: true }
  - { name: OPS.SPACE.REPORT.G0003V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_tracks: 272, storage_class: SCDEV, created: 2025-12-31,
      referenced: 2025-12-31, rolled_off: true }
  - { name: OPS.SPACE.REPORT.G0004V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_tracks: 278, storage_class: SCDEV, created: 2026-01-30,
      referenced: 2026-01-30 }
  - { name: OPS.SPACE.REPORT.G0005V00, volume: DEV002, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: CYL, primary: 20, secondary: 5 }, used_tracks: 284, storage_class: SCDEV, created: 2026-02-27,
      referenced: 2026-02-27 }

  # Allocated for a test that never ran.
  - { name: LOAN.STRESS.OUTPUT, volume: DEV002, dsorg: PS, recfm: FB, lrecl: 800, blksize: 27200,
      space: { unit: CYL, primary: 300, secondary: 50 }, used_tracks: 0, storage_class: SCDEV, created: 2025-09-15,
      referenced: 2025-09-15, text: "" }

  # Left over from a conversion.
  - name: LOAN.CONV.EXTRACT
    volume: DEV002
    dsorg: PS
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 400, secondary: 40 }
    used_tracks: 5610
    storage_class: SCDEV
    created: 2022-01-14
    referenced: 2022-03-31
    text: |
      OLD 71-20-0044 NEW L00007120
      OLD 71-20-0045 NEW L00007157
      OLD 71-20-0051 NEW L00007194
