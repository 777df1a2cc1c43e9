format: 1
kind: form
title: Search for a Member or a Text
hint: Fill in a member or a text, and press Enter.
help: |
  With a member, this lists the libraries that hold it. With a text, it lists the records that hold it, in any case.
  Enter on a hit opens it in Browse.

  To learn which copy of a member a job gets, use option A and then MEMBER. On any list of data sets or members, the
  commands SRCHFOR and MEMBER search the rows that are on show.
submit: "[MEMBER {member} '{level}'];[SRCHFOR {text} '{level}']"
fields:
  - { name: member, label: Member, help: "Such as PAYCALC or PAY*." }
  - { name: text, label: or Text, width: 44, help: "What a record must hold; blanks count." }
  - { name: level, label: In level, width: 44, default: "**", unquote: true, gap: true,
      help: "Such as PAY or SYS1.*LIB; ** is the whole catalog." }
