format: 1
kind: list
rows: locations
title: Volumes {subject}
empty: It is on no volume.
help: The volumes that the catalog entry names, beside those that really hold the data set.
views:
  - { name: All, columns: [name, device, catalog_position, on_volume, tracks, extents, verdict, dsname] }
enter: [S]
include: [links]
lines:
  - { key: S, name: Volume, help: The volume's summary and map., run: "VTOC '{volser}'" }
  - { key: RC, name: Recatalog, help: Mend the catalog's volume list., run: PANEL recatalog }
