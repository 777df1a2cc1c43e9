format: 1
kind: form
title: Data Set Utility
hint: Type a name, an option if you want one, and press Enter.
help: |
  Type a data set name, and press Enter for its information. For anything else, press Home and type the option too.

  A name in apostrophes is used as it is. Without them it gets your prefix in front, as in TSO.
submit_name: Data set information
submit: "INFO {name}[ VOLUME({volume})]"
options:
  - { key: S, name: Short data set information, run: "INFO {name}[ VOLUME({volume})] SHORT" }
  - { key: A, name: Allocate new data set, run: "PANEL allocate" }
  - { key: R, name: Rename entire data set, run: "PANEL rename" }
  - { key: D, name: Delete entire data set, run: "DELETE {name}[ VOLUME({volume})]", confirm: "Delete {name}?" }
  - { key: C, name: Catalog data set, done: Cataloged, run: "CATALOG CAT {dsname} VOLUMES({volume})" }
  - { key: U, name: Uncatalog data set, done: Uncataloged, run: "CATALOG UNCAT {dsname}" }
  - { key: RC, name: Recatalog data set, run: "PANEL recatalog" }
fields:
  - { name: name, label: Data Set Name, width: 46, remember: true, dsname: true,
      help: "In apostrophes, as 'SYS1.PARMLIB'; without them it takes your prefix." }
  - { name: volume, label: Volume Serial, width: 6, help: "For option C, or if it is not cataloged." }
