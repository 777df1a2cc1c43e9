format: 1
kind: form
title: Browse Entry Panel
help: |
  Type the name of a data set, with a member in brackets if you want one. A library without a member shows its member
  list. A name in apostrophes is used as it is; without them it gets your prefix in front.
submit: "BROWSE {name}[ VOLUME({volume})]"
fields:
  - { name: name, label: Data Set Name, width: 56, remember: true,
      help: "Such as 'SYS1.PARMLIB' or 'SYS1.PARMLIB(IEASYS00)', with the apostrophes." }
  - { name: volume, label: Volume Serial, width: 6, help: If it is not cataloged. }
