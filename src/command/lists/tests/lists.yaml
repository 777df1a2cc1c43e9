# The sysplex of the lists' tests, in which the catalog and the volumes often disagree.
format: 1
logon: { user: ANN, system: ONE }
systems: [{ name: ONE, sysres: RES }]
profiles: [{ name: LIB.SECRET, uacc: NONE }]
volumes:
  - { volser: RES, device: 3390, cylinders: 10, vtoc: { start: 1, tracks: 14 } }
  - { volser: TWO, device: 3390, cylinders: 10, vtoc: { start: 1, tracks: 14 } }
  - { volser: OFF, device: 3390, status: OFFLINE, space: UNKNOWN }
  - { volser: WORK, device: 3390, cylinders: 50 }
  - { volser: SPARE, device: 3390, cylinders: 50 }
  - { volser: TAPE, device: 3490 }
  - { volser: POOL1, device: 3390-3, storage_group: SG, reported: { free_tracks: 900, largest_tracks: 30 } }
  - { volser: POOL2, device: 3390-3, storage_group: SG, reported: { free_tracks: 100 } }
  - { volser: TOLD, device: 3390-3, reported: { free_tracks: 600 } }
datasets:
  - { name: A.SPLIT, dsorg: PS, used_tracks: 20,
      extents: [{ volume: RES, start: 30, tracks: 15 }, { volume: TWO, start: 30, tracks: 10 }] }
  - { name: A.IPL, volume: RES, catalog_volumes: ["******"], extents: [{ start: 15, tracks: 3 }] }
  - { name: A.MOVED, volume: TWO, catalog_volumes: [RES], extents: [{ start: 15, tracks: 1 }] }
  - { name: A.LOOSE, volume: TWO, cataloged: false, extents: [{ start: 16, tracks: 2 }] }
  - { name: A.AWAY, volume: OFF, space: { unit: TRK, primary: 9 } }
  - { name: A.OLD, volume: TWO, migrated: ML2, space: { unit: TRK, primary: 9 } }
  - { name: B.REEL, volume: TAPE }
  - { name: LIB.SECRET, volume: WORK, dsorg: PO, space: { unit: TRK, primary: 2 }, members: [{ name: M }] }
  - { name: LIB.OPEN, volume: WORK, dsorg: PO, recfm: F, lrecl: 4, space: { unit: TRK, primary: 2 },
      members: [{ name: M1, text: "A1" }, { name: MA }] }
  - { name: LIB.OPEN, volume: SPARE, cataloged: false, dsorg: PO, recfm: F, lrecl: 4, space: { unit: TRK, primary: 2 },
      members: [{ name: M1, text: "TWIN" }] }
  - { name: LIB.DARK, members_known: false, volume: WORK, dsorg: PO, space: { unit: TRK, primary: 2 } }
  - { name: G.DAY.G0001V00, volume: WORK, dsorg: PO, space: { unit: TRK, primary: 2 }, members: [{ name: OLDER, text: "old" }] }
  - { name: G.DAY.G0003V00, volume: SPARE, dsorg: PO, space: { unit: TRK, primary: 2 }, members: [{ name: NEWER, text: "new" }] }
  - { name: G.ONE.G0001V00, rolled_off: true, volume: WORK, dsorg: PS, space: { unit: TRK, primary: 2 } }
gdgs:
  - { name: G.DAY, limit: 5 }
  - { name: G.ONE, limit: 1, scratch: false }
aliases:
  - { name: N.LIB, relates_to: LIB.OPEN }
  - { name: N.KEYED, relates_to: K.BASE }
  - { name: N.LOST, relates_to: N.GONE }
paths:
  - { name: N.PATH, relates_to: N.NOAIX }
clusters:
  - { name: V.BASE, kind: ESDS, volume: WORK, space: { unit: TRK, primary: 2 }, expires: 2031-05-06, data: { name: OTHER.DATA } }
  - { name: K.BASE, kind: KSDS, volume: WORK, space: { unit: TRK, primary: 2 },
      alternate_indexes: [{ name: K.AIX, volume: SPARE, space: { unit: TRK, primary: 2 }, paths: [K.PATH] }] }
jobs:
  - name: ANN
    kind: TSO
    dds:
      - { ddname: LIBS, datasets: [{ name: LIB.OPEN, volume: SPARE, status: SHR }, { name: LIB.OPEN, status: SHR }] }
      - { ddname: RECORDS, datasets: [{ dummy: true }] }
  - name: NIGHT
    kind: JOB
    dds:
      - { ddname: STEPLIB, datasets: [{ name: LIB.DARK, status: SHR }, { name: LIB.OPEN, status: SHR }] }
      - { ddname: INDEX, datasets: [{ name: K.AIX, status: SHR }] }
      - { ddname: NICKNAME, datasets: [{ name: N.KEYED, status: SHR }] }
      - { ddname: OLDER, datasets: [{ name: G.DAY.G0001V00, status: OLD }] }
      - { ddname: OUTSIDE, datasets: [{ name: NOT.DESCRIBD, status: SHR }] }
regions:
  - { applid: CICS, files: [{ name: BYNAME, dsname: K.PATH, open: true }] }
