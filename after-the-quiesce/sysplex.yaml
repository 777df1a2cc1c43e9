format: 1
name: PLEX1
today: 2026-03-31
logon: { user: OPER1, system: SYSA }
master_catalog: CATALOG.MASTER
ml1_volumes: [HSM001]
systems:
  - { name: SYSA, sysres: RES001 }
  - { name: SYSB, sysres: RES001 }
  - { name: SYSC, sysres: RES001, smf_volume_records: false }
users:
  - { id: OPER1, groups: [OPS], authorized: true }
  - { id: OPER2, groups: [OPS] }
  - { id: STGADM1, groups: [STORAGE], authorized: true }
  - { id: SYSPRG1, groups: [SYSPROG], authorized: true }
  - { id: DEV1, groups: [DEVELOP] }
  - { id: DEV2, groups: [DEVELOP] }
  - { id: AUDIT1, groups: [AUDIT], cics_commands: false }
  - { id: GUEST, cics_commands: false }
profiles:
  - { name: SYS1.**, uacc: READ,
      permit: [{ id: SYSPROG, access: ALTER }, { id: STORAGE, access: ALTER }, { id: OPS, access: UPDATE }] }
  - { name: SYS1.RACF.**, uacc: NONE, permit: [{ id: SYSPROG, access: ALTER }, { id: AUDIT, access: READ }] }
  - { name: PAY.**, uacc: READ,
      permit: [{ id: OPS, access: ALTER }, { id: STORAGE, access: ALTER }, { id: CICSUSR, access: CONTROL }] }
  - { name: BANK.**, uacc: READ,
      permit: [{ id: OPS, access: ALTER }, { id: STORAGE, access: ALTER }, { id: CICSUSR, access: CONTROL }] }
  - { name: CARD.**, uacc: NONE,
      permit: [{ id: OPS, access: ALTER }, { id: STORAGE, access: ALTER }, { id: CICSUSR, access: CONTROL }] }
  - { name: PAY.SECRET.**, uacc: NONE, permit: [{ id: OPER1, access: ALTER }, { id: AUDIT, access: READ }] }
  - { name: PAY.TEST.**, uacc: ALTER }
  - { name: BANK.TEST.**, uacc: ALTER }
