format: 1
kind: list
rows: extents
title: MAP - Extents {subject}
help: Every extent of the volume in track order, the free ones included. SORT TRACKS puts the largest first.
views:
  - { name: All, columns: [{ key: name, width: 38, grow: 44 }, start, cylinder, head, tracks, kind] }
enter: [I]
include: [links]
