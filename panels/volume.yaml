format: 1
kind: map
title: VTOC Summary and Map of {volser}
opens: [VTOC]
help: |
  Above is ISPF's VTOC summary. Its free tracks include those of the free cylinders, so the two are not to be added.

  Below is the volume from its first track to its last, with each row's first cylinder at the left. A cell stands for
  the number of tracks that the legend gives. One allocation can use five free extents at most, so a volume of many
  small holes can refuse a request, with a B37, although it has plenty free. DEFRAG joins the holes.

  With the cursor on the map, the line under it names what lies there.
lines:
  - { key: DS, name: Data sets, help: What its VTOC lists., run: "DSLIST VOLUME({volser})" }
  - { key: XT, name: Extents, help: Every extent in track order., run: "MAP '{volser}'" }
  - { key: LS, name: LSPACE, help: Call the service on it., run: "LSPACE '{volser}'[ {typed}]" }
  - { key: DF, name: Defrag, help: Pack its extents together., run: "DEFRAG '{volser}'" }
