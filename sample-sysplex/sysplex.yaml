# PLEX1, a small bank on the last day of a quarter. It is the system that zplex opens when given no path, and the
# example of the format. Any file may hold any of the top-level lists, and the lists of all files are joined.
#
#   sysplex.yaml     systems, users and security     payroll.yaml     PAY: most kinds of data set, one of each
#   volumes.yaml     disks and tapes                 banking.yaml     BANK, CARD, LOAN and GL: VSAM and generations
#   jobs.yaml        who has what allocated          statements.yaml  one volume, laid out track by track
#   cics.yaml        regions and their files         subsystems.yaml  CICS's and Db2's own data sets
#   system.yaml      z/OS's own data sets            people.yaml      operations, test and TSO users
#   leftovers.yaml   idle, empty and rolled off
#
# A large data set has only its first few records here, under `text`.

format: 1
name: PLEX1
today: 2026-03-31 # pins the clock, so that a demonstration gives the same answers every time
logon: { user: OPER1, system: SYSA }
master_catalog: CATALOG.MASTER # with its volume offline, the names that it holds cannot be located
ml1_volumes: [HSM001] # where DFSMShsm keeps migration level 1

systems: # `sysres` is the volume that a catalog entry means by ******
  - { name: SYSA, sysres: RES001 }
  - { name: SYSB, sysres: RES001 }
  - { name: SYSC, sysres: RES001, smf_volume_records: false } # does not collect SMF type 19

users: # LOGON changes who you are; an unquoted data set name gets the id in front
  - { id: OPER1, groups: [OPS], authorized: true } # may ask LSPACE for SMF records
  - { id: OPER2, groups: [OPS] }
  - { id: STGADM1, groups: [STORAGE], authorized: true }
  - { id: SYSPRG1, groups: [SYSPROG], authorized: true }
  - { id: DEV1, groups: [DEVELOP] }
  - { id: DEV2, groups: [DEVELOP] }
  - { id: AUDIT1, groups: [AUDIT], cics_commands: false }
  - { id: GUEST, cics_commands: false }

profiles: # RACF: the most specific profile decides, and a data set that none covers is open to all
  - name: SYS1.**
    uacc: READ
    permit: [{ id: SYSPROG, access: ALTER }, { id: STORAGE, access: ALTER }, { id: OPS, access: UPDATE }]
  - name: SYS1.RACF.**
    uacc: NONE
    permit: [{ id: SYSPROG, access: ALTER }, { id: AUDIT, access: READ }]
  - name: PAY.**
    uacc: READ
    permit: &production # an anchor names a value, so that it can be used again below
      - { id: OPS, access: ALTER }
      - { id: STORAGE, access: ALTER }
      - { id: CICSUSR, access: CONTROL }
  - { name: BANK.**, uacc: READ, permit: *production }
  - { name: CARD.**, uacc: NONE, permit: *production }
  - name: PAY.SECRET.**
    uacc: NONE
    permit: [{ id: OPER1, access: ALTER }, { id: AUDIT, access: READ }]
  - { name: PAY.TEST.**, uacc: ALTER }
  - { name: BANK.TEST.**, uacc: ALTER }
