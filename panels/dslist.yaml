format: 1
kind: form
title: Data Set List Utility
hint: Type a new level, or press End to add to this one. Ctrl-U erases a field.
help: |
  A level is the leading qualifiers of a name, without quotes: PAY lists PAY.JCL and PAY.DAILY.G0001V00, but not
  PAYROLL.JCL. In a level, % is one character, * a run of them within a qualifier, and ** any number of qualifiers.

  Without a volume the list comes from the catalog. With one it comes from that volume's VTOC, which is how to find
  uncataloged data sets. With neither, everything is listed.
submit_name: Display data set list
submit: "DSLIST[ {level}][ VOLUME({volume})][ {more}][;VIEW {view}]"
options:
  - { key: V, name: Display VTOC information, help: The summary and map of the volume., run: "VTOC {volume}" }
fields:
  - { name: level, label: Dsname Level, width: 44, remember: true,
      help: "Such as PAY, SYS1.*LIB or **.JCL; blank for all." }
  - { name: volume, label: Volume serial, width: 6, remember: true, help: "List from the VTOC; it may hold * and %." }
  - { name: view, label: Initial View, width: 6, default: "1", remember: true, gap: true,
      choices: ["1", "2", "3", "4", Volume, Space, Attrib, Total], help: "1 Volume  2 Space  3 Attrib  4 Total" }
  - { name: confirm, label: Confirm Data Set Delete, check: ["ON", "OFF"], default: "{confirm}",
      run: "CONFIRM {confirm}", gap: true, help: Whether line command D asks first. }
  - { name: more, label: Include Additional Qualifiers, check: ["", EXACT], default: /, remember: true,
      help: "Ticked, a level also matches longer names, as if .** followed it." }
