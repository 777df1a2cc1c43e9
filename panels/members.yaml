format: 1
kind: list
rows: members
title: MEMBERS - {subject}
empty: No members in data set.
help: The members of a library, with their ISPF statistics where they have any.
views:
  - name: Changed
    columns: [name, { key: message, heading: Prompt, width: 8 }, size, created, changed, time, user, alias_of, initial,
              modified, version, level]
  - name: Versions
    columns: [name, { key: message, heading: Prompt, width: 8 }, alias_of, size, initial, modified, version, level, user]
preview: ["BROWSE '{dsname}({member})'[ VOLUME({volser})]"]
enter: [B]
include: [links]
options:
  - { key: Select|Browse, name: Select, help: Browse a member by name., hidden: true, run: "BROWSE '{dsname}({typed})'[ VOLUME({volser})]" }
lines:
  - { key: B, name: Browse, help: Its records., done: "*Browsed", run: "BROWSE '{dsname}({member})'[ VOLUME({volser})]" }
  - { key: S, name: Select, help: The same as Browse., done: "*Browsed", hidden: true,
      run: "BROWSE '{dsname}({member})'[ VOLUME({volser})]" }
  - { key: D, name: Delete, help: "Delete the member, after a question.", done: "*Deleted",
      run: "DELETE '{dsname}({member})'[ VOLUME({volser})]", confirm: "Delete {dsname}({member})?" }
  - { key: R, name: Rename, help: Give the member another name., without: PANEL rename,
      run: "RENAME '{dsname}({member})' {typed}[ VOLUME({volser})]" }
  - { key: I, name: Library, help: Information on the whole library., run: "INFO '{dsname}'[ VOLUME({volser})]" }
  - { key: M, name: Members, help: This list again., hidden: true, run: REFRESH }
