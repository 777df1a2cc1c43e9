format: 1
kind: form
title: Allocate Like {dsname}
help: Makes a new, empty data set with the organization, record format and space of the old one.
show_command: true
close: true
submit: >-
  ALLOCATE DATASET({name}) NEW CATALOG LIKE('{dsname}')[ VOLUME({volume})][ SPACE({space}) TRACKS][ DSORG({organization})]
  UNALLOCATE
fields:
  - { name: name, label: New name, width: 46, default: "'{dsname}.NEW'", help: "In apostrophes; without them it takes your prefix." }
  - { name: volume, label: Volume serial, width: 6, help: Blank lets the system choose. }
  - { name: space, label: Space, width: 13, help: "Primary and secondary tracks. Blank takes the old one's, if that is known." }
  - { name: organization, label: Dsorg, width: 3, help: "PS, PO or DA. Blank takes the old one's, if that is known." }
