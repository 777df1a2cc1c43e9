format: 1
kind: form
title: Recatalog {dsname}
help: |
  The list shows the volumes that the catalog entry names beside those that really hold the data set. The two part when
  a data set grows onto a new volume, or is moved, without the catalog being told.

  RECAT replaces the entry's whole volume list, and neither checks nor changes any VTOC. The field starts with the
  volumes that hold the data set; take out any that hold only a twin of the same name.
command: "WHERE '{dsname}'"
show_command: true
submit: "CATALOG RECAT {dsname} VOLUMES({volumes})[ DEVICE({device})][ DSCBTTR({ttr})]"
fields:
  - { name: volumes, label: New volume list, width: 48, fill: holder, help: "All the volumes in order, with blanks between." }
  - { name: device, label: Device type, help: Blank takes each volume's own. }
  - { name: ttr, label: DSCB TTR, width: 6, help: Six hex digits; usually blank. }
