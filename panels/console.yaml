format: 1
kind: console
title: Console
opens: [SYSLOG]
hint: D A,L   D U   D SMS,SG(ALL)   D GRS,C   V vol,OFFLINE   C job   F region,CEMT
empty: The system has said nothing yet. Try D A,L for what is running.
help: |
  The operator's console: its commands with their answers, and what the system has said of abends, recalls, volumes and
  CICS. The newest line is at the foot. UNDO takes back a change, but not its lines.

  Here C, D, F and V with operands are the console's CANCEL, DISPLAY, MODIFY and VARY, so spell FIND in full. HELP D U
  and the like give their operands. Every other command works as on any panel.

  The names of data sets and volumes are links. Click one, or reach it with Tab or the arrows and press Enter.
include: [links]
