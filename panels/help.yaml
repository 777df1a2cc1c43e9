format: 1
kind: detail
title: HELP - {command}
hint: F8 or Enter for more. F1 again lists every command. F3 goes back.
