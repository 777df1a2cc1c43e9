format: 1
kind: list
rows: terms
title: GLOSSARY[ - {subject}]
command: GLOSSARY
stay_if_empty: true
start_on_row: true
help: The words of z/OS that the panels use. HELP and a word explains it from any panel.
views:
  - { name: All, columns: [name, { key: meaning, width: 55, grow: 220 }], details: [meaning, also] }
enter: [S]
lines:
  - { key: S, name: Explain, help: "Its meaning, with the words that this uses.", run: "HELP {name}" }
