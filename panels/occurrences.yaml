format: 1
kind: list
rows: occurrences
title: "{subject}"
empty: "No such members: none of the job's libraries has one"
stay_if_empty: true
help: The libraries of a concatenation are searched from the top, so the first copy of a member wins and hides the rest.
views:
  - name: All
    fit: true
    columns: [{ key: job, ditto: true }, { key: ddname, ditto: true }, name, position, { key: dsname, width: 30, grow: 44 },
              verdict]
preview: ["BROWSE '{dsname}({member})'[ VOLUME({volser})]"]
enter: [B]
include: [links]
