# The sysplex of the command tests: one of every kind of volume and data set.
format: 1
today: 2026-02-10
logon: { user: ANN, system: EAST }
systems:
  - { name: EAST, sysres: SYSRES }
  - { name: WEST, sysres: SYSRES, smf_volume_records: false }
  - { name: QUIET, sysres: SYSRES, smf_active: false }
users:
  - { id: ANN, groups: [STAFF], authorized: true }
  - { id: BOB }
profiles:
  - { name: VAULT.**, uacc: NONE, permit: [{ id: STAFF, access: ALTER }] }
  - { name: SHOP.FORMS, uacc: READ, permit: [{ id: STAFF, access: ALTER }] }

volumes:
  - { volser: SYSRES, device: 3390, cylinders: 40 }
  - { volser: WORK01, device: 3390, cylinders: 200, device_number: 0101 }
  - { volser: WORK02, device: 3390, cylinders: 100, device_number: 0102 }
  - { volser: POOL01, device: 3390, cylinders: 60, storage_group: SGWORK }
  - { volser: POOL02, device: 3390, cylinders: 50, storage_group: SGWORK }
  - { volser: AGED01, device: 3380, cylinders: 30 }
  - { volser: DOWN01, device: 3390, cylinders: 30, status: OFFLINE }
  - { volser: SHELF1, device: 3390, cylinders: 30, status: UNMOUNTED }
  - { volser: TAPE01, device: 3490 }
  # Free: 10 tracks at 2, 18, 34, 50, 66 and 82, and 52 at 98.
  - { volser: HOLEY1, device: 3390, cylinders: 10, device_number: 0FA0, vtoc: { start: 1, tracks: 1 } }
  - { volser: HUGE01, device: 3390-A, cylinders: 70119, vtoc: { start: 30, tracks: 900 },
      vtoc_index: { start: 1, tracks: 29 } }
  - { volser: TOLD01, device: 3390-3, reported: { free_tracks: 1000, free_cylinders: 60, fragmentation: 77 } }

datasets:
  - { name: SHOP.ORDERS, volume: WORK01, dsorg: PS, recfm: FB, lrecl: 80, blksize: 6160, used_tracks: 7,
      space: { unit: TRK, primary: 20, secondary: 10 }, created: 2025-01-05, changed: true }
  - { name: SHOP.FORMS, volume: WORK01, dsorg: PO, recfm: FB, lrecl: 80, blksize: 27920, directory_blocks: 8,
      space: { unit: CYL, primary: 3, secondary: 1 }, used_tracks: 16, referenced: 2026-01-01,
      members: [{ name: INVOICE }, { name: BILL, alias_of: INVOICE }, { name: LABEL }] }
  - { name: SHOP.SOURCE, volume: POOL01, dsorg: PO, dsntype: LIBRARY, recfm: FB, lrecl: 80, blksize: 32720,
      space: { unit: TRK, primary: 10, secondary: 5 }, used_pages: 35, referenced: 2026-01-01, pdse_version: 2,
      storage_class: SCWORK, management_class: MCKEEP, data_class: DCTEXT, members: [{ name: MAIN }] }
  - { name: SHOP.BLOCKED, volume: AGED01, dsorg: DA, recfm: F, lrecl: 800, blksize: 800, password: WRITE,
      space: { unit: BLK, primary: 100 }, expires: 2027-01-01 }
  - { name: SHOP.SPANS, dsorg: PS, recfm: VB, lrecl: 500, blksize: 27998, used_tracks: 50,
      space: { unit: TRK, primary: 40, secondary: 25 },
      extents: [{ volume: WORK01, start: 900, tracks: 40 }, { volume: WORK02, start: 900, tracks: 25 }] }
  - { name: SHOP.MAY.SPAN, volume: POOL01, dsorg: PS, storage_class: SCWORK, candidate_count: 1,
      space: { unit: CYL, primary: 2, secondary: 30 } }
  - { name: SHOP.STALE, volume: WORK02, catalog_volumes: [WORK01], dsorg: PS, space: { unit: TRK, primary: 2 } }
  - { name: SHOP.STRAY, volume: WORK02, cataloged: false, dsorg: PS, space: { unit: TRK, primary: 6 } }
  - { name: SHOP.GONE, catalog_volumes: [WORK01] }
  - { name: SHOP.BARE, volume: WORK01, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.TOLD, volume: TOLD01, dsorg: PS, space: { secondary: 1 } }
  - { name: SHOP.NEAR, volume: WORK02, migrated: ML1, dsorg: PS, space: { unit: TRK, primary: 11 } }
  - { name: SHOP.FAR, volume: WORK02, migrated: ML2, dsorg: PS, space: { unit: TRK, primary: 13 } }
  - { name: SHOP.REEL, volume: TAPE01, dsorg: PS, recfm: U, blksize: 32760 }
  - { name: SHOP.SHELVED, volume: SHELF1, dsorg: PS, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.DOWN, volume: DOWN01, dsorg: PS, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.FILES, volume: POOL02, dsorg: PO, dsntype: HFS, storage_class: SCWORK, space: { unit: CYL, primary: 1 } }
  - { name: SHOP.BUSY, volume: WORK01, dsorg: PS, space: { unit: TRK, primary: 1, secondary: 1 } }
  - { name: SHOP.WEEK.G0004V00, volume: WORK01, dsorg: PS, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.WEEK.G0007V00, volume: WORK02, dsorg: PS, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.DAY.G0001V00, volume: WORK01, dsorg: PS, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.CRUMBS, volume: HOLEY1, dsorg: PS, space: { unit: TRK, primary: 6, secondary: 100 },
      extents: [{ start: 12, tracks: 6 }, { start: 28, tracks: 6 }, { start: 44, tracks: 6 }, { start: 60, tracks: 6 },
                { start: 76, tracks: 6 }, { start: 92, tracks: 6 }] }
  - { name: SYS1.LINKLIB, volume: "******", dsorg: PO, recfm: U, blksize: 32760, directory_blocks: 3,
      space: { unit: TRK, primary: 4 } }
  - { name: ANN.NOTES, volume: WORK02, dsorg: PS, space: { unit: TRK, primary: 1 } }
  - { name: VAULT.KEYS, volume: WORK01, dsorg: PO, directory_blocks: 2, referenced: 2026-01-01,
      space: { unit: TRK, primary: 2, secondary: 1 }, members: [{ name: MASTER }] }

gdgs:
  - { name: SHOP.WEEK, limit: 2, scratch: true }
  - { name: SHOP.DAY, limit: 1, scratch: false }
aliases:
  - { name: SHOP.PAPERS, relates_to: SHOP.FORMS }
clusters:
  - name: TILL.STOCK
    kind: KSDS
    volume: WORK02
    space: { unit: CYL, primary: 2, secondary: 1 }
    alternate_indexes:
      - { name: TILL.STOCK.AIX, volume: WORK01, space: { unit: CYL, primary: 1 }, paths: [TILL.STOCK.BYNAME] }
  - { name: TILL.LOG, kind: ESDS, volume: WORK01, space: { unit: CYL, primary: 1 } }

jobs:
  - name: ANN
    kind: TSO
    dds:
      - ddname: SYSLIB
        datasets:
          - { name: SHOP.FORMS, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: SHOP.SOURCE, status: SHR }
      - { ddname: SPANS, datasets: [{ name: SHOP.SPANS, status: SHR, normal: KEEP, conditional: KEEP }] }
      - { ddname: SYSIN, datasets: [{ dummy: true }] }
      - { ddname: STRAY, datasets: [{ name: SHOP.STRAY, volume: WORK02, status: OLD, normal: KEEP, conditional: DELETE }] }
  - name: NIGHT
    kind: JOB
    dds:
      - { ddname: STEPLIB, datasets: [{ name: SYS1.LINKLIB, status: SHR }] }
      - { ddname: OUT, datasets: [{ name: SHOP.BUSY, status: OLD, normal: KEEP, conditional: KEEP }] }
regions:
  - { applid: TILLS, files: [{ name: LOG, dsname: TILL.LOG, open: true }, { name: STOCK, dsname: TILL.STOCK }] }
