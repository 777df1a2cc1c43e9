format: 1
kind: form
title: Rename {dsname}[({member})]
help: Type the new name over the old, in full. UNDO takes the change back.
show_command: true
close: true
submit: "RENAME '{dsname}[({member})]' '{new}'[ VOLUME({volser})]"
fields:
  - { name: new, label: New name, width: 54, unquote: true, default: "{dsname}[({member})]",
      help: Type over the old name. Ctrl-K erases the rest of it. }
