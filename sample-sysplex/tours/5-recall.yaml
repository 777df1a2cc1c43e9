format: 1
title: Migrated data sets
summary: What NORECALL, the default and RECALL each do to a data set on disk or on tape.
steps:
  - say: >-
      Audit want the year-end files, and DFSMShsm has migrated them: MIGRAT1 to its own disks, MIGRAT2 to tape. They
      are still cataloged, and listing them recalls nothing.
    command: DSLIST PAY.YEAREND
    expect: { rows/*/volume: [MIGRAT2, MIGRAT2, MIGRAT1] }
    mark: MIGRAT

  - say: >-
      With NORECALL, LISTDSI leaves any migrated data set where it is, and gives return code 16, reason 9. Use it in
      an exec that walks over many names.
    command: LISTDSI 'PAY.YEAREND.Y2025' NORECALL
    expect: { rc: 16, vars/SYSREASON: "0009" }
    mark: SYSREASON

  - say: >-
      With neither word, LISTDSI recalls from disk, which is quick. So merely asking about this data set has brought
      it back.
    command: LISTDSI 'PAY.YEAREND.Y2025'
    expect: { rc: 0 }
    contains: { messages: RECALL PROCESSING ENDED }

  - say: But the default will not wait for a tape to be mounted. That is reason 25.
    command: LISTDSI 'PAY.YEAREND.Y2024'
    expect: { rc: 16, vars/SYSREASON: "0025" }
    mark: SYSREASON

  - say: RECALL brings a data set back from anywhere. On a real system the session would wait here for the tape.
    command: LISTDSI 'PAY.YEAREND.Y2024' RECALL
    expect: { rc: 0 }

  - say: Both are on a volume again, and take space there. The one that nobody asked for is still on tape.
    command: DSLIST PAY.YEAREND
    expect: { rows/*/volume: [MIGRAT2, SMS003, SMS003] }

  - say: A side effect is a change like any other, so UNDO takes back the last recall.
    command: UNDO
    contains: { messages: Y2024 }
    show: DSLIST PAY.YEAREND
    mark: MIGRAT2
