format: 1
id: jra-2017
title: {ja: 道路橋示方書 平成29年版, en: "道路橋示方書, Specifications for Highway Bridges 2017"}
aliases: [道路橋示方書]
notes:
  - ja: 平成24年版と共通の規定には平成24年版の箇所を示します。2026年4月適用の版の内容は確認していません。
    en: Rules shared with the 2012 edition cite that book. The edition in force from April 2026 was not seen.
extends: jra-2012
include: [parts/road-friction]
drop: [c1, c2]

documents:
  jra_2017: {ja: 道路橋示方書 V (平成29年), en: 道路橋示方書 V (Highway Bridges 2017)}
  jra_2017_IV: {ja: 道路橋示方書 IV (平成29年), en: 道路橋示方書 IV (Highway Bridges 2017)}

topic: liquefaction

listings:
  resistance:
    label: {ja: 繰返し三軸強度比の計算, en: Cyclic triaxial strength}
    per: test
    columns: [N, Fc, sigma_v, sigma_v_eff, N1, c_FC, Na, RL, r_d]

rules:
  khg0:
    source: {document: jra_2017, at: {ja: 液状化の判定に用いる設計水平震度, en: seismic coefficient for liquefaction}, evidence: unconfirmed}
    table: khg0_by_class
    examples:
      - {case: L1, given: {ground_class: I}, expect: 0.12}
      - {case: L2-I, given: {ground_class: III}, expect: 0.40}
      - {case: L2-II, given: {ground_class: III}, expect: 0.60}

  c_FC:
    per: test
    label: {ja: 細粒分含有率によるN値の補正係数, en: factor on N for fines}
    symbol: cFC
    decimals: 3
    source: &clause {document: jra_2017, at: {ja: 液状化の判定, en: liquefaction}, evidence: secondary}
    table:
      keys: [Fc]
      rows:
        - [< 10 %, 1]
        - [10 % <= x < 40 %, (Fc + 20 %) / 30 %]
        - [">= 40 %", (Fc - 16 %) / 12 %]
    examples:
      - {given: {Fc: 9 %}, expect: 1.00}
      - {given: {Fc: 25 %}, expect: 1.50}
      - {given: {Fc: 70 %}, expect: 4.50}

  Na:
    source: *clause
    template: corrected_N
    with: {sand: c_FC * (N1 + 2.47) - 2.47}
    examples:
      - {given: {target: low_fines, N1: 10, Fc: 25 %}, expect: 16.235}
      - {given: {target: low_fines, N1: 10, D50: 5 mm}, expect: 8.567}

  RL:
    source: *clause
    template: triaxial_strength
    with: {loose: 0.0882 * sqrt((0.85 * Na + 2.1) / 1.7)}
    examples:
      - {given: {Na: 0}, expect: 0.0980}
      - {given: {Na: 24}, expect: 0.3820}

  test_N1_phi: {source: &friction_clause {document: jra_2017_IV, at: "参 1.1, 1.2", evidence: quoted}}
  test_phi: {source: *friction_clause}
  N1_phi: {source: *friction_clause}
  phi_by_N: {source: *friction_clause}
