format: 1
id: jra-2012
title: {ja: 道路橋示方書 V 耐震設計編 平成24年版, en: "道路橋示方書 V, Specifications for Highway Bridges 2012"}
notes:
  - {ja: 平成29年版 (jra-2017) と、2026年4月適用の版があります。後者の内容は確認していません。, en: "Later editions are 2017 (jra-2017) and one in force from April 2026, whose contents were not seen."}
include: [parts/road-ground, parts/road-liquefaction]

topic: liquefaction

options:
  zone:
    label: {ja: 地域区分, en: seismic zone}
    values: [A1, A2, B1, B2, C]
    source: {evidence: ours, at: {ja: 指定値 (区域の一覧は収録していません), en: as set; the lists of areas are not included}}

tables:
  khg0_by_class:
    label: {ja: 液状化の判定に用いる設計水平震度の標準値, en: standard seismic coefficient for liquefaction}
    keys: [case]
    across: {key: ground_class, heads: [I, II, III]}
    rows:
      - [L1, 0.12, 0.15, 0.18]
      - [L2-I, 0.50, 0.45, 0.40]
      - [L2-II, 0.80, 0.70, 0.60]

rules:
  # The clauses are the earthworks book's. That the bridge book has the same rests on secondary evidence.
  Vs_from_N: {source: &as_earthworks {document: yoko, at: pp. 353-354, evidence: secondary}}
  Vs: {source: *as_earthworks}
  H_over_Vs: {source: *as_earthworks}
  T_G: {source: *as_earthworks}
  ground_class: {source: *as_earthworks}

  c_z:
    per: site
    label: {ja: 地域別補正係数 (cz、cIz、cIIz), en: "zone factor (cz, cIz, cIIz)"}
    decimals: 2
    source: {document: jra_2012, at: {ja: 地域別補正係数, en: zone factors}, evidence: secondary}
    table:
      keys: [zone]
      across: {key: case, heads: [L1, L2-I, L2-II]}
      rows:
        - [A1, 1.0, 1.2, 1.0]
        - [A2, 1.0, 1.0, 1.0]
        - [B1, 0.85, 1.2, 0.85]
        - [B2, 0.85, 1.0, 0.85]
        - [C, 0.7, 0.8, 0.7]
    examples:
      - {case: L2-I, given: {zone: A1}, expect: 1.20}
      - {case: L2-I, given: {zone: A2}, expect: 1.00}
      - {case: L1, given: {zone: B1}, expect: 0.85}
      - {case: L2-II, given: {zone: B2}, expect: 0.85}
      - {case: L2-I, given: {zone: C}, expect: 0.80}
      - {given: {site.address: 大阪府大東市}, expect: missing}

  khg0:
    per: borehole
    label: {ja: 液状化の判定に用いる設計水平震度の標準値, en: standard seismic coefficient for liquefaction}
    decimals: 2
    source: &clause {document: jra_2012, at: "8.2", evidence: secondary}
    first_of:
      - when: case is "L1"
        source: {document: jra_2012, at: "8.2", evidence: unconfirmed}
        table: khg0_by_class
      - table: khg0_by_class
    examples:
      - {case: L1, given: {ground_class: III}, expect: 0.18}
      - {case: L2-I, given: {ground_class: I}, expect: 0.50}
      - {case: L2-II, given: {ground_class: II}, expect: 0.70}

  khg:
    per: borehole
    label: {ja: 液状化の判定に用いる設計水平震度, en: seismic coefficient for liquefaction}
    decimals: 3
    summary: true
    source: *clause
    formula: c_z * khg0
    examples:
      - {case: L2-I, given: {zone: A1, ground_class: II}, expect: 0.540}
