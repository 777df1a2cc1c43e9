format: 1
kind: menu
title: Utility Selection Panel
help: Both options can also be reached at once from the primary menu, as 3.2 and 3.4.
options:
  - { key: "1", name: Library, help: List a library's members, run: PANEL browse-entry }
  - { key: "2", name: Data set, help: "Information, allocate, rename, delete, catalog", run: PANEL dataset }
  - { key: "4", name: Dslist, help: List data sets by level or volume; VTOC summary, run: PANEL dslist }
