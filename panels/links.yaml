# The ways on from any row or panel that stands for a data set. One that lacks a value is not offered.
format: 1
kind: links
preview: ["BROWSE '{dsname}[({member})]'[ VOLUME({volser})]", "INFO '{dsname}'[ VOLUME({volser})]"]
lines:
  - { key: B, name: Browse, help: "Its records, or its members.", done: Browsed,
      run: "BROWSE '{dsname}[({member})]'[ VOLUME({volser})]" }
  - { key: I, name: Info, help: Data set information., done: Info - I, run: "INFO '{dsname}'[ VOLUME({volser})]" }
  - { key: M, name: Members, help: The member list., done: Member List, run: "MEMBERS '{dsname}'[ {typed}][ VOLUME({volser})]" }
  - { key: VO, name: Volumes, help: Where it is and where it is cataloged., run: "WHERE '{dsname}'" }
  - { key: Q, name: Holders, help: The jobs that have it allocated., run: "HOLDERS '{dsname}'[ VOLUME({volser})]" }
  - { key: CI, name: CICS, help: The CICS files that use it., run: "INQUIRE FILE DSNAME({dsname}) REGION(*)" }
  - { key: RL, name: Relatives, help: "Aliases, generations, components and paths.",
      run: "RELATIVES '{dsname}'[ VOLUME({volser})]" }
  - { key: "Y", name: Source, help: The file that describes it., run: "SOURCE '{dsname}'" }
  - { key: DS, name: Dslist, help: Its row in the data set list., run: "DSLIST {dsname}" }
  - { key: LD, name: LISTDSI, help: Call the service on it., run: "LISTDSI '{dsname}'[ VOLUME({volser})]" }
  - { key: V, name: View, help: The same as Browse., done: Viewed, hidden: true,
      run: "BROWSE '{dsname}[({member})]'[ VOLUME({volser})]" }
  - { key: E, name: Edit, help: "Your own editor, for a member from a folder; otherwise Browse.", done: Opened, hidden: true,
      edits: true,
      run: "BROWSE '{dsname}[({member})]'[ VOLUME({volser})]",
      note: "Browse substituted: only a member from a folder can be edited, under its file's name; FILL writes records" }
