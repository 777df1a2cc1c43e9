format: 1
kind: list
rows: hits
title: SEARCH - {subject}
empty: "Nothing found: no name has those letters in that order"
stay_if_empty: true
help: The names that hold the letters in their order, best match first. Ctrl-P does the same as you type.
views:
  - { name: All, columns: [name, kind, within, show] }
enter: [S]
include: [links]
lines:
  - { key: S, name: Show, help: Open its list., run: "{show}" }
