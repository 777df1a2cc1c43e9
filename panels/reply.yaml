format: 1
kind: detail
title: "{command}"
help: |
  A command's reply: its codes with their meanings, its messages, and what it returned. A return area is shown in hex,
  and then field by field with each offset and length. `zplex run --json` gives the same reply to a program.
include: [links]
