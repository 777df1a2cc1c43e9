format: 1
kind: browse
title: BROWSE  {subject}
hint: FIND text, then F5.  HEX  COLS  LOCATE line.  F10 and F11 go sideways.
help: |
  The records of a data set or member. E opens a member from a folder in your own editor.

  With HEX on, the two lines under a record are the high and low digits of each byte, in EBCDIC. A byte that cannot be
  shown is a period.
include: [links]
