format: 1
kind: list
rows: matches
title: SRCHFOR - Records That Hold {subject}
stay_if_empty: true
start_on_row: true
help: The records that hold the text, in any case. Enter on one opens it in Browse, at its line.
views:
  - name: All
    fit: true
    columns: [{ key: name, width: 20, grow: 44, ditto: true }, member, line, { key: text, width: 34, grow: 160 }]
    details: [text]
preview: ["BROWSE '{dsname}[({member})]'[ VOLUME({volser})] WHERE('line>={line}')"]
enter: [B]
include: [links]
lines:
  - { key: B, name: Browse, help: "Its records, from this one on.",
      run: "BROWSE '{dsname}[({member})]'[ VOLUME({volser})];LOCATE {line};FIND {sought}" }
