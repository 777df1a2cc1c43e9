format: 1
kind: form
title: Data Set Utility
hint: Type a name, an option if you want one, and press Enter.
help: |
  Type a data set name, and press Enter for its information. For anything else, press Home and type the option too.

  A name in apostrophes is used as it is. Without them it gets your prefix in front, as in TSO.
submit_name: Data set information
submit: "INFO {name}[ VOLUME({volser})]"
options:
  - { key: S, name: Short data set information, run: "INFO {name}[ VOLUME({volser})] SHORT" }
  - { key: A, name: Allocate new data set, run: "PANEL allocate" }
  - { key: R, name: Rename data set or member, run: "PANEL rename" }
  - { key: D, name: Delete data set or member, run: "DELETE {name}[ VOLUME({volser})]", confirm: "Delete {name}?" }
  - { key: C, name: Catalog data set, done: Cataloged, run: "CATALOG CAT {dsname} VOLUMES({volser})" }
  - { key: U, name: Uncatalog data set, done: Uncataloged, run: "CATALOG UNCAT {dsname}" }
  - { key: RC, name: Recatalog data set, run: "PANEL recatalog" }
fields:
  - { name: name, label: Data Set Name, width: 46, remember: true, dsname: true,
      help: "In apostrophes, as 'SYS1.PARMLIB'; without them it takes your prefix." }
  - { name: volser, label: Volume Serial, width: 6, help: "For option C, or if it is not cataloged." }
