format: 1
kind: list
rows: tours
title: TOURS - Guided Demonstrations
hint: Choose a tour with the arrows, and press Enter to play it.
empty: This description has no tours/ folder. RECORD file writes a tour from what you have done.
help: |
  A tour plays over the live panels, a step a key: F6 or Space goes on, and < goes back. Between steps you can look
  around and change things; the next step starts from where the tour was.

  A tour runs on the description as it was loaded, and cannot write files. Your own staged changes come back when it
  ends.
views:
  - { name: All, columns: [{ key: title, width: 60, grow: 66 }, steps, name], details: [summary] }
enter: [S]
lines:
  - { key: S, name: Play, help: Play the tour., run: "TOUR {name}" }
