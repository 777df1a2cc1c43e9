format: 1
base: light
styles:
  title: "bold #c00040"
  selected: on yellow
