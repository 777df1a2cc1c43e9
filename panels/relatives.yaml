format: 1
kind: list
rows: relatives
title: Relatives {subject}
help: The entries that belong together with a data set - its aliases, its generation data group, or its VSAM sphere.
views:
  - { name: All, columns: [name, kind, relation] }
enter: [I]
include: [links]
