# Uses every key of the format, and every odd state that the model can hold.
format: 1
name: EVERY
today: 2027.045
time: "23:59:30"
logon: { user: KEEPER, system: MVS2 }
known: { levels: [SHOP, SYS%.*.LOAD], missing: [OLD.PRICES], all_volumes: true }
master_catalog: CATALOG.MASTER
ml1_volumes: [IPL001]

systems:
  - { name: MVS1, smf_active: false, smf_volume_records: false, dfsms_rls: false }
  - { name: MVS2, sysres: IPL001 }
users:
  - { id: KEEPER, groups: [STORAGE, AUDIT], prefix: SHOP.TEAM, authorized: true }
  - { id: IBMUSER, noprefix: true, authorized: false, cics_commands: false }
profiles:
  - { name: SHOP.*.PRICES, uacc: READ, permit: [{ id: "*", access: NONE }, { id: AUDIT, access: UPDATE }] }
  - { name: SHOP.ORDERS, generic: true }

volumes:
  - { volser: IPL001, device_number: 0100 }
  - { volser: 1E3, device: 3380, cylinders: 30, vtoc: { start: 200, tracks: 4 }, vtoc_index: { start: 1, tracks: 2 } }
  - { volser: NO, device: 3390-9, storage_group: POOL, status: UNMOUNTED }
  - { volser: NULL, storage_group: POOL, indexed: false, sms_status: DISNEW, pending_offline: true }
  - { volser: "#HASH", space: UNKNOWN }
  - { volser: NOSIZE, device: 3390-9, cylinders: 0, space: REPORTED }
  - volser: TOLD01
    device: 3390-A
    reported: { free_tracks: 90000, free_cylinders: 5000, largest_tracks: 3000, free_extents: 70, fragmentation: 310 }
    reported_track_managed: { free_tracks: 400 }
    free_dscbs: 800
    free_index_records: 60
    indexed: true
  - { volser: 000042, device: 3590 }

datasets:
  - { name: SHOP.UNTYPED, type_known: false }
  - name: SHOP.SOURCE
    volume: NO
    dsorg: PO
    dsntype: LIBRARY
    recfm: FB
    lrecl: 80
    blksize: 32720
    key_length: 0
    space: { unit: BLK, primary: 10, secondary: 5 }
    used_pages: 12
    directory_blocks: 7
    storage_class: FAST
    management_class: KEEP
    data_class: SOURCE
    candidate_count: 3
    eattr: NO
    created: 2020-01-02
    referenced: 2027/044
    expires: 1999.365
    created_job: BUILD
    created_step: STEP1
    created_time: "07:30"
    password: WRITE
    changed: false
    never_referenced: false
    pdse_version: 2
    max_generations: 9
    key_label: "SHOP.KEY: #1"
    catalog: CATALOG.SHOP
    members:
      - name: TILL
        statistics: { version: 1, level: 4, created: 2020-01-02, changed: 2021-03-04, time: "12:00", lines: 2,
          initial_lines: 1, modified_lines: 1, user: KEEPER }
        text: |2
             indented: first
          # and not a comment
      - { name: REGISTER, alias_of: TILL, statistics: {} }
      - { name: "TRUE", records: [C1C2 00FF, "", 1234] }
      - { name: "@ODD", text: "blanks after  \n\tand \e[1m an escape\n\n" }
  - { name: SHOP.NOTES, volume: "******", dsorg: PS, tracks: 4, used_tracks: 1, text: "one\ntwo" }
  - { name: SHOP.RAW, volume: 1E3, extents: [{ start: 15, tracks: 2 }], records: [F1F2], dscb_ttr: 00C803 }
  - { name: SHOP.EMPTY.LIBRARY, volume: NULL, dsorg: PO, space: { unit: TRK, primary: 0 } }
  - { name: SHOP.SEALED.LIBRARY, volume: NULL, dsorg: PO, members_known: false, tracks: 9, placed: false }
  - { name: SHOP.TOLD, volume: TOLD01, tracks: 600, extent_count: 4, used_percent: 35 }
  - { name: SHOP.TOLD.LIBRARY, volume: TOLD01, dsorg: PO, members: [] }
  - { name: SHOP.UNSIZED, space: { unit: CYL, primary: 3 }, extents: [{ volume: "#HASH" }] }
  - name: SHOP.SPREAD
    volume: IPL001
    extents: [{ start: 900, tracks: 5 }, { tracks: 7 }, { volume: TOLD01, tracks: 30, extent_count: 2 }]
  - { name: SHOP.TAPE, volume: 000042, space: { unit: TRK, primary: 5 }, catalog_sequences: [3] }
  - { name: SHOP.GONE, catalog_volumes: [LOST01, "&SYSR2"], catalog_devices: [3380, 3030200F] }
  - { name: SHOP.NAMED }
  - { name: SHOP.NOWHERE, extents: [] }
  - { name: SHOP.ASLEEP, migrated: YES }
  - { name: SHOP.DOZING, volume: IPL001, migrated: ML1, dsorg: PO, space: { unit: CYL, primary: 2 } }
  - { name: SHOP.TWIN, volume: 1E3, tracks: 1, cataloged: false }
  - { name: SHOP.TWIN, volume: IPL001, tracks: 2 }
  - { name: SHOP.SALES, volume: 1E3, tracks: 1, cataloged: false }
  - { name: SHOP.SALES.G0001V00, volume: IPL001, tracks: 1, rolled_off: true }
  - { name: SHOP.SLOTS, volume: IPL001, dsorg: DA, tracks: 1 }
  - { name: SHOP.STRAY.INDEX, volume: TOLD01, dsorg: VS, component: INDEX, cluster: SHOP.STRAY }
  - { name: SHOP.NAMED.DATA, component: DATA }

contents:
  - { name: SHOP.SOURCE, members: [{ name: EXTRA }] }
  - { name: SHOP.NOTES, text: "\nthree" }
  - { name: SHOP.RAW, records: [F3] }
  - { name: SHOP.SOURCE, folder: source }
  - { name: SHOP.NOTES, file: notes.txt }

gdgs:
  - { name: SHOP.SALES, limit: 999, scratch: true, empty: false, created: 2019-05-06, altered: 2020-01-01,
      fifo: true, purge: false, extended: true }
aliases:
  - { name: SHOP.SRC, relates_to: SHOP.SOURCE }
  - { name: SHOP }
paths:
  - { name: SHOP.STRAY.PATH, relates_to: SHOP.STRAY, created: 2021-01-01, update: false }

clusters:
  - name: SHOP.LISTED
    recovery_known: false
    history: { owner: ANN, account: "1234", last_backup: 2024-01-02, last_backup_time: "06:15", racf_indicated: true }
    settings: { ca_reclaim: true, eattr: OPT, frlog: REDO, rls_in_use: false, key_label: KEY.ONE, upgrade: true }
    data:
      vsam: { options: [SPEED, NOREUSE], ci_size: 512, maximum_record: 505, record_count: 3, buffer_space: 4096,
              cis_per_ca: 49, candidate_volumes: [NO], ci_free_percent: 10, ca_free_percent: 5, ci_splits: 7, ca_splits: 1, inserted: 2,
              updated: 3, deleted: 4, retrieved: 5, excps: 6, free_bytes: 7, timestamp: 15855076585208375362,
              high_allocated_rba: 8, high_used_rba: 8, physical_record: 512, physical_records_per_track: 49,
              tracks_per_ca: 1, levels: 2, entries_per_section: 6, sequence_set_rba: 0, high_level_rba: 512,
              base_cluster: SHOP.ORDERS }
  - name: SHOP.ORDERS
    kind: KSDS
    volume: NO
    space: { unit: CYL, primary: 4, secondary: 1 }
    storage_class: FAST
    management_class: KEEP
    data_class: KEYED
    created: 2022-02-02
    expires: 2040-01-01
    key_length: 12
    key_offset: 0
    average_record: 200
    maximum_record: 400
    ci_size: 4096
    record_count: 5000000000
    share_options: [2, 3]
    log: ALL
    log_stream: SHOP.ORDERS.LOG
    bwo: true
    replicate: true
    paths: [SHOP.ORDERS.DIRECT]
    alternate_indexes:
      - { name: SHOP.ORDERS.AIX, volume: NO, space: { unit: TRK, primary: 3 }, paths: [SHOP.ORDERS.BYDAY] }
  - name: SHOP.STOCK
    kind: KSDS
    extents: [{ volume: IPL001, start: 3000, tracks: 30 }]
    quiesced: true
    recovery_required: true
    data: { name: SHOP.STOCK.D, used_tracks: 20 }
    index: { name: SHOP.STOCK.I, volume: TOLD01, extents: [{}] }
  - { name: SHOP.OLD, kind: ESDS, volume: IPL001, migrated: ML2, space: { unit: TRK, primary: 8 } }
  - { name: SHOP.BARE }
  - name: SHOP.STRAY
    alternate_index: true
    associations: { base: SHOP.LOST, data: SHOP.STRAY.DATA, index: SHOP.STRAY.INDEX, paths: [SHOP.STRAY.PATH] }
  - { name: SHOP.BEREFT, kind: KSDS, associations: { alternate_indexes: [SHOP.LOST.AIX] } }

jobs:
  - name: KEEPER
    kind: TSO
    system: MVS2
    dds:
      - ddname: MIXED
        open: true
        datasets:
          - { name: SHOP.SOURCE, member: TILL, status: SHR, normal: KEEP, conditional: KEEP }
          - { name: SHOP.TWIN, volume: 1E3, status: OLD }
          - { temporary: SYS27045.T235930.RA000.KEEPER.R0100001, vio: true, status: NEW, normal: DELETE }
          - { dummy: true }
          - { terminal: true }
          - { spool: "KEEPER.KEEPER.TSU00042.D0000101.?" }
          - { path: /u/keeper/Notes.txt }
  - { name: SHOPCICS, kind: STC, dds: [{ ddname: VIADD, datasets: [{ name: SHOP.SLOTS }] }] }

regions:
  - applid: SHOPCICS
    system: MVS1
    user: SHOPUSR
    rls: true
    xfcnrec: true
    files:
      - { name: VIADD, open: true, volume: IPL001, exclusive: true }
      - { name: BYDAY, dsname: SHOP.ORDERS.BYDAY, rls: true, open: true, recovery: ALL, forward_log: 9, backup: DYNAMIC }
      - { name: ORPHAN, dsname: SHOP.LOST, open_order: 40 }
      - { name: COUNTS, table: CF, open: true }
      - { name: STOCK, dsname: SHOP.STOCK, group: Shop-1, enablement: UNENABLED, closed_by_quiesce: true }
      - { name: AFAR, remote_system: FAR1, services: [READ, BROWSE] }
    name_blocks:
      - { dsname: SHOP.STOCK, opened: BASE, recovery: ALL, forward_log: 2, backup: DYNAMIC, mismatch_allowed: true }
      - { dsname: SHOP.ORDERS, quiescing: true, unavailable: true }
      - { dsname: SHOP.SLOTS, never_opened: true }
      - { dsname: SHOP.STRAY.PATH, opened: PATH, base: SHOP.LOST, rls: true, tables_only: true }
      - { dsname: SHOP.FORMER, opened: BASE, readers_only: true,
          catalog: { log: ALL, log_stream: SHOP.FORMER.LOG, bwo: true, replicate: true } }
    shunted:
      - { uow: 1E3, dsname: SHOP.ORDERS, cause: DATASET, reason: DATASETFULL, staged: true }
  - { applid: IDLECICS }

faults:
  - { volume: TOLD01, error: TIMEOUT }
  - { catalog: FULL }
  - { dynalloc_after: 2 }
  - { open: SHOP.STOCK }
  - { lost_locks: SHOP.ORDERS }
  - { down: HSM }
