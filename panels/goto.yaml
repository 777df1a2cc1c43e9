format: 1
kind: popup
title: Go to a data set, volume, job, ddname, CICS file, panel or command
help: Type a few letters of a name, in their order. The arrows choose, Enter goes there, and Esc closes this window.
