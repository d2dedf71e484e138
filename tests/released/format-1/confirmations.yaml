format: 1
confirmations:
- name: Test lab
  date: 2026-12-01
  document: The ordinance
  rules:
    act.low-power: c09bbb6385fa6d41
    act.exempt: 1698b899ab4fceca
    act.table, row 100 <= f < 1000: ce945a21c68618b3
    act.table, row 1000 <= f <= 10000: 0599d92b491e8046
    act.density: 879cf0555a66b5e2
    act.above: db5459507efd9042
    act.within: 3bc6c27bfe2450d2
    act.sum: 3f3ba1edac7f6fe8
    act.sum-above: 1d7ffbdc9a120150
    act.sum-within: d0ed55ade5cfd815
