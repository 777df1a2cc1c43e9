format: 1
kind: detail
title: Data Set Information
opens: [INFO]
help: |
  What the catalog and the VTOC say of one entry. Sizes are in the units in which the data set was allocated, and ? is a
  value that the source does not give.

  Type one of the links below on the command line, or click a name or a volume.
preview: ["WHERE '{dsname}'", "HOLDERS '{dsname}'[ VOLUME({volser})]", "INQUIRE FILE DSNAME({dsname}) REGION(*)",
          "RELATIVES '{dsname}'[ VOLUME({volser})]", "BROWSE '{dsname}'[ VOLUME({volser})]"]
include: [links]
