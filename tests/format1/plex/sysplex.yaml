format: 1
name: MYPLEX
today: 2026-03-31

logon: { user: DEV1, system: SYS1 } # an unquoted data set name gets DEV1 in front

systems:
  - { name: SYS1 }

volumes:
  - { volser: WORK01, device: 3390-3, device_number: 0A00 }
  - { volser: POOL01, device: 3390-9, device_number: 0A01, storage_group: SGWORK }

datasets:
  - name: DEV1.JCL
    volume: WORK01
    dsorg: PO
    recfm: FB
    lrecl: 80
    blksize: 27920
    space: { unit: CYL, primary: 1, secondary: 1 }
    directory_blocks: 10
    members:
      - name: NOTHING
        text: |
          //DEV1A    JOB CLASS=A
          //STEP1    EXEC PGM=IEFBR14
      - { name: "#INDEX" } # a name that starts with # or @ needs quotes

  # A record can also be written in braces.
  - { name: DEV1.REPORT, volume: WORK01, dsorg: PS, recfm: FBA, lrecl: 133, blksize: 27930,
      space: { unit: TRK, primary: 30, secondary: 15 }, used_tracks: 12, created: 2026-01-15 }

clusters: # this one makes SHOP.ITEMS.DATA and SHOP.ITEMS.INDEX as well
  - { name: SHOP.ITEMS, kind: KSDS, volume: POOL01, storage_class: SCWORK, space: { unit: CYL, primary: 5 } }

jobs:
  - name: DEV1 # your own TSO session
    kind: TSO
    system: SYS1
    dds:
      - { ddname: MYJCL, datasets: [{ name: DEV1.JCL, status: SHR, normal: KEEP, conditional: KEEP }] }

regions:
  - applid: CICS1
    system: SYS1
    files:
      - { name: ITEMS, dsname: SHOP.ITEMS, recovery: BACKOUTONLY, open: true }
