format: 1
kind: list
rows: copies
title: "MEMBER - Libraries That Hold {subject}; W Shows Which Wins"
stay_if_empty: true
start_on_row: true
help: The libraries that hold the member. Enter on one opens it in Browse, and W says which copy each job gets.
views:
  - { name: All, fit: true, columns: [{ key: name, width: 30, grow: 44 }, member, size, changed, user] }
preview: ["WHICH {member} JOB(*)", "BROWSE '{dsname}({member})'[ VOLUME({volser})]"]
enter: [B]
include: [links]
lines:
  - { key: W, name: Which wins, help: The jobs that have the member in a concatenation., run: "WHICH {member} JOB(*)" }
