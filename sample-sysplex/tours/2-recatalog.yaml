format: 1
title: A data set outgrows its volume
summary: It grows onto a second volume, and the catalog must be told with RECAT.
steps:
  - say: >-
      PAY.TRANS.YTD gains the day's transactions each night, and grows 150 cylinders at a time. Its volume, PRD001,
      has fewer than 100 left.
    command: LSPACE PRD001 MSG
    contains: { text: SPACE=0099 }
    show: VOLUMES PRD*
    mark: PRD001

  - say: >-
      EXTEND asks for the next extent, as the writing program would. There is no room and no other volume, so the
      job abends with B37.
    command: EXTEND 'PAY.TRANS.YTD'
    expect: { ok: false }
    contains: { messages: B37-04 }

  - say: >-
      Give it a second volume, and the extent is taken there. But SMS does not manage this data set, so nothing
      updates its catalog entry.
    command: EXTEND 'PAY.TRANS.YTD' VOLUME(PRD002)
    show: WHERE 'PAY.TRANS.YTD'
    mark: PRD002

  - say: >-
      Whoever finds it through the catalog now sees one volume and 900 cylinders. A job that reads it would never
      reach the newest records.
    command: LISTDSI 'PAY.TRANS.YTD' MULTIVOL
    expect: { vars/SYSVOLUMES: PRD001, vars/SYSALLOC: 900 }
    mark: SYSALLOC

  - say: >-
      RECAT replaces the entry's volume list: a count, then twelve bytes a volume. It checks no VTOC, so the list
      must be right and in order.
    command: CATALOG RECAT PAY.TRANS.YTD VOLUMES(PRD001 PRD002)
    expect: { rc: 0, volumes: [PRD001, PRD002] }

  - say: The same question now finds both volumes, and all 1,050 cylinders.
    command: LISTDSI 'PAY.TRANS.YTD' MULTIVOL
    expect: { vars/SYSVOLUMES: PRD001 PRD002, vars/SYSALLOC: 1050 }
    mark: SYSVOLUMES

  - say: CHANGES shows what now differs from the description. UNDO takes it back, a command at a time.
    command: CHANGES
    contains: { rows/*/after: PRD001 PRD002 }
    mark: PRD001 PRD002
