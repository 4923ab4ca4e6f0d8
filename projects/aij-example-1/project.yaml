# The ground of 計算例1 in 建築基礎構造設計指針, taken second-hand, with the grading given test by test.
format: 1
name: 建築基礎構造設計指針 計算例1
standards:
  - id: aij-2019
    cases: [{name: L1, a_max: 2.0 m/s^2, magnitude: 7.5}]
boreholes:
  - name: B1
    groundwater: 2.0 m
    layers:
      - {bottom: 2.0, soil: sand, age: alluvial, gamma: 17.0}
      - {bottom: 11.0, soil: sand, age: alluvial, gamma: 18.0}
      - {bottom: 16.0, soil: clay, age: alluvial, gamma: 15.0}
      - {bottom: 25.0, soil: sand, age: diluvial, gamma: 20.0}
    spt:
      - {depth: 1, N: 8, Fc: 25}
      - {depth: 2, N: 3, Fc: 31}
      - {depth: 3, N: 2, Fc: 8}
      - {depth: 4, N: 2, Fc: 5}
      - {depth: 5, N: 12, Fc: 4}
      - {depth: 6, N: 10, Fc: 3}
      - {depth: 7, N: 15, Fc: 5}
      - {depth: 8, N: 10, Fc: 22}
      - {depth: 9, N: 15, Fc: 15}
      - {depth: 10, N: 22, Fc: 7}
      - {depth: 11, N: 23, Fc: 5}
      - {depth: 12, N: 2, Fc: 95}
      - {depth: 13, N: 2, Fc: 93}
      - {depth: 14, N: 3, Fc: 92}
      - {depth: 15, N: 3, Fc: 88}
      - {depth: 16, N: 16, Fc: 63}
      - {depth: 17, N: 42, Fc: 3}
      - {depth: 18, N: 45, Fc: 2}
      - {depth: 19, N: 38, Fc: 12}
      - {depth: 20, N: 50, Fc: 3}
