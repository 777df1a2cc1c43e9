format: 1
title: A B37 with plenty free
summary: Free space in crumbs is no use, until DEFRAG sweeps it together.
steps:
  - say: >-
      The quarter's statements abended for lack of space on PRD003. Yet the volume is far from full: it has 422
      cylinders free, and BANK.STMT.PRINT asks for only 50.
    command: VOLUMES PRD*
    contains: { rows/*/name: PRD003 }
    mark: PRD003

  - say: Ask again for those 50 cylinders, and the answer is the same B37.
    command: EXTEND 'BANK.STMT.PRINT'
    expect: { ok: false }
    contains: { messages: B37-04 }

  - say: >-
      LSPACE says why. Before the slash: 422 cylinders free, in 166 extents. After it: the largest has 7. One request
      may take five extents at most, and five times 7 is 35.
    command: LSPACE PRD003 MSG
    expect: { text: "SPACE=0422,0000,0166/0007,0000" }

  - say: The map shows it at a glance. Small data sets came and went, and left a hole after each that stayed.
    command: VTOC PRD003
    screen: [Map of PRD003]

  - say: DEFRAG moves the extents to the low end of the volume. It frees nothing; it only joins the holes.
    command: DEFRAG PRD003
    show: VTOC PRD003

  - say: The same 422 cylinders are now one extent.
    command: LSPACE PRD003 MSG
    expect: { text: "SPACE=0422,0000,0001/0422,0000" }

  - say: And the request that failed now succeeds, in one piece.
    command: EXTEND 'BANK.STMT.PRINT'
    show: VTOC PRD003
