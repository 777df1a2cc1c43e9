# The disks and tapes. Free space is never written down: it is what the data sets leave.
# A model, such as 3390-9, gives the size, and a VTOC that is left out starts at track 1.

volumes:
  # The system: residence, catalogs, paging, spool, subsystems and DFSMShsm's migration level 1.
  - { volser: RES001, device: 3390-9, device_number: 0A00, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: CAT001, device: 3390-3, device_number: 0A01, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: PAG001, device: 3390-9, device_number: 0A02, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: SPL001, device: 3390-27, device_number: 0A03, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: CIC001, device: 3390-9, device_number: 0A04, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: HSM001, device: 3390-9, device_number: 0A05, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }

  # Production volumes that SMS does not manage. PRD001 is nearly full and PRD003 badly fragmented.
  - { volser: PRD001, device: 3390-3, device_number: 0B01, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: PRD002, device: 3390-9, device_number: 0B02, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: PRD003, device: 3390-1, device_number: 0B03, vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }

  # A storage group makes a volume SMS-managed, and gives its VTOC an index.
  - { volser: SMS001, device: 3390-9, device_number: 0C01, storage_group: SGPROD }
  - { volser: SMS002, device: 3390-9, device_number: 0C02, storage_group: SGPROD }
  - { volser: SMS003, device: 3390-9, device_number: 0C03, storage_group: SGPROD }
  - { volser: SMS004, device: 3390-27, device_number: 0C04, storage_group: SGPROD }
  - { volser: DEV001, device: 3390-3, device_number: 0C20, storage_group: SGDEV }
  - { volser: DEV002, device: 3390-3, device_number: 0C21, storage_group: SGDEV }
  - { volser: TSO001, device: 3390-1, device_number: 0C30, storage_group: SGTSO }
  - { volser: TSO002, device: 3390-1, device_number: 0C31, storage_group: SGTSO }
  - { volser: ZFS001, device: 3390-9, device_number: 0C40, storage_group: SGOMVS }
  - { volser: DB2001, device: 3390-27, device_number: 0C10, storage_group: SGDB2 }

  # An extended address volume (EAV): beyond cylinder 65,520, space goes in units of 21 cylinders.
  - { volser: EAV001, device: 3390-A, device_number: 0C11, storage_group: SGDB2, cylinders: 262668 }

  # The last 3380, with no VTOC index; and two volumes that cannot be used as they stand.
  - { volser: OLD001, device: 3380-K, device_number: 0D01 }
  - { volser: OFF001, device: 3390-3, device_number: 0D02, status: OFFLINE }
  - { volser: MNT001, device: 3390-3, device_number: 0D03, status: UNMOUNTED }

  # Tapes.
  - { volser: "000123", device: 3490 }
  - { volser: V00409, device: 3590 }
  - { volser: V00417, device: 3590 }
