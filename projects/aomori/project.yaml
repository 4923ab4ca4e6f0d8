# Design constants of 13 strata from their N-values and lab results, as in a published site report.
format: 1
name: 青森県 地盤定数の提案
standards: [correlations]
strata:
  - {name: Bs, soil: sand, N_values: [11, 4, 2]}
  - {name: Ac, soil: clay, N_values: [10, 6, 16, 3, 12, 5, 6, 6, 11]}
  - {name: As, soil: sand, N_values: [18, 16, 7, 7, 12, 11, 3]}
  - {name: Dc1-1, soil: clay, N: 7, density: 1.826 g/cm^3, qu: [128 kN/m^2, 163 kN/m^2, 140 kN/m^2], E50: [1850 kN/m^2, 2620 kN/m^2, 780 kN/m^2]}
  - {name: Dc1-2, soil: clay, N: 18, gamma: 18}
  - {name: Dc1-s1, soil: sand, N_values: [21, 25, 50, 15, 17]}
  - {name: Dc1-s2, soil: sand, N_values: [36]}
  - {name: Dvs, soil: sand, N_values: [50, 50]}
  - {name: Dc2, soil: clay, N_values: [16, 36, 27, 27, 27, 26], gamma: 18}
  - {name: Ds, soil: sand, N_values: [40, 50, 50, 50]}
  - {name: Dc3-1, soil: clay, N: 23, gamma: 18}
  - {name: Dc3-2, soil: clay, N_values: [33, 36, 37, 50, 34, 27, 32, 32, 36, 30, 31, 36]}
  - {name: BR, soil: rock, N_values: [72, 72, 138, 180, 200, 300, 69, 69, 113, 90, 106, 300], rock: tuff}
