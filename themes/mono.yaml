# No colour at all: the terminal's own, with bold, underline and reverse. NO_COLOR chooses it.
format: 1
styles:
  text: plain
  title: bold
  heading: bold
  rule: plain
  label: plain
  input: underline
  value: plain
  name: plain
  dim: plain
  key: bold
  selected: bold underline
  active: reverse
  match: bold underline
  changed: bold
  good: plain
  warning: bold
  error: bold
  alarm: bold reverse
  trough: plain
  legend: plain
