format: 1
kind: menu
title: Command - Try a Service
hint: Or type any command here. HELP COMMANDS lists them; FORM name opens a form.
help: |
  Each option opens a form with all the operands of a service, and shows the command that they come to. The reply
  explains each code, and shows return areas in hex with their fields labelled.

  Unlike the lists, a service has its real side effects: LISTDSI may recall a data set, move its reference date or write
  an SMF record. UNDO takes back the first two.
options:
  - { key: "1", name: LISTDSI, help: "A data set's allocation, protection and directory", run: FORM LISTDSI }
  - { key: "2", name: LISTA, help: "A job's allocations, as records", run: FORM LISTA }
  - { key: "3", name: CATALOG, help: "RECAT, CAT, UNCAT and LOCATE, with the volume list in hex", run: FORM CATALOG }
  - { key: "4", name: LSPACE, help: "A volume's free space, in any of five return areas", run: FORM LSPACE }
  - { key: "5", name: INQUIRE DSNAME, help: What a CICS region knows of a data set, run: FORM INQUIRE DSNAME }
  - { key: "6", name: ALLOCATE, help: Allocate a new or an old data set, run: FORM ALLOCATE }
  - { key: "7", name: SET DSNAME, help: "Quiesce, retry, or settle shunted work", run: FORM SET DSNAME }
  - { key: "8", name: SET FILE, help: "Open, close or change a CICS file", run: FORM SET FILE }
  - { key: "9", name: VARS, help: The variables and stack left by LISTDSI and LISTA, run: VARS }
