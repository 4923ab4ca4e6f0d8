format: 1
id: kokuji-1457-2000
title: {ja: 平成12年建設省告示第1457号 (2000年制定時) の Gs, en: "平12建告1457 as issued in 2000, surface amplification Gs"}
notes:
  - {ja: 告示の原文は確認していません。2007年に改正されています。, en: The notice's own text was not seen. It was amended in 2007.}
include: [parts/building-site, parts/shear-column, parts/equivalent-linear, parts/bedrock-scan]

documents:
  notice_1457: {ja: 平成12年建設省告示第1457号 第7, en: 平12建告1457 第7}
  order: {ja: 建築基準法施行令 第82条の5, en: 建築基準法施行令 (Enforcement Order) 第82条の5}

topics:
  reduction: {ja: 等価な二層地盤, en: Equivalent two-layer ground}
  amplification: {ja: 表層地盤による加速度の増幅率 Gs, en: Surface amplification Gs}
topic: amplification

cases: [damage, safety]
case_labels: {damage: {ja: 損傷限界, en: damage}, safety: {ja: 安全限界, en: safety}}

scopes:
  period: {of: borehole, values: [period_grid, periods], label: {ja: 周期, en: period}, symbol: T}

options:
  method:
    label: {ja: Gs の計算法, en: method for Gs}
    values: {simplified: {ja: 略算法, en: simplified}, detailed: {ja: 精算法, en: detailed}}
    default: simplified
    source: ours

templates:
  bedrock_spectrum:
    unit: m/s2
    decimals: 3
    source: &order {document: order, evidence: primary}
    one_of:
      - {when: $T < 0.16 s, formula: motion_share * (3.2 m/s2 + 30 m/s3 * $T)}
      - {when: 0.16 s <= $T < 0.64 s, formula: motion_share * 8 m/s2}
      - {when: 0.64 s <= $T, formula: motion_share * 5.12 m/s / $T}
    examples:
      - {case: safety, given: {$T: 0.1 s}, expect: 6.20 m/s2}
      - {case: damage, given: {$T: 0.5 s}, expect: 1.60 m/s2}
      - {case: safety, given: {$T: 2 s}, expect: 2.56 m/s2}

  first_peak:
    per: borehole
    decimals: 3
    summary: true
    source: &detailed {document: notice_1457, at: {ja: 精算法, en: detailed method}, evidence: secondary}
    formula: 1 / (1.57 * $h + $alpha)

unprinted: [is_analysed]

figures:
  amplification:
    label: {ja: 加速度の増幅率 Gs, en: Surface amplification Gs}
    panels:
      - series:
          - {per: period, x: period.value, y: Gs, style: line}
  spectrum:
    label: {ja: 加速度応答スペクトル, en: Acceleration spectra}
    panels:
      - y: {label: {ja: 加速度応答, en: acceleration}}
        each_case: true
        series:
          - {per: period, x: period.value, y: Sa, style: line, label: {ja: 設計用 Sa, en: design Sa}}
          - {per: period, x: period.value, y: S, style: line, label: {ja: 工学的基盤 S, en: bedrock S}}

rules:
  # The road book's Vs and bedrock serve only for the ground type, so they give up their names.
  Vs: {quantity: Vs_for_T_G}
  bedrock_depth: {quantity: bedrock_depth_for_T_G, summary: false}

  H:
    applies: method is detailed
    otherwise: &not_analysed {ja: 精算法によらないケースです, en: the detailed method is not used here}
    examples:
      - {given: {method: detailed, borehole.bedrock_depth: 12}, expect: 12 m}

  motion_share:
    per: site
    label: {ja: 安全限界に対する地震動の比, en: motion as a share of the safety limit's}
    source: *order
    table:
      keys: [case]
      rows:
        - [damage, 1/5]
        - [safety, 1]

  S_at_Te:
    per: borehole
    topic: iteration
    label: {ja: 周期 Te での基盤の加速度応答, en: bedrock spectrum at Te}
    symbol: S(Te)
    template: bedrock_spectrum
    with: {T: Te}

  damping_factor:
    per: site
    topic: iteration
    label: {ja: 減衰定数に乗じる係数, en: factor on the damping ratio}
    symbol: f
    source: *detailed
    value: 0.8

  is_detailed:
    per: site
    label: {ja: 精算法による, en: the detailed method is used}
    type: boolean
    source: *detailed
    formula: method is detailed

  is_analysed:
    per: borehole
    topic: iteration
    label: {ja: 収束計算を行う, en: the surface layers are analysed}
    type: boolean
    source: *detailed
    formula: is_detailed and has_surface_soil

  T1:
    topic: reduction
    label: {ja: 一次卓越周期, en: first period}
    summary: true
    applies: is_analysed
    otherwise: *not_analysed
    template: reduced_period
    with: &whole {V: V_slice, h: slice_H, rows: slice, H: H}
    examples:
      - case: safety
        given: &osaka {method: detailed, site.address: 大阪市}
        borehole: &two_layers
          layers: [{bottom: 15, soil: clay, Vs: 120, density: 1.8 t/m3}, {bottom: 25, soil: gravel, Vs: 400, density: 1.8 t/m3}]
        expect: 0.85 s
        within: 9 %
        from: &paper the regression lines of Yoshikawa et al.

  T2:
    per: borehole
    topic: reduction
    label: {ja: 二次卓越周期, en: second period}
    unit: s
    decimals: 3
    source: *detailed
    formula: T1 / 3
    examples:
      - {given: {T1: 0.9 s}, expect: 0.300 s}

  alpha:
    topic: reduction
    label: {ja: 波動インピーダンス比, en: impedance ratio}
    symbol: α
    summary: true
    applies: is_analysed
    otherwise: *not_analysed
    template: reduced_impedance
    with: *whole

  h: {topic: reduction}

  Gs1:
    topic: reduction
    label: {ja: 一次卓越周期での増幅率, en: amplification at the first period}
    template: first_peak
    with: {h: h, alpha: alpha}
    limits:
      - require: result >= 0.9 * Gs1_scanned
        otherwise: warn
        label: {ja: 基盤の位置が α0 の極小に比べて Gs1 を過小にしないこと, en: the bedrock does not understate Gs1 beside the minima of α0}
        message:
          ja: 採用した基盤の Gs1 は α0 の極小に基盤を置いた場合 (Gs1_scanned) より 10 % 以上小さく、危険側です
          en: "the chosen bedrock gives a Gs1 more than 10 % below that at a minimum of α0 (Gs1_scanned), which is unsafe"
        source: &proposal {document: yoshikawa, at: {ja: 基盤位置の提案, en: choice of the bedrock}, evidence: primary}
      - require: result >= 0.9 * Gs1_relayered
        otherwise: warn
        message:
          ja: 採用した基盤の Gs1 はひずみの大きい層だけで求めた値 (Gs1_relayered) より 10 % 以上小さく、危険側です
          en: "the chosen bedrock gives a Gs1 more than 10 % below that of the highly strained soil alone (Gs1_relayered), which is unsafe"
        source: *proposal
    examples:
      - {given: {h: 0.10, alpha: 0.45}, expect: 1.647}
      - {case: damage, given: *osaka, borehole: *two_layers, expect: 2.50, within: 4 %, from: *paper}
      - {case: safety, given: *osaka, borehole: *two_layers, expect: 2.28, within: 4 %, from: *paper}

  Gs2:
    per: borehole
    topic: reduction
    label: {ja: 二次卓越周期での増幅率, en: amplification at the second period}
    decimals: 3
    summary: true
    source: *detailed
    formula: 1 / (4.71 * h + alpha)
    examples:
      - {given: {h: 0.10, alpha: 0.45}, expect: 1.086}

  # The paper's second way to choose the bedrock: leave out the soil that hardly strains.
  relayered_depth:
    per: borehole
    topic: bedrock_choice
    label: {ja: ひずみの大きい層の下端深度, en: depth of the highly strained soil}
    symbol: Hr
    unit: m
    decimals: 2
    summary: true
    source: {evidence: ours, at: {ja: 最大ひずみの 10 % 以上の最も深い分割層まで, en: down to the deepest slice with 10 % of the peak strain}}
    formula: max(slice_bottom for slice if strain >= 0.1 * own(max(strain for slice)))
    examples:
      - case: safety
        given: *osaka
        borehole: &deep_bedrock
          bedrock_depth: 30
          layers:
            - {bottom: 15, soil: clay, Vs: 120, density: 1.8 t/m3}
            - {bottom: 30, soil: clay, Vs: 400, density: 1.8 t/m3}
            - {bottom: 40, soil: gravel, Vs: 400, density: 1.8 t/m3}
        expect: 15.0 m

  alpha_relayered:
    topic: bedrock_choice
    label: {ja: その範囲のインピーダンス比, en: impedance ratio of that soil}
    symbol: αr
    source: *proposal
    template: reduced_impedance
    with: {V: V_slice, h: slice_H, rows: &strained slice if slice_bottom <= relayered_depth, H: relayered_depth}

  h_relayered:
    topic: bedrock_choice
    label: {ja: その範囲の減衰定数, en: damping ratio of that soil}
    symbol: hr
    template: mean_damping
    with: {rows: *strained}

  Gs1_relayered:
    topic: bedrock_choice
    label: {ja: ひずみの大きい層だけで求めた Gs1, en: Gs1 of the highly strained soil alone}
    template: first_peak
    source: *proposal
    with: {h: h_relayered, alpha: alpha_relayered}
    examples:
      - {case: safety, given: *osaka, borehole: *deep_bedrock, expect: 2.28, within: 4 %, from: *paper}

  scanned_depth:
    examples:
      - {case: safety, given: *osaka, borehole: *deep_bedrock, expect: 15.0 m}

  Gs1_scanned:
    examples:
      - {case: safety, given: *osaka, borehole: *deep_bedrock, expect: 2.28, within: 4 %, from: *paper}

  borehole_type:
    per: borehole
    applies: not is_detailed
    otherwise: {ja: 精算法によるケースです, en: the detailed method is used here}
    template: stated_or_from_T_G
    with: {class: type_by_period}

  gv:
    per: borehole
    label: {ja: 長周期側の増幅率, en: amplification at long periods}
    decimals: 3
    source: &simplified {document: notice_1457, at: {ja: 略算法, en: simplified method}, evidence: secondary}
    table:
      keys: [borehole_type]
      rows:
        - [I, not_applicable]
        - [II, 2.025]
        - [III, 2.7]
    examples:
      - {given: {borehole_type: I}, expect: not_applicable}

  Tu:
    per: borehole
    label: {ja: 増幅率が gv に達する周期, en: period at which gv is reached}
    unit: s
    decimals: 3
    source: *simplified
    formula: 0.64 s * gv / 1.5
    examples:
      - {given: {borehole_type: II}, expect: 0.864 s}
      - {given: {borehole_type: III}, expect: 1.152 s}

  Gs_simplified:
    per: period
    label: {ja: 略算法による増幅率, en: Gs by the simplified method}
    decimals: 3
    source: *simplified
    one_of:
      - when: borehole_type is I
        one_of:
          - {when: period.value < 0.576 s, value: 1.5}
          - {when: 0.576 s <= period.value < 0.64 s, formula: 0.864 s / period.value}
          - {when: 0.64 s <= period.value, value: 1.35}
      - when: borehole_type is not I
        first_of:
          - {when: period.value < 0.64 s, value: 1.5}
          - {when: period.value < Tu, formula: 1.5 * period.value / 0.64 s}
          - formula: gv
    examples:
      - {given: {borehole_type: I, period.value: 0.5 s}, expect: 1.500}
      - {given: {borehole_type: I, period.value: 0.6 s}, expect: 1.440}
      - {given: {borehole_type: I, period.value: 1.0 s}, expect: 1.350}
      - {given: {borehole_type: II, period.value: 0.6 s}, expect: 1.500}
      - {given: {borehole_type: II, period.value: 0.8 s}, expect: 1.875}
      - {given: {borehole_type: III, period.value: 2.0 s}, expect: 2.700}

  # The quotation has < on both sides of each joint. The curve is continuous there, so the joints are closed with <=.
  Gs_curve:
    per: period
    label: {ja: 精算法による増幅率 (下限値の適用前), en: "Gs by the detailed method, before its floor"}
    decimals: 3
    source: {document: notice_1457, at: {ja: 精算法, en: detailed method}, evidence: quoted}
    one_of:
      - when: period.value <= 0.8 * T2
        formula: Gs2 * period.value / (0.8 * T2)
      - when: 0.8 * T2 < period.value <= 0.8 * T1
        formula: Gs2 + (Gs1 - Gs2) * (period.value - 0.8 * T2) / (0.8 * (T1 - T2))
      - when: 0.8 * T1 < period.value <= 1.2 * T1
        formula: Gs1
      - when: 1.2 * T1 < period.value
        formula: Gs1 - (Gs1 - 1) * (1 / (1.2 * T1) - 1 / period.value) / (1 / (1.2 * T1) - 0.1 Hz)
    examples:
      - {given: {<<: &peaks {T1: 0.75 s, Gs1: 2.4, Gs2: 1.2}, period.value: 0.1 s}, expect: 0.600}
      - {given: {<<: *peaks, period.value: 0.4 s}, expect: 1.800}
      - {given: {<<: *peaks, period.value: 0.9 s}, expect: 2.400}
      - {given: {<<: *peaks, period.value: 10 s}, expect: 1.000}

  Gs_floor:
    per: period
    label: {ja: 精算法の増幅率の下限値, en: floor of the detailed Gs}
    decimals: 2
    source: *detailed
    one_of:
      - {when: case is damage and period.value <= 1.2 * T1, value: 1.5}
      - {when: case is damage and period.value > 1.2 * T1, value: 1.35}
      - when: case is safety and period.value <= 1.2 * T1
        value: 1.2
        source: &unconfirmed {document: notice_1457, at: {ja: 精算法, en: detailed method}, evidence: unconfirmed}
      - {when: case is safety and period.value > 1.2 * T1, value: 1.0, source: *unconfirmed}
    examples:
      - {case: damage, given: {T1: 0.5 s, period.value: 0.6 s}, expect: 1.50}
      - {case: damage, given: {T1: 0.5 s, period.value: 0.7 s}, expect: 1.35}
      - {case: safety, given: {T1: 0.5 s, period.value: 0.6 s}, expect: 1.20}
      - {case: safety, given: {T1: 0.5 s, period.value: 0.7 s}, expect: 1.00}

  Gs:
    per: period
    label: {ja: 表層地盤による加速度の増幅率, en: surface amplification}
    decimals: 3
    summary: true
    source: *detailed
    first_of:
      - {when: not is_detailed, formula: Gs_simplified, source: *simplified}
      - {when: has_surface_soil, formula: "max(Gs_curve, Gs_floor)"}
      - out_of_range: {ja: 地表面が工学的基盤で精算法の表層がありません。略算法を用いてください, en: "bedrock is at the surface, so there is nothing to analyse; use the simplified method"}
        source: ours
    examples:
      - {given: {ground_type: II, period.value: 1 s}, expect: 2.025}
      - {given: {is_detailed: true, has_surface_soil: true, Gs_curve: 0.6, Gs_floor: 1.5}, expect: 1.500}
      - {given: {is_detailed: true, has_surface_soil: false}, expect: out_of_range}

  S:
    per: period
    label: {ja: 工学的基盤の加速度応答スペクトル, en: acceleration spectrum at the bedrock}
    template: bedrock_spectrum
    with: {T: period.value}

  Sa:
    per: period
    label: {ja: 設計用加速度応答スペクトル, en: design acceleration spectrum}
    unit: m/s2
    decimals: 3
    summary: true
    source: *order
    formula: Z * Gs * S
    examples:
      - {case: safety, given: {Z: 0.9, ground_type: II, period.value: 1 s}, expect: 9.331 m/s2}
