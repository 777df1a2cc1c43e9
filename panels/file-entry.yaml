format: 1
kind: form
title: CICS - Why a File Will Not Open
hint: Type the file's name, or nothing to list all files, and press Enter.
help: |
  This finds a file in every CICS region. Enter on its row then says whether it will open there, and why.
submit: "INQUIRE FILE[({file})] REGION(*)"
fields:
  - { name: file, label: File, help: "Its name in full, or with * for any characters." }
