format: 1
kind: popup
title: Go to a data set, member, volume, job, DD, CICS file, panel or command
help: |
  Type a few letters of a name, in their order, or what you want to see, such as free space. The arrows choose, Enter
  goes there, and Esc closes this window.
