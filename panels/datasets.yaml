format: 1
kind: list
rows: datasets
title: DSLIST - Data Sets {subject}
command: DSLIST
empty: "No data set names found: a level matches whole qualifiers, so try * at its end"
stay_if_empty: true
help: |
  The data sets that match a level, from the catalog or from a volume's VTOC. Listing recalls nothing and moves no date.

  Press Down to reach the rows. Type a line command in front of one, or of several, and press Enter; / lists them all.
  F10 and F11 go through the views.
views:
  - name: Volume
    columns: [name, { key: message, width: 19 }, { key: volume, click: VO }, dsorg, recfm, lrecl, blksize, tracks,
              used_percent, extents, referenced, storage_class]
  - name: Space
    columns: [name, tracks, used_percent, extents, device, { key: volume, click: VO },
              { key: used_percent, heading: Use, gauge: true, width: 22 }, created, referenced, message]
  - name: Attrib
    columns: [name, dsorg, recfm, lrecl, blksize, kind, storage_class, management_class, data_class, created, expires,
              message]
  - name: Total
    columns: [name, { key: message, width: 19 }, { key: volume, click: VO }]
    second_line: [tracks, used_percent, extents, device, dsorg, recfm, lrecl, blksize, created, referenced, expires,
                  storage_class, management_class, data_class, catalog]
enter: [B, I]
include: [links]
lines:
  - { key: B, name: Browse, help: "Its records, or its members.", done: Browsed,
      run: "BROWSE '{dsname}[({member})]'[ VOLUME({volser})]" }
  - { key: I, name: Info, help: Data set information., done: Info - I, run: "INFO '{dsname}'[ VOLUME({volser})]" }
  - { key: M, name: Members, help: The member list., done: Member List, run: "MEMBERS '{dsname}'[ {typed}][ VOLUME({volser})]" }
  - { key: D, name: Delete, help: "Delete it, after a question.", done: Deleted,
      run: "DELETE '{dsname}'[ VOLUME({volser})][ {typed}]", confirm: "Delete {dsname}[ on {volser}]?" }
  - { key: R, name: Rename, help: Give it another name., run: PANEL rename }
  - { key: S, name: Short info, help: Information without the directory., done: Info - S, hidden: true,
      run: "INFO '{dsname}'[ VOLUME({volser})] SHORT" }
  - { key: C, name: Catalog, help: "Catalog it, in a list by volume.", done: Cataloged, hidden: true,
      run: "CATALOG CAT {dsname} VOLUMES({volser})" }
  - { key: U, name: Uncatalog, help: Remove its entry and leave its data., done: Uncataloged, hidden: true,
      run: "CATALOG UNCAT {dsname}" }
  - { key: RC, name: Recatalog, help: Compare and mend its volume list., hidden: true, run: PANEL recatalog }
  - { key: AL, name: Allocate, help: "Make a new data set, starting from its name.", hidden: true, run: PANEL allocate }
  - { key: XT, name: Extend, help: Take one secondary allocation., done: Extended, hidden: true,
      run: "EXTEND '{dsname}'[ VOLUME({typed})]" }
  - { key: HRecall, name: Recall, help: Bring it back from migration., done: Recalled, hidden: true, run: "HRECALL '{dsname}'" }
  - { key: HMigrate, name: Migrate, help: "Migrate it; HM ML2 goes to tape.", done: Migrated, hidden: true,
      run: "HMIGRATE '{dsname}'[ {typed}]" }
