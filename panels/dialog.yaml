format: 1
kind: popup
help: Type the key of a choice, or move to it with the arrows, and press Enter. F3 or Esc chooses nothing.
