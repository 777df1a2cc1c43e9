today: 2026-05-04
logon: { user: OPER, system: NEW1 }
systems: [{ name: NEW1 }, { name: OLD1, dfsms_rls: false }]
users: [{ id: OPER }, { id: CLERK, cics_commands: false }]
profiles: [{ name: SHOP.WAGES, uacc: READ }]

volumes:
  - { volser: SMS1, device: 3390-1, storage_group: POOL }
  - { volser: OWN1, device: 3390-1 }

datasets:
  - { name: SHOP.SLOTS, volume: OWN1, dsorg: DA, space: { unit: TRK, primary: 1 } }
  - { name: SHOP.NOTES, volume: OWN1, dsorg: PS, space: { unit: TRK, primary: 1 } }

clusters:
  - name: SHOP.ORDERS
    kind: KSDS
    volume: SMS1
    space: &small { unit: TRK, primary: 2 }
    storage_class: FAST
    log: ALL
    log_stream: SHOP.ORDERS.LOG
    bwo: true
    alternate_indexes:
      - { name: SHOP.ORDERS.AIX, volume: SMS1, space: *small, paths: [SHOP.ORDERS.BYDATE] }
  - { name: SHOP.STOCK, kind: KSDS, volume: SMS1, space: *small, storage_class: FAST, log: UNDO, replicate: true,
      log_stream: SHOP.STOCK.LOG, share_options: [2, 3] }
  - { name: SHOP.CODES, kind: RRDS, volume: SMS1, space: *small, storage_class: FAST, log: NONE }
  - { name: SHOP.BROKEN, kind: KSDS, volume: SMS1, space: *small, storage_class: FAST, recovery_required: true }
  - { name: SHOP.OLD, kind: KSDS, volume: SMS1, space: *small, storage_class: FAST, migrated: ML1 }
  - { name: SHOP.PLAIN, kind: KSDS, volume: OWN1, space: *small }
  - { name: SHOP.TILL, kind: ESDS, volume: OWN1, space: *small }
  - { name: SHOP.WAGES, kind: KSDS, volume: OWN1, space: *small }
  - { name: SHOP.BUSY, kind: KSDS, volume: OWN1, space: *small }
  - { name: SHOP.WIRED, kind: KSDS, volume: OWN1, space: *small }

jobs:
  - { name: NIGHT, kind: JOB, dds: [{ ddname: IN, datasets: [{ name: SHOP.BUSY, status: OLD }] }] }
  - { name: EAST, kind: STC, dds: [{ ddname: WIRED, datasets: [{ name: SHOP.WIRED, status: SHR }] }] }

regions:
  - applid: EAST
    system: NEW1
    user: SHOPCICS
    rls: true
    files:
      - { name: ORDERS, dsname: SHOP.ORDERS, rls: true, open: true }
      - { name: ORDERS2, dsname: SHOP.ORDERS }
      - { name: BYDATE, dsname: SHOP.ORDERS.BYDATE, rls: true }
      - { name: INDEX, dsname: SHOP.ORDERS.AIX, rls: true }
      - { name: STOCK, dsname: SHOP.STOCK, rls: true }
      - { name: CODES, dsname: SHOP.CODES, recovery: ALL, forward_log: 3, backup: DYNAMIC }
      - { name: CODETAB, dsname: SHOP.CODES, table: CF }
      - { name: SAFE, dsname: SHOP.PLAIN, recovery: BACKOUTONLY }
      - { name: UNSAFE, dsname: SHOP.PLAIN }
      - { name: TABLE, dsname: SHOP.PLAIN, table: USER }
      - { name: TILL, dsname: SHOP.TILL, recovery: ALL, forward_log: 4, backup: DYNAMIC }
      - { name: SLOTS, dsname: SHOP.SLOTS }
      - { name: NOTES, dsname: SHOP.NOTES }
      - { name: OLD, dsname: SHOP.OLD }
      - { name: GONE, dsname: SHOP.GONE }
      - { name: WAGES, dsname: SHOP.WAGES }
      - { name: BUSY, dsname: SHOP.BUSY }
      - { name: BROKEN, dsname: SHOP.BROKEN }
      - { name: WIRED, dsname: SHOP.IGNORED }
      - { name: BLANK }
      - { name: FAR, remote_system: WEST }
  - applid: NORLS
    system: NEW1
    xfcnrec: true
    files:
      - { name: ORDERS, dsname: SHOP.ORDERS }
      - { name: STOCK, dsname: SHOP.STOCK, services: [READ] }
      - { name: SAFE, dsname: SHOP.PLAIN, recovery: BACKOUTONLY }
      - { name: UNSAFE, dsname: SHOP.PLAIN }
  - { applid: OLDSMS, system: OLD1, rls: true, files: [{ name: ORDERS, dsname: SHOP.ORDERS, rls: true }] }
  - applid: WEST
    system: NEW1
    rls: true
    files:
      - { name: ORDERS, dsname: SHOP.ORDERS, rls: true, open: true }
      - { name: STOCK, dsname: SHOP.STOCK, rls: true, open: true }
    shunted: [{ uow: 00000000000000A1, dsname: SHOP.STOCK, cause: CONNECTION, reason: INDOUBT }]
