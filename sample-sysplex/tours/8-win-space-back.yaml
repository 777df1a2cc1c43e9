format: 1
title: Winning space back
summary: Who uses the space, what is idle or over-allocated, and three ways to get it back.
steps:
  - say: >-
      USAGE adds the data sets up by their first qualifier, largest first. Enter on a row would go one qualifier down.
      Look at LOAN: well over a third of its tracks hold no data.
    show: USAGE
    mark: LOAN

  - say: >-
      The same data sets by the days since they were last opened. Those in the last band have been idle for more than
      a year, and are still on disk.
    show: USAGE BY(AGE)
    mark: 366+

  - say: >-
      HEALTH finds four kinds of space to win back, and says how much of each there is. Option W of the menu shows
      just these.
    show: =W

  - say: >-
      Any list can be filtered by its columns, and its totals follow. These are the idle data sets of 1,000 tracks
      or more.
    keys: DSLIST<Enter>/idle_days>365 tracks>1000<Enter>
    mark: LOAN.CONV.EXTRACT

  - say: >-
      An idle data set can go to tape. It stays in the catalog, and comes back by itself if a job ever opens it.
    command: HMIGRATE 'LOAN.CONV.EXTRACT' ML2
    show: DSLIST LOAN.CONV
    mark: MIGRAT2

  - say: >-
      This one is in use, but fills less than half of its space. RELEASE gives back the rest, and its secondary
      quantity lets it grow again.
    command: RELEASE 'LOAN.RISK.EXTRACT'
    expect: { released_tracks: 7515 }
    show: DSLIST LOAN.RISK;VIEW Space
    mark: LOAN.RISK.EXTRACT

  - say: This one was allocated for a test that never ran, and holds nothing at all.
    command: DELETE 'LOAN.STRESS.OUTPUT'

  - say: >-
      Growth compares with the sysplex as it was loaded, or with an earlier export that you name with --baseline.
      LOAN has given back almost a gigabyte.
    command: USAGE LOAN SORT(growth A)
    expect: { totals/growth: -18015 }
    mark: LOAN.
