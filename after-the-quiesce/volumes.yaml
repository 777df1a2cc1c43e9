volumes:
  - { volser: CAT001, device: 3390-3, device_number: "0A01", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: CIC001, device: 3390-9, device_number: "0A04", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: DB2001, device: 3390-27, device_number: "0C10", storage_group: SGDB2, vtoc: { start: 1, tracks: 149 },
      vtoc_index: { start: 150, tracks: 45 } }
  - { volser: DEV001, device: 3390-3, device_number: "0C20", storage_group: SGDEV, vtoc: { start: 1, tracks: 14 },
      vtoc_index: { start: 15, tracks: 15 } }
  - { volser: DEV002, device: 3390-3, device_number: "0C21", storage_group: SGDEV, vtoc: { start: 1, tracks: 14 },
      vtoc_index: { start: 15, tracks: 15 } }
  - { volser: EAV001, device: 3390-A, device_number: "0C11", storage_group: SGDB2, vtoc: { start: 1, tracks: 299 },
      vtoc_index: { start: 300, tracks: 75 } }
  - { volser: HSM001, device: 3390-9, device_number: "0A05", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: MNT001, device: 3390-3, device_number: "0D03", status: UNMOUNTED, vtoc: { start: 1, tracks: 14 } }
  - { volser: OFF001, device: 3390-3, device_number: "0D02", status: OFFLINE, vtoc: { start: 1, tracks: 14 } }
  - { volser: OLD001, device: 3380-K, device_number: "0D01", vtoc: { start: 1, tracks: 14 } }
  - { volser: PAG001, device: 3390-9, device_number: "0A02", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: PRD001, device: 3390-3, device_number: "0B01", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: PRD002, device: 3390-9, device_number: "0B02", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: PRD003, device: 3390-1, device_number: "0B03", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: RES001, device: 3390-9, device_number: "0A00", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: SMS001, device: 3390-9, device_number: "0C01", storage_group: SGPROD, vtoc: { start: 1, tracks: 44 },
      vtoc_index: { start: 45, tracks: 15 } }
  - { volser: SMS002, device: 3390-9, device_number: "0C02", storage_group: SGPROD, vtoc: { start: 1, tracks: 44 },
      vtoc_index: { start: 45, tracks: 15 } }
  - { volser: SMS003, device: 3390-9, device_number: "0C03", storage_group: SGPROD, vtoc: { start: 1, tracks: 44 },
      vtoc_index: { start: 45, tracks: 15 } }
  - { volser: SMS004, device: 3390-27, device_number: "0C04", storage_group: SGPROD, vtoc: { start: 1, tracks: 149 },
      vtoc_index: { start: 150, tracks: 45 } }
  - { volser: SPL001, device: 3390-27, device_number: "0A03", vtoc: { start: 1, tracks: 89 },
      vtoc_index: { start: 90, tracks: 15 } }
  - { volser: TSO001, device: 3390-1, device_number: "0C30", storage_group: SGTSO, vtoc: { start: 1, tracks: 14 },
      vtoc_index: { start: 15, tracks: 15 } }
  - { volser: TSO002, device: 3390-1, device_number: "0C31", storage_group: SGTSO, vtoc: { start: 1, tracks: 14 },
      vtoc_index: { start: 15, tracks: 15 } }
  - { volser: V00409, device: "3590" }
  - { volser: V00417, device: "3590" }
  - { volser: ZFS001, device: 3390-9, device_number: "0C40", storage_group: SGOMVS, vtoc: { start: 1, tracks: 44 },
      vtoc_index: { start: 45, tracks: 15 } }
  - { volser: "000123", device: "3490" }
