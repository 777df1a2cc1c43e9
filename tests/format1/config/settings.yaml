format: 1
theme: ours
legend: false
confirm: true
