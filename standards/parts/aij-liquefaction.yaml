# Liquefaction as 建築基礎構造設計指針 judges it. The 2001 edition changes a few of these rules.
format: 1
include: [parts/liquefaction]
topic: liquefaction

parameters:
  a_max:
    label: {ja: 地表面の設計用水平加速度, en: peak acceleration at the surface}
    symbol: αmax
    unit: m/s2
    range: [0.01, 30]
    source: &clause {document: aij, at: "3.2, pp. 50-53", evidence: quoted}
  magnitude:
    label: {ja: 地震のマグニチュード, en: magnitude of the earthquake}
    symbol: M
    range: [4, 10]
    default: 7.5
    source: *clause

# The book gives 1.5 to 2.0 m/s² for the damage limit; the upper end is taken.
cases:
  - {name: L1, a_max: 2.0 m/s2, magnitude: 7.5}
  - {name: L2, a_max: 3.5 m/s2, magnitude: 7.5}

options:
  low_plasticity_in:
    label: {ja: 細粒分が多くても低塑性なら対象とする層, en: where fine soil of low plasticity is a target}
    values:
      any_layer: {ja: すべての層 (公表された報告書の扱い), en: "any layer, as in published reports"}
      made_ground: {ja: 盛土・埋土のみ (指針の文言), en: "made ground only, as the book words it"}
    default: any_layer
    source: ours
  Cs:
    label: {ja: せん断ひずみ 5 % の曲線の係数 (94 − 19 log10 5), en: "constant of the 5 % strain curve, 94 − 19 log10 5"}
    range: [70, 95]
    default: 80.72
    source: &curve {document: aij, at: {ja: 3.2 せん断ひずみ 5 % の曲線の近似式, en: "3.2, the 5 % strain curve in closed form"}, evidence: secondary}

tables:
  strain_chart:
    label: {ja: 繰返しせん断ひずみ 0.354、0.707、1.414、2.828、5.657 % の線上の Na, en: "Na on the lines of 0.354, 0.707, 1.414, 2.828 and 5.657 % cyclic strain"}
    source: &strain_clause {document: aij, at: {ja: 図3.2.6 (読み取り値), en: 図3.2.6 (a chart reading)}, evidence: secondary}
    keys: [L]
    columns: {line_1: "", line_2: "", line_3: "", line_4: "", line_5: ""}
    interpolate: {below: hold, above: hold}
    rows:
      - [0.05, 0, 0, 0, 0, 0]
      - [0.08, 5.75, 5.25, 4.75, 4.25, 3.20]
      - [0.10, 8.45, 7.70, 6.95, 5.75, 4.50]
      - [0.15, 15.75, 13.00, 11.25, 8.50, 5.85]
      - [0.20, 20.35, 16.60, 13.85, 10.00, 6.50]
      - [0.30, 25.00, 20.75, 16.50, 11.05, 6.55]
      - [0.40, 27.25, 22.25, 17.25, 11.20, 6.25]
      - [0.50, 28.00, 22.75, 17.50, 11.10, 6.00]
      - [0.60, 28.00, 22.50, 17.00, 10.75, 5.70]

templates:
  normalised_N:
    label: {ja: 換算N値, en: N corrected for overburden}
    decimals: 3
    first_of:
      - {when: $stress > 0 kN/m2, formula: $N * sqrt($reference / $stress)}
      - not_applicable: {ja: 地表面では有効上載圧が 0 です, en: there is no overburden at the surface}

  strain_line:
    per: test
    label: {ja: ひずみ $strain % の線上の補正N値, en: Na on the line of $strain % strain}
    symbol: Na($strain%)
    decimals: 2
    source: *strain_clause
    applies: FL <= 1
    otherwise: &does_not_liquefy {ja: FL が 1 を超え、液状化しません, en: FL is above 1}
    table: strain_chart
    formula: line_$line

unprinted: [method, Csb_given]

column_labels:
  line_1: 0.354 %
  line_2: 0.707 %
  line_3: 1.414 %
  line_4: 2.828 %
  line_5: 5.657 %
  strain_a: γa
  strain_b: γb

listings:
  targets:
    label: {ja: 判定の対象と試験が受け持つ区間, en: Targets and the ground that each test stands for}
    per: test
    columns: [test_soil, Fc, Pc, Ip, target, slice_top, slice_bottom, PL_thickness]
  resistance:
    label: {ja: 液状化抵抗比の計算, en: Resistance to liquefaction}
    per: test
    columns: [N, Fc, sigma_v, sigma_v_eff, N1, delta_Nf, Csb, Na, R, r_d]
  judgement:
    label: {ja: 液状化の判定, en: Judgement of liquefaction}
    per: test
    columns: [L, FL, PL_share, gamma_cy, Dcy_share, beta]

figures:
  resistance:
    label: {ja: 補正N値と繰返しせん断応力比・液状化抵抗比, en: Corrected N against the stress ratio and the resistance curve}
    per: site
    panels:
      - x: {range: [0, 40]}
        y: {range: [0, 0.6], label: {ja: せん断応力比 L・抵抗比 R, en: stress ratio L and resistance R}}
        series:
          - {per: test, x: Na, y: L, label: {ja: 判定点, en: tests}}
          - {per: test, x: Na, y: R, sweep: Na, label: {ja: 液状化抵抗比 R (ひずみ 5 %), en: resistance R at 5 % strain}}

rules:
  method: {template: method, with: {method: building}}

  depth_limit:
    per: borehole
    label: {ja: 判定する深さ, en: depth to which the ground is judged}
    unit: m
    decimals: 2
    source: *clause
    first_of:
      - when: any(layer.bottom > 20 m and known(is_fill) and is_fill for layer)
        label: {ja: 盛土・埋土はその下端まで, en: made ground is judged to its base}
        formula: max(layer.bottom for layer if known(is_fill) and is_fill)
      - value: 20 m
    examples:
      - {borehole: {layers: [{bottom: 23, soil: 埋土(砂)}, {bottom: 30, soil: sand}]}, expect: 23 m}
      - {borehole: {layers: [{bottom: 3, soil: 埋土(砂)}, {bottom: 30, soil: sand}]}, expect: 20 m}

  in_scope:
    per: test
    label: {ja: 判定する範囲にある, en: lies in the ground that is judged}
    type: boolean
    source: *clause
    first_of:
      - when: test.depth > depth_limit
        not_applicable: {ja: 判定する深さ (20 m、盛土・埋土はその下端) より下です, en: "below the depth that is judged (20 m, or the base of made ground)"}
      - {when: is_saturated, value: true}
      - not_applicable: {ja: 地下水位以浅で、飽和していません, en: not below the water table}
    examples:
      - {given: {test.depth: 20, is_saturated: true, depth_limit: 20 m}, expect: true}
      - {given: {test.depth: 20.3, depth_limit: 20 m}, expect: not_applicable}
      - {given: {test.depth: 1, is_saturated: false, depth_limit: 20 m}, expect: not_applicable}

  plasticity_counts:
    source: *clause
    formula: low_plasticity_in is any_layer or in_fill

  despite_fines:
    template: despite_fines
    source: *clause
    first_of:
      - {when: known(Pc) and Pc <= 10 % and plasticity_counts, value: low_clay}
      - {when: known(Ip) and Ip <= 15 and plasticity_counts, value: low_plasticity}
      - {when: known(test_soil) and test_soil is gravel, value: gravel}
      - when: ((known(Pc) and Pc <= 10 %) or (known(Ip) and Ip <= 15)) and not known(layer.fill)
        not_applicable: &no_exception {ja: どの条件にも当たりません, en: none of the conditions holds}
        source: ours
        warning:
          ja: 低塑性の土を、名称が盛土・埋土でないため対象外としました。埋立地盤なら層に fill を指定してください
          en: soil of low plasticity is left out because its name does not say made ground; state the layer's `fill` if it is reclaimed
      - not_applicable: *no_exception
    examples:
      - {given: {Pc: 9.4 %}, expect: low_clay, from: &sheet a published sheet for 田原本町}
      - {given: {Pc: 9.4 %, low_plasticity_in: made_ground, in_fill: false}, expect: not_applicable}
      - {given: {Ip: 15, low_plasticity_in: made_ground, in_fill: true}, expect: low_plasticity}
      - {given: {test_soil: gravel}, expect: gravel}

  target: {source: *clause}
  untested:
    template: untested
    with:
      eligible: "true"
      low_clay: (known(layer.Pc) and layer.Pc <= 10 %) or any(known(sample_Pc) and sample_Pc <= 10 % for sample)

  r_d:
    source: *clause
    limits:
      - require: result > 0
        otherwise: refuse
        source: ours
        message: {ja: この深さでは低減係数が正になりません, en: the reduction factor is not positive at this depth}

  L:
    per: test
    label: {ja: 繰返しせん断応力比, en: cyclic stress ratio}
    decimals: 3
    source: *clause
    formula: 0.1 * (magnitude - 1) * (a_max / 9.8 m/s2) * (sigma_v / sigma_v_eff) * r_d
    examples:
      - given: {magnitude: 7.5, a_max: 1.5 m/s2, sigma_v: 99.25 kN/m2, sigma_v_eff: 51.45 kN/m2, r_d: 0.9055}
        expect: 0.174
        from: *sheet

  N1:
    per: test
    source: &Na_clause {document: aij, at: {ja: 3.2 補正N値, en: "3.2, corrected N"}, evidence: secondary}
    template: normalised_N
    with: {N: N, reference: 100 kN/m2, stress: sigma_v_eff}
    examples:
      - {given: {test.depth: 6.3, N: 4, sigma_v_eff: 25 kN/m2}, expect: 8.000}
      - {given: {sigma_v_eff: 0 kN/m2, N: 4}, expect: not_applicable}

  delta_Nf:
    per: test
    label: {ja: 細粒分による補正N値増分, en: increment of N for fines}
    symbol: ΔNf
    decimals: 3
    source: *Na_clause
    table:
      keys: [Fc]
      interpolate: {below: hold, above: hold}
      rows:
        - [5 %, 0]
        - [10 %, 6]
        - [20 %, 8]
        - [50 %, 11]
    examples:
      - {given: {Fc: 3 %}, expect: 0.00}
      - {given: {Fc: 9.5 %}, expect: 5.40}
      - {given: {Fc: 39.6 %}, expect: 9.96}
      - {given: {Fc: 80 %}, expect: 11.00}

  Csb_given:
    label: {ja: 礫質土のN値補正係数 (入力値), en: gravel correction of N as given}
    decimals: 3
    template: at_the_test
    with: {x: Csb, sample: sample.Csb, layer: layer.Csb, unit: ""}

  # The book's chart of Csb against D50 was not found. A published sheet has 1.000 at 0.14 mm and 0.930 at 0.60 mm.
  Csb:
    per: test
    label: {ja: 礫質土のN値補正係数, en: gravel correction of N}
    decimals: 3
    source: {evidence: ours, at: {ja: 入力値。なければ 1, en: "as given, or else 1"}}
    first_of:
      - {when: known(Csb_given), formula: Csb_given}
      - value: 1
        limits:
          - require: not applies(target) or not ((known(D50) and D50 > 0.14 mm) or (not known(D50) and known(test_soil) and test_soil is gravel))
            otherwise: warn
            message:
              ja: D50 が 0.14 mm を超える土や礫で Csb を 1 としています。指針の図の値はこれより小さいことがあるので、Csb を入力してください
              en: Csb is taken as 1 in gravel or where D50 is over 0.14 mm; the book's chart may give less, so read it and give Csb
    examples:
      - {given: {test.Csb: 0.93}, expect: 0.930}
      - {given: {D50: 0.6 mm}, expect: 1.000}

  Na:
    per: test
    label: {ja: 補正N値, en: corrected N}
    decimals: 3
    source: *Na_clause
    applies: applies(target)
    otherwise: {ja: 液状化の判定の対象ではありません, en: the test is not a target}
    formula: Csb * N1 + delta_Nf
    examples:
      - {given: {target: low_fines, test.depth: 6.3, N: 4, sigma_v_eff: 51.45 kN/m2, Fc: 9.5 %, Csb: 0.93}, expect: 10.586, from: *sheet}

  R:
    per: test
    label: {ja: 液状化抵抗比, en: cyclic resistance ratio}
    decimals: 3
    source: *curve
    formula: 0.45 * 0.57 * (16 * sqrt(Na) / 100 + (16 * sqrt(Na) / Cs)^14)
    examples:
      - {given: {Na: 10.586}, expect: 0.134, from: *sheet}
      - {given: {Na: 16.021}, expect: 0.174, from: *sheet}
      - {given: {Na: 24, Cs: 80}, expect: 0.394}

  FL: {source: *clause}

  Na_line_1: {template: strain_line, with: {line: 1, strain: "0.354"}}
  Na_line_2: {template: strain_line, with: {line: 2, strain: "0.707"}}
  Na_line_3: {template: strain_line, with: {line: 3, strain: "1.414"}}
  Na_line_4: {template: strain_line, with: {line: 4, strain: "2.828"}}
  Na_line_5: {template: strain_line, with: {line: 5, strain: "5.657"}}

  # Between two lines, in log strain. The last span is carried on to 8 %.
  gamma_cy:
    per: test
    label: {ja: 繰返しせん断ひずみ (概略値), en: cyclic shear strain (approximate)}
    symbol: γcy
    unit: "%"
    decimals: 1
    source: *strain_clause
    applies: FL <= 1
    otherwise: *does_not_liquefy
    warning:
      ja: γcy と Dcy は図の読み取りによる概略値です (印刷された 9 例との差は最大 32 %)
      en: γcy and Dcy are approximate, from a chart reading that is within 32 % of nine printed values
    limits:
      - require: 0.05 <= L <= 0.6
        otherwise: warn
        source: ours
        message: {ja: L が図の範囲 (0.05～0.60) の外のため、図の端の値で γcy を求めました, en: "L is outside the chart (0.05 to 0.60), so γcy is read at its edge"}
    first_of:
      - {when: Na >= Na_line_1, value: 0.5 %}
      - table:
          keys: [Na]
          columns: {Na_a: "", strain_a: "%", Na_b: "", strain_b: "%"}
          rows:
            - [">= Na_line_2", Na_line_1, 0.354, Na_line_2, 0.707]
            - [">= Na_line_3", Na_line_2, 0.707, Na_line_3, 1.414]
            - [">= Na_line_4", Na_line_3, 1.414, Na_line_4, 2.828]
            - [any, Na_line_4, 2.828, Na_line_5, 5.657]
        formula: min(max(strain_a * (strain_b / strain_a)^((Na_a - Na) / (Na_a - Na_b)), 0.5 %), 8 %)
    examples:
      - {given: {FL: 0.772, L: 0.174, Na: 10.586}, expect: 2.0 %, within: 32 %, from: *sheet}
      - {given: {FL: 0.906, L: 0.192, Na: 16.021}, expect: 1.0 %, within: 32 %, from: *sheet}
      - {given: {FL: 0.9, L: 0.20, Na: 21}, expect: 0.50 %}
      - {given: {FL: 0.9, L: 0.20, Na: 17.5375}, expect: 0.595 %}
      - {given: {FL: 0.9, L: 0.20, Na: 15.225}, expect: 1.00 %}
      - {given: {FL: 0.5, L: 0.065, Na: 1.8625}, expect: 4.00 %}
      - {given: {FL: 0.5, L: 0.125, Na: 6.15}, expect: 4.00 %}
      - {given: {FL: 0.5, L: 0.25, Na: 8.525}, expect: 4.00 %}
      - {given: {FL: 0.5, L: 0.45, Na: 8.6375}, expect: 4.00 %}
      - {given: {FL: 0.5, L: 0.70, Na: 8.225}, expect: 4.00 %}
      - {given: {FL: 0.2, L: 0.30, Na: 2}, expect: 8.00 %}
      - {given: {FL: 1.01}, expect: not_applicable}

  Dcy_share:
    per: test
    label: {ja: Dcy への寄与, en: the test's share of Dcy}
    symbol: ΔDcy
    unit: m
    decimals: 4
    source: &Dcy_clause {document: aij, at: {ja: 3.2 地表変位と液状化の程度, en: "3.2, surface displacement and its grades"}, evidence: secondary}
    first_of:
      - when: known(FL) and FL <= 1 and not applies(gamma_cy)
        missing: {ja: 判定の対象でない点の FL が 1 以下に上書きされ、γcy がありません。target か gamma_cy も上書きしてください, en: "FL is overridden to 1 or less at a point that is no target, so it has no γcy; override target or gamma_cy too"}
        source: ours
      - formula: gamma_cy / 100 % * (slice_bottom - slice_top)
    examples:
      - {given: {FL: 0.5, target: not_applicable}, expect: missing}
      - {given: {gamma_cy: 2 %, slice_top: 5.8 m, slice_bottom: 6.9 m}, expect: 0.022 m, from: *sheet}

  Dcy:
    per: borehole
    label: {ja: 地表変位 (概略値), en: displacement of the surface (approximate)}
    unit: m
    decimals: 3
    summary: true
    source: *Dcy_clause
    applies: is_covered
    formula: sum(Dcy_share for test)
    examples:
      - {given: {is_covered: true, Dcy_share: 0.022 m}, expect: 0.022 m}
      - {borehole: {groundwater: 1, layers: [{bottom: 5, soil: sand}]}, expect: missing}

  Dcy_lower:
    label: {ja: Dcy の下限値 (判定できた点のみ), en: "lower bound of Dcy, from the points that could be judged"}
    unit: m
    decimals: 3
    template: lower_bound
    with: {total: Dcy, share: Dcy_share}
    examples:
      - {given: {Dcy: missing, FL: 0.5, Dcy_share: 0.02 m}, expect: 0.020 m}

  Dcy_grade:
    per: borehole
    label: {ja: Dcy による液状化の程度, en: degree of liquefaction by Dcy}
    values:
      none: {ja: なし, en: none}
      slight: {ja: 軽微, en: slight}
      small: {ja: 小, en: small}
      medium: {ja: 中, en: medium}
      large: {ja: 大, en: large}
      very_large: {ja: 甚大, en: very large}
    summary: true
    source: *Dcy_clause
    table:
      keys: [Dcy]
      rows:
        - [<= 0 cm, none]
        - [0 cm < x <= 5 cm, slight]
        - [5 cm < x <= 10 cm, small]
        - [10 cm < x <= 20 cm, medium]
        - [20 cm < x <= 40 cm, large]
        - ["> 40 cm", very_large]
    examples:
      - {given: {Dcy: 0 cm}, expect: none}
      - {given: {Dcy: 5 cm}, expect: slight}
      - {given: {Dcy: 10 cm}, expect: small}
      - {given: {Dcy: 20 cm}, expect: medium}
      - {given: {Dcy: 40 cm}, expect: large}
      - {given: {Dcy: 41 cm}, expect: very_large}

  beta:
    per: test
    label: {ja: 水平地盤反力係数の低減率, en: reduction of the horizontal subgrade reaction}
    symbol: β
    decimals: 2
    summary: true
    source: {document: aij, at: {ja: 図3.2.13 (読み取り値), en: 図3.2.13 (a chart reading)}, evidence: secondary}
    first_of:
      - {when: FL > 1, value: 1}
      - when: test.depth < 10 m
        table:
          keys: [Na]
          interpolate: {below: hold, above: hold}
          rows: [[0, 0], [10.0, 0.1], [15.7, 0.2], [19.0, 0.3], [21.0, 0.4], [22.4, 0.5], [23.4, 0.6], [24.0, 0.7], [24.5, 0.8], [24.8, 0.9], [25.0, 1.0]]
      - table:
          keys: [Na]
          interpolate: {below: hold, above: hold}
          rows: [[0, 0], [6.0, 0.1], [10.0, 0.2], [12.5, 0.3], [14.5, 0.4], [16.0, 0.5], [17.3, 0.6], [18.3, 0.7], [19.0, 0.8], [19.6, 0.9], [20.0, 1.0]]
    examples:
      - {given: {FL: 1.01, Na: 5}, expect: 1.00}
      - {given: {FL: 0.772, test.depth: 6.3, Na: 10.586}, expect: 0.104, within: 0.02, from: *sheet}
      - {given: {FL: 0.906, test.depth: 10.3, Na: 16.021}, expect: 0.487, within: 0.02, from: *sheet}
      - {given: {FL: 1, test.depth: 5, Na: 5}, expect: 0.050}
      - {given: {FL: 1, test.depth: 5, Na: 20}, expect: 0.350}
      - {given: {FL: 1, test.depth: 5, Na: 22.9}, expect: 0.550}
      - {given: {FL: 1, test.depth: 5, Na: 24.25}, expect: 0.750}
      - {given: {FL: 1, test.depth: 5, Na: 24.9}, expect: 0.950}
      - {given: {FL: 1, test.depth: 10, Na: 3}, expect: 0.050}
      - {given: {FL: 1, test.depth: 10, Na: 11.25}, expect: 0.250}
      - {given: {FL: 1, test.depth: 10, Na: 15.25}, expect: 0.450}
      - {given: {FL: 1, test.depth: 10, Na: 18.65}, expect: 0.750}
      - {given: {FL: 1, test.depth: 10, Na: 19.8}, expect: 0.950}
