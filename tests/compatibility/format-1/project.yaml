# A project of format 1, using every top-level key. Later releases must open it as it is: never edit it.
format: 1
name: 互換性の確認
site: {address: 北海道札幌市, near_cliff: false, bedrock_dip: 2}
standards:
  - id: standard.yaml
    options: {importance: high}
  - id: aij-2019
    options: {gamma_w: 10 kN/m3, without_grading: skip}
    cases: [{name: L1, a_max: 200 gal, magnitude: 7.5}]
  - takuchi-2013
use: {FL: aij-2019}
boreholes:
  - name: B-1
    elevation: 12.5 m
    groundwater: 1.0 m
    layers:
      - {name: 盛土層, thickness: 200 cm, soil: 盛土(砂), stratum: B, age: 沖積, gamma: 18, Vs: 100}
      - {bottom: 8.0, soil: シルト混じり砂, stratum: As, age: alluvial, gamma: 18, gamma_sat: 19, Vs: 150 m/s}
      - {bottom: 12.0, soil: gravel, age: diluvial, density: 2.0 t/m3, N: 50, Vs: 400}
    spt:
      - {depth: 1.3, N: 5, Fc: 10}
      - {start: 4.15, blows: 8, penetration: 30 cm}
    samples:
      - {name: P-4, top: 4.15, bottom: 4.45, Fc: 20, D50: 0.1}
strata:
  - {name: Ac, soil: clay, N_values: [3, 5, {N: 30, exclude: 礫当たり}], qu: [50 kN/m2, 70 kN/m2]}
overrides:
  - {quantity: zone, standard: stored-variant, value: A, reason: 発注者の指示}
rounding:
  H_over_Vs: {decimals: 3, mode: half_up, carry: true}
