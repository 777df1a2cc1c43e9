format: 1
kind: list
rows: volumes
title: VOLUMES - Free Space[ {subject}] (LSPACE)
command: VOLUMES
empty: There is no such volume.
help: |
  Every volume's free space, as LSPACE counts it. Enter on one shows its VTOC summary and a map of its tracks.

  A gauge comes from the volume's extents, unless `reported` stands beside it, which means totals from a report. With
  `unknown`, the volume is only named by catalog entries. FAULT marks a volume that is staged to fail.
views:
  - name: Space
    totals: &totals [bytes, free_bytes]
    columns: [name, device, storage_group, { key: used_percent, gauge: true, width: 21, grow: 46, or: note },
              free_cylinders, largest_cylinders, fragmentation, free_extents, free_bytes, cylinders,
              datasets, device_number, status, space, message]
  - name: VTOC
    columns: [name, vtoc_tracks, { key: vtoc_used_percent, gauge: true, width: 16, grow: 46, or: note }, free_dscbs,
              datasets, indexed, free_index_records, device, storage_group, message]
  - name: EAV
    totals: *totals
    columns: [name, device, { key: cylinders, or: note, width: 11 }, free_cylinders, track_managed_cylinders, cylinder_managed_cylinders,
              track_managed_fragmentation, fragmentation, note]
  - name: LSPACE
    columns: [name, device, { key: message_text, or: note }, device_number, status]
  - name: Groups
    title: VOLUMES - Storage Group Totals
    command: GROUPS
    rows: groups
    totals: [tracks, free_tracks]
    preview: ["VOLUMES GROUP({name}) SORT(used_percent)"]
    columns: [name, volumes, { key: used_percent, gauge: true, width: 16, grow: 46 }, tracks, free_tracks, largest_cylinders,
              datasets, counted]
    enter: [S]
    lines:
      - { key: S, name: Volumes, help: The volumes of the group., run: "VOLUMES GROUP({name})" }
preview: ["VTOC '{volser}'", "DSLIST VOLUME({volser}) SORT(tracks)"]
enter: [S]
lines:
  - { key: S, name: Map, help: The VTOC summary and the map., run: "VTOC '{volser}'" }
  - { key: DS, name: Data sets, help: What its VTOC lists., run: "DSLIST VOLUME({volser})" }
  - { key: LS, name: LSPACE, help: Call the service on it., run: "LSPACE '{volser}'[ {typed}]" }
  - { key: DF, name: Defrag, help: Pack its extents together., done: Defragmented, run: "DEFRAG '{volser}'" }
  - { key: XT, name: Extents, help: Every extent in track order., run: "MAP '{volser}'" }
  - { key: "ON", name: Online, help: Vary it online., done: Online, run: "VARY '{volser}' ONLINE" }
  - { key: OFf, name: Offline, help: Vary it offline., done: Offline, run: "VARY '{volser}' OFFLINE" }
  - { key: IO, name: I/O error, help: Stage a fault on it., done: Fault staged, run: "FAULT VOLUME({volser}) IOERROR" }
