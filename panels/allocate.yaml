format: 1
kind: form
title: Allocate New Data Set
help: |
  Makes a new, cataloged data set. Directory blocks make it a library, and a storage class makes it SMS-managed, in
  which case SMS chooses the volume.

  As in ISPF, the data set is allocated and then freed at once. FORM ALLOCATE has every operand of the command.
show_command: true
close: true
submit: >-
  ALLOCATE DATASET({name}) NEW CATALOG[ VOLUME({volume})][ STORCLAS({storclas})]
  SPACE({primary}[ {secondary}]) {units}[ DIR({directory})][ RECFM({recfm})][ LRECL({lrecl})][ BLKSIZE({blksize})][
  DSNTYPE({dsntype})] UNALLOCATE
fields:
  - { name: name, label: Data Set Name, width: 46, default: "'{dsname}'",
      help: "In apostrophes; without them it takes your prefix." }
  - { name: volume, label: Volume serial, width: 6, remember: true, help: Blank lets the system choose. }
  - { name: storclas, label: Storage class, remember: true, help: Makes it SMS-managed. }
  - { name: units, label: Space units, width: 9, default: TRACKS, choices: [TRACKS, CYLINDERS], remember: true }
  - { name: primary, label: Primary quantity, default: "15", remember: true, help: "Taken now, in five pieces at most." }
  - { name: secondary, label: Secondary quantity, default: "15", remember: true,
      help: Taken each time that it fills; 0 for none. }
  - { name: directory, label: Directory blocks, remember: true, help: Blank for a sequential data set. }
  - { name: recfm, label: Record format, default: FB, remember: true, help: "Such as FB, VB or U." }
  - { name: lrecl, label: Record length, default: "80", remember: true }
  - { name: blksize, label: Block size, remember: true, help: Blank lets the system choose. }
  - { name: dsntype, label: Data set name type, choices: [LIBRARY, PDS, BASIC, LARGE, EXTENDED], remember: true }
