format: 1
kind: list
rows: datasets
title: DSLIST - Data Sets {subject}
command: DSLIST
empty: "No data set names found: a level matches whole qualifiers, unless it ends in *"
stay_if_empty: true
help: |
  The data sets that match a level, from the catalog or from a volume's VTOC. Listing recalls nothing and moves no date.

  Press Down to reach the rows. Type a line command in front of one, or of several, and press Enter; / lists them all.
  F10 and F11 go through the views.

  /tracks>1000 idle_days>365 filters by columns, and the totals above the rows follow. SRCHFOR text and MEMBER name
  search the data sets that are on show.
views:
  - name: Volume
    totals: &totals [tracks, bytes, unused_tracks]
    columns: [name, &message { key: message, width: 19, or: note }, { key: volume, click: VO }, tracks, used_percent, dsorg,
              recfm, lrecl, blksize, extents, referenced, storage_class]
  - name: Space
    totals: *totals
    columns: [name, tracks, { key: used_percent, gauge: true, width: 5, grow: 20, warn_if: can_grow=NO }, extents, device,
              bytes, { key: volume, click: VO }, unused_tracks, idle_days, filled_tracks, created, referenced,
              { key: message, or: note }]
  - name: Attrib
    totals: *totals
    columns: [name, dsorg, recfm, lrecl, blksize, kind, storage_class, management_class, data_class, created, expires,
              { key: message, or: note }]
  - name: Total
    totals: *totals
    columns: [name, *message, { key: volume, click: VO }]
    second_line: [tracks, used_percent, extents, device, dsorg, recfm, lrecl, blksize, created, referenced, expires,
                  storage_class, management_class, data_class, catalog]
enter: [B, I]
include: [links]
options:
  - { key: VV, name: Volume view, hidden: true, run: VIEW Volume }
  - { key: VS, name: Space view, hidden: true, run: VIEW Space }
  - { key: VA, name: Attrib view, hidden: true, run: VIEW Attrib }
  - { key: VT, name: Total view, hidden: true, run: VIEW Total }
lines:
  - { key: B, name: Browse, help: "Its records, or its members.", done: Browsed,
      run: "BROWSE '{dsname}[({member})]'[ VOLUME({volser})]" }
  - { key: I, name: Info, help: Data set information., done: Info - I, run: "INFO '{dsname}'[ VOLUME({volser})]" }
  - { key: M, name: Members, help: The member list., done: Member List, only: { kind: [NONVSAM, ALIAS] },
      run: "MEMBERS '{dsname}'[ {typed}][ VOLUME({volser})]" }
  - { key: Delete, name: Delete, help: "Delete it, after a question.", done: Deleted,
      run: "DELETE '{dsname}'[ VOLUME({volser})][ {typed}]", confirm: "Delete {dsname}[ on {volser}] ({kind})?" }
  - { key: R, name: Rename, help: Give it another name., without: PANEL rename,
      run: "RENAME '{dsname}' {typed}[ VOLUME({volser})]" }
  - { key: S, name: Short info, help: Information without the directory., done: Info - S, hidden: true,
      run: "INFO '{dsname}'[ VOLUME({volser})] SHORT" }
  - { key: C, name: Catalog, help: "Catalog it, in a list by volume.", done: Cataloged, hidden: true,
      only: { cataloged: ["NO"] }, run: "CATALOG CAT {dsname} VOLUMES({volser})" }
  - { key: U, name: Uncatalog, help: Remove its entry and leave its data., done: Uncataloged, hidden: true,
      only: { kind: [NONVSAM], cataloged: ["YES"] }, run: "CATALOG UNCAT {dsname}",
      confirm: "Uncatalog {dsname}? It will then be found only in a list by volume ({volume})." }
  - { key: RC, name: Recatalog, help: Compare and mend its volume list., hidden: true, only: { kind: [NONVSAM] },
      run: PANEL recatalog }
  - { key: AL, name: Allocate, help: Make a new data set like it., hidden: true,
      only: { kind: [NONVSAM], cataloged: ["YES"] }, run: PANEL allocate-like }
  - { key: F, name: Free, help: Release its unused space., done: Free completed, hidden: true,
      only: { kind: [NONVSAM], cataloged: ["YES"], migrated: ["NO"] }, run: "RELEASE '{dsname}'" }
  - { key: XT, name: Extend, help: Take one secondary allocation., done: Extended, hidden: true,
      only: { kind: [NONVSAM, CLUSTER, DATA, INDEX], migrated: ["NO"] }, run: "EXTEND '{dsname}'[ VOLUME({typed})]" }
  - { key: HRecall, name: Recall, help: Bring it back from migration., done: Recalled, hidden: true,
      only: { migrated: ["YES"] }, run: "HRECALL '{dsname}'[ {typed}]" }
  - { key: HMigrate, name: Migrate, help: "Migrate it; HM ML2 goes to tape.", done: Migrated, hidden: true,
      only: { kind: [NONVSAM, CLUSTER], migrated: ["NO"] }, run: "HMIGRATE '{dsname}'[ {typed}]" }
