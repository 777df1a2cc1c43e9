format: 1
kind: form
title: Settings
hint: Type over what you want to change, and press Enter.
help: |
  The theme and the check fields are kept in settings.yaml in your configuration folder, beside your
  own panels/ and themes/. The user and system hold for this run.

  The keys are listed below. Each function key has a stand-in, for terminals that keep those keys to themselves.
fields:
  - { name: theme, label: Theme, width: 12, default: "{theme}", run: "THEME {theme}",
      help: "dark, classic, green, light, mono, or one of your own" }
  - { name: user, label: User ID, default: "{user}", run: "LOGON {user} SYSTEM({system})", gap: true,
      help: Decides the prefix and what RACF allows. }
  - { name: system, label: System, default: "{system}", run: "LOGON {user} SYSTEM({system})",
      help: Decides the IPL volume and what SMF collects. }
  - { name: legend, label: Show the function keys, check: ["ON", "OFF"], default: "{legend}", run: "PFSHOW {legend}",
      gap: true, help: The last line of every panel. }
  - { name: confirm, label: Ask before a delete, check: ["ON", "OFF"], default: "{confirm}", run: "CONFIRM {confirm}",
      help: Whether line command D asks first. }
  - { name: overtype, label: Overtype as a 3270 does, check: ["ON", "OFF"], default: "{overtype}", run: "OVERTYPE {overtype}",
      help: "Otherwise, typing at the start of a field replaces it." }
  - { name: preview, label: Preview on a large screen, check: ["ON", "OFF"], default: "{preview}", run: "PREVIEW {preview}",
      help: Shows more of the row under the cursor. }
