format: 1
kind: page
title: "{command}"
hint: Enter turns the page.  Tab goes to a name, and Enter opens it.  FIND text
empty: The command printed nothing.
help: |
  What the system prints for a command, in its own columns. The page stays as it was printed. F10 and F11 go sideways.

  The names of data sets and volumes are links. Click one, or reach it with Tab or the arrows and press Enter. With the
  cursor on a data set, its line commands work too.
include: [links]
