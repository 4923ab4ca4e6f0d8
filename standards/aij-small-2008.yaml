format: 1
id: aij-small-2008
title: {ja: 小規模建築物基礎設計指針 2008年版, en: "小規模建築物基礎設計指針, AIJ Recommendations for Foundations of Small Buildings 2008"}
aliases: [小規模建築物基礎設計指針]
notes:
  - ja: 対象は地上 3 階以下、高さ 13 m 以下、軒高 9 m 以下、延べ面積 500 m² 以下の建築物です。
    en: For buildings of at most 3 storeys, 13 m in height, 9 m to the eaves and 500 m² of floor.
include: [parts/design-N]
uses: [parts/strata]

documents:
  aij_small: {ja: 小規模建築物基礎設計指針 (2008), en: 小規模建築物基礎設計指針 (AIJ 2008)}

topic: constants

figures:
  boring_log:
    label: {ja: 柱状図とN値, en: The log and N}
    topic: constants
    log: soil_class
    levels: [{y: borehole.groundwater}]
    panels:
      - x: {range: [0, 50], label: {ja: N値, en: N}}
        series:
          - {per: test, x: N, y: test.depth, style: joined}

rules:
  phi_osaki:
    label: {ja: 内部摩擦角 (上限を適用する前), en: friction angle before its upper limit}
    source: &phi_clause {document: aij_small, at: 式 3.2.4, evidence: quoted}
    template: phi_from_N
    with: {factor: 20}

  phi_by_N:
    per: stratum
    label: {ja: N値からの内部摩擦角, en: friction angle from N}
    unit: deg
    decimals: 1
    source: *phi_clause
    formula: min(phi_osaki, 40 deg)
    limits:
      - require: N_design > 5
        otherwise: warn
        message: {ja: N値 5 以下では、この式は内部摩擦角を小さく見積もります, en: the formula gives too low a friction angle for N of 5 or less}
    examples:
      - {stratum: {soil: sand, N: 20}, expect: 35.0 deg}
      - {stratum: {soil: sand, N: 45}, expect: 40.0 deg}
      - {stratum: {soil: clay, N: 5}, expect: not_applicable}

  phi:
    label: {ja: 内部摩擦角, en: friction angle}
    symbol: φ
    unit: deg
    decimals: 1
    template: lab_or_estimate
    with: {lab: phi_lab, estimate: phi_by_N, unit: deg}

  qu:
    per: stratum
    label: {ja: 一軸圧縮強さ, en: unconfined compressive strength}
    unit: kN/m2
    decimals: 1
    summary: true
    source: &c_clause {document: aij_small, at: 式 3.2.5, evidence: quoted}
    applies: stratum_group is clay
    otherwise: {ja: 粘性土ではありません, en: the soil is not cohesive}
    first_of:
      - {when: known(qu_lab), formula: qu_lab, label: {ja: 試験値による, en: the lab result is used}}
      - formula: 12.5 kN/m2 * N_design
    examples:
      - {stratum: {soil: clay, N: 4, qu: [70 kN/m2]}, expect: 70.0 kN/m2}
      - {stratum: {soil: clay, N: 4}, expect: 50.0 kN/m2}

  c_from_qu:
    source: *c_clause
    template: half_of_qu
    with: {qu: qu}
    examples:
      - {stratum: {soil: clay, N: 4}, expect: 25.0 kN/m2}

  c:
    label: {ja: 粘着力, en: cohesion}
    unit: kN/m2
    decimals: 1
    template: lab_or_estimate
    with: {lab: c_lab, estimate: c_from_qu, unit: kN/m2}
