format: 1
id: gs-approximation
title: {ja: 地盤増幅係数 Gs の近似式 (吉川ほかの提案), en: "Gs from the elastic ground, as proposed by Yoshikawa et al."}
notes:
  - ja: 研究上の提案であり、告示ではありません。二層地盤への回帰式のため、実地盤では精度が下がります。
    en: A research proposal, not a code. It was fitted on two-layer grounds and is less accurate on real profiles.
include: [parts/shear-column, parts/bedrock-scan]

topics:
  approximation: {ja: Gs の近似式, en: Approximate Gs}
topic: approximation

cases: [damage, safety]
case_labels: {damage: {ja: 損傷限界, en: damage}, safety: {ja: 安全限界, en: safety}}

tables:
  regression:
    label: {ja: 回帰式 a − b·α0 の係数, en: coefficients of the lines a − b·α0}
    keys: [case, surface_soil]
    columns: {a_Gs1: "", b_Gs1: "", a_Gs2: "", b_Gs2: "", a_T1: "", b_T1: ""}
    rows:
      - [damage, clay, 3.4, 3.0, 1.5, 0.5, 1.4, 0.5]
      - [damage, sand, 3.0, 2.4, 1.2, 0.2, 1.6, 0.7]
      - [safety, clay, 3.0, 2.4, 1.2, 0.3, 2.0, 1.0]
      - [safety, sand, 2.8, 2.1, 1.0, 0.3, 2.4, 1.3]

templates:
  fitted_line:
    per: borehole
    decimals: 3
    source: &lines {document: yoshikawa, at: {ja: 近似式, en: regression lines}, evidence: primary}
    table: regression
    formula: a_$x - b_$x * alpha0
    limits:
      - require: 0.3 <= alpha0 <= 0.6
        otherwise: refuse
        message: {ja: α0 が回帰の範囲 0.3～0.6 の外です, en: α0 is outside the fitted range of 0.3 to 0.6}
      - require: 0.25 s <= T10 <= 1.0 s
        otherwise: refuse
        message: {ja: T10 が回帰の範囲 0.25～1.0 s の外です, en: T10 is outside the fitted range of 0.25 to 1.0 s}
      - require: V_B == 400 m/s
        otherwise: warn
        message: {ja: 近似式は基盤の Vs を 400 m/s として作られています, en: the lines were fitted for a bedrock with Vs of 400 m/s}
      - require: not (known(Gs1) and known(Gs1_scanned)) or Gs1 >= 0.9 * Gs1_scanned
        otherwise: warn
        message: {ja: 採用した基盤の Gs1 は α0 の極小に基盤を置いた場合より 10 % 以上小さく、危険側です, en: "the chosen bedrock gives a Gs1 more than 10 % below that at a minimum of α0, which is unsafe"}

rules:
  T10: {summary: true}
  alpha0: {summary: true}

  surface_soil:
    per: borehole
    label: {ja: 表層の代表土質, en: soil that stands for the surface layers}
    values: {clay: {ja: 粘性土, en: clay}, sand: {ja: 砂質土, en: sand}}
    source: {evidence: ours, at: {ja: 層厚の大きい方, en: whichever is thicker}}
    applies: has_surface_soil
    otherwise: {ja: 地表面が工学的基盤です, en: bedrock is at the surface}
    first_of:
      - {when: 2 * sum(H_above for layer if soil_group is clay) >= H, value: clay}
      - value: sand
    limits:
      - require: all(soil_group == result for layer if applies(H_above))
        otherwise: warn
        message: {ja: 表層に複数の土質があり、層厚の大きい方の式を用いました, en: "the surface layers are of several soils, and the lines of the thicker one are used"}
    examples:
      - {borehole: {bedrock_depth: 9, layers: [{bottom: 5, soil: silt}, {bottom: 20, soil: sand}]}, expect: clay}
      - {borehole: {bedrock_depth: 11, layers: [{bottom: 5, soil: silt}, {bottom: 20, soil: sand}]}, expect: sand}

  Gs1:
    label: {ja: 一次卓越周期での増幅率, en: amplification at the first period}
    summary: true
    template: fitted_line
    with: {x: Gs1}
    examples:
      - {case: damage, given: &clay {surface_soil: clay, alpha0: 0.4, T10: 0.5 s}, expect: 2.20}
      - {case: damage, given: &sand {surface_soil: sand, alpha0: 0.4, T10: 0.5 s}, expect: 2.04}
      - {case: safety, given: *clay, expect: 2.04}
      - {case: safety, given: *sand, expect: 1.96}
      - {case: safety, given: {surface_soil: clay, alpha0: 0.2, T10: 0.5 s}, expect: out_of_range}
      - {case: safety, given: {surface_soil: clay, alpha0: 0.4, T10: 1.1 s}, expect: out_of_range}

  Gs2:
    label: {ja: 二次卓越周期での増幅率, en: amplification at the second period}
    summary: true
    template: fitted_line
    with: {x: Gs2}
    examples:
      - {case: damage, given: *clay, expect: 1.30}
      - {case: damage, given: *sand, expect: 1.12}
      - {case: safety, given: *clay, expect: 1.08}
      - {case: safety, given: *sand, expect: 0.88}

  T1_ratio:
    label: {ja: 周期の伸び率 T1/T10, en: lengthening of the period T1/T10}
    template: fitted_line
    with: {x: T1}
    examples:
      - {case: damage, given: *clay, expect: 1.20}
      - {case: damage, given: *sand, expect: 1.32}
      - {case: safety, given: *clay, expect: 1.60}
      - {case: safety, given: *sand, expect: 1.88}

  T1:
    per: borehole
    label: {ja: 一次卓越周期, en: first period}
    unit: s
    decimals: 3
    summary: true
    source: *lines
    formula: T1_ratio * T10
    examples:
      - {case: safety, given: *clay, expect: 0.800 s}

  # The lines cover only part of the scan, so a minimum outside their range is passed over.
  scanned_depth:
    source: &safest {evidence: ours, at: {ja: 回帰の範囲内の極小のうち Gs1 が最大のもの, en: the minimum with the highest Gs1 within the fitted range}}
    formula: last(candidate_depth for layer if known(Gs1_at_minimum) by Gs1_at_minimum)
    examples:
      - {case: safety, borehole: &stiff_between {bedrock_depth: 30, layers: [
          {bottom: 15, soil: clay, Vs: 120, density: 1.8 t/m3},
          {bottom: 30, soil: clay, Vs: 300, density: 1.8 t/m3},
          {bottom: 40, soil: gravel, Vs: 400, density: 1.8 t/m3}]}, expect: 15 m}

  Gs1_scanned:
    source: *safest
    formula: max(Gs1_at_minimum for layer if known(Gs1_at_minimum))
    examples:
      - {case: safety, borehole: *stiff_between, expect: 2.04}

  T1_scan:
    examples:
      - {case: safety, borehole: *stiff_between, expect: 0.800 s}

  Gs1_scan:
    examples:
      - {case: safety, borehole: *stiff_between, row: 2, expect: 1.740}
