format: 1
kind: form
title: Stage a Fault
hint: Fill in the field that the option needs, press Home, and type the option.
help: |
  A fault makes a part of the sysplex fail until it is lifted, so that every code of every service can be seen. While
  any is active, a red count stands at the top right of every panel; a click on it lists them.

  FORM FAULT has every operand, with the further ways in which a volume or the catalog can fail.
submit_name: List the active faults
submit: FAULT
options:
  - { key: CLear, name: Lift all faults, run: FAULT CLEAR }
  - { key: V, name: I/O error on the volume, run: "FAULT VOLUME({volume}) IOERROR" }
  - { key: C, name: I/O error on the catalog, run: FAULT CATALOG IOERROR }
  - { key: D, name: Dynamic allocation fails, run: FAULT DYNALLOC }
  - { key: O, name: The data set cannot be opened, run: "FAULT OPEN DSNAME({name})" }
  - { key: L, name: Lost locks on the data set, run: "FAULT LOSTLOCKS DSNAME({name})" }
  - { key: S, name: Shunt work on it in the region, run: "FAULT SHUNT DSNAME({name})[ REGION({applid})]" }
  - { key: R, name: The RLS server is down, run: FAULT DOWN(SMSVSAM) }
  - { key: H, name: DFSMShsm is down, run: FAULT DOWN(HSM) }
fields:
  - { name: volume, label: Volume serial, width: 6, remember: true, help: For option V; fill it in first. }
  - { name: name, label: Data set name, width: 44, remember: true, help: "In full, for options O, L and S." }
  - { name: applid, label: Region, remember: true, help: For option S; blank is the first region. }
