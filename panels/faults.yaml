format: 1
kind: list
rows: faults
title: FAULT - Active Faults
command: FAULT
empty: No fault is active. Option F of the primary menu stages one.
help: The failures that are staged. L lifts one, and FAULT CLEAR all of them.
views:
  - name: All
    columns: [{ key: name, grow: 30 }, { key: kind, width: 12 }, region, { key: effect, width: 24, grow: 100 }]
    details: [effect, lift]
include: [links]
lines:
  - { key: L, name: Lift, help: Lift this fault., run: "{lift}" }
