format: 1
id: correlations
title: {ja: 地盤調査報告書で慣用される土質定数の推定, en: The customary correlations of site investigation reports}
include: [parts/design-N, parts/nexco-values, parts/sieve]
uses: [parts/strata]

topics:
  bearing: {ja: 杭の支持層の候補, en: Candidate bearing layers for piles}
topic: constants

templates:
  adopted:
    per: stratum
    summary: true
    source: {document: reports, at: {ja: 土質定数の提案値, en: proposed constants}, evidence: quoted}
    first_of:
      - {when: practice is truncated, formula: "$truncate($(x)_unrounded, 1 $unit)"}
      - formula: round($(x)_unrounded, 1 $unit)

  bearing:
    topic: bearing
    quantity: is_bearing
    label: {ja: 支持層の候補, en: candidate bearing layer}
    type: boolean
    source: &bearing_clause {document: reports, at: {ja: 支持層の目安, en: bearing layers}, evidence: quoted}
    first_of:
      - {when: $group is clay, formula: $N >= 20}
      - {when: $group is sand, formula: $N >= 30}
      - formula: $N >= 30
        source: ours
        assumption: {ja: 岩の支持層の目安は砂質土と同じとした, en: rock is judged as a bearing layer by the N for sand}
    examples:
      - {given: {$group: clay, $N: 20}, expect: true}
      - {given: {$group: sand, $N: 29}, expect: false}
      - {given: {$group: rock, $N: 100}, expect: true}

unprinted: [rock_of_name]

listings:
  bearing_layers:
    label: {ja: 支持層の候補の判定, en: Candidate bearing layers}
    per: layer
    columns: [layer.top, layer.bottom, layer.soil, layer_N, is_bearing]

figures:
  boring_log:
    label: {ja: 柱状図とN値, en: The log and N}
    topic: bearing
    log: soil_class
    levels: [{y: bearing_depth}, {y: borehole.groundwater}]
    panels:
      - x: {range: [0, 50], label: {ja: N値, en: N}}
        series:
          - {per: test, x: N, y: test.depth, style: joined}

rules:
  N_mean: {summary: true}

  rock_of_name:
    per: stratum
    label: {ja: 名称から読んだ岩種, en: kind of rock in its name}
    type: text
    source: ours
    applies: stratum_group is rock
    otherwise: {ja: 岩ではありません, en: the stratum is not rock}
    first_of:
      - {when: known(stratum.rock), lookup: {in: soil_names, text: stratum.rock, column: rock}}
      - when: any(known(layer.rock) for layer)
        lookup: {in: soil_names, text: last(layer.rock for layer if known(layer.rock) by layer.thickness), column: rock}
      - lookup: {in: soil_names, text: stratum_soil, column: rock}
    examples:
      - {stratum: {soil: rock, rock: tuff}, expect: tuff}
      - {borehole: {layers: [{bottom: 5, stratum: R, soil: rock, rock: 凝灰岩}]}, expect: tuff}
      - {stratum: {soil: 風化凝灰岩}, expect: tuff}

  tuff_N:
    per: stratum
    label: {ja: 凝灰岩の換算N値, en: converted N of the tuff}
    symbol: N
    source: &tuff {document: reports, at: {ja: 凝灰岩の換算N値による推定, en: tuff from its converted N}, evidence: quoted}
    applies: stratum_group is rock
    otherwise: {ja: 岩ではありません, en: the stratum is not rock}
    first_of:
      - when: not known(rock_of_name) or rock_of_name is not tuff
        out_of_range: {ja: 岩の推定式は凝灰岩のものだけです (凝灰岩なら rock に tuff と書きます), en: "tuff is the only rock covered; if this is tuff, write `rock: tuff`"}
      - when: N_design < 1
        out_of_range: {ja: 岩の推定式は N値 1 未満には使えません, en: the formulas for rock do not hold for N below 1}
        source: ours
      - formula: N_design
    examples:
      - {stratum: {soil: 花崗岩, N: 100}, expect: out_of_range}
      - {stratum: {soil: 凝灰岩, N: 0}, expect: out_of_range}
      - {stratum: &tuff_100 {soil: rock, rock: tuff, N: 100}, expect: 100}

  gamma_unrounded:
    per: stratum
    label: {ja: 単位体積重量 (丸める前), en: unit weight before rounding}
    unit: kN/m3
    decimals: 2
    source: {document: reports, at: {ja: 単位体積重量, en: unit weight}, evidence: quoted}
    first_of:
      - {when: known(gamma_lab), formula: gamma_lab, label: &lab {ja: 試験値による, en: the lab result is used}}
      - {when: stratum_group is rock, formula: (1.173 + 0.4 * log10(tuff_N)) * 9.807 kN/m3, source: *tuff}
      - when: stratum_group is sand
        table:
          keys: [N_design]
          unit: kN/m3
          rows:
            - [< 10, 17]
            - [10 <= x < 30, 18]
            - [30 <= x < 50, 19]
            - [">= 50", 20]
      - when: stratum_class in [organic, loam]
        missing: {ja: 有機質土とロームは粘土より軽いため、単位体積重量を N値から推定しません, en: "organic soil and loam are lighter than clay, so their unit weight is not estimated from N"}
        supply: stratum.gamma
        source: ours
      - {when: N_design < 10, value: 16 kN/m3}
      - {when: N_design > 30, value: 19 kN/m3}
      - missing: {ja: N値 10～30 の粘性土の単位体積重量は試験値によります, en: cohesive soil with N of 10 to 30 takes its unit weight from lab tests}
        supply: stratum.gamma
    examples:
      - {stratum: {soil: clay, density: 1.826 g/cm3}, expect: 17.91 kN/m3}
      - {stratum: *tuff_100, expect: 19.35 kN/m3}
      - {stratum: {soil: sand, N: 9}, expect: 17 kN/m3}
      - {stratum: {soil: sand, N: 10}, expect: 18 kN/m3}
      - {stratum: {soil: gravel, N: 30}, expect: 19 kN/m3}
      - {stratum: {soil: sand, N: 50}, expect: 20 kN/m3}
      - {stratum: {soil: organic, N: 1}, expect: missing}
      - {stratum: {soil: clay, N: 9}, expect: 16 kN/m3}
      - {stratum: {soil: clay, N: 31}, expect: 19 kN/m3}
      - {stratum: {soil: clay, N: 30}, expect: missing}

  gamma:
    label: {ja: 単位体積重量, en: unit weight}
    symbol: γ
    unit: kN/m3
    template: adopted
    with: {x: gamma, unit: kN/m3, truncate: round}
    examples:
      - {stratum: {gamma: 17.6}, expect: 18.0 kN/m3}
      - {stratum: {density: 1.826 g/cm3}, expect: 18.0 kN/m3, from: &report a published report for 青森県}
      - {stratum: {density: 1.826 g/cm3}, given: {practice: truncated}, expect: 18.0 kN/m3}

  c_unrounded:
    per: stratum
    label: {ja: 粘着力 (丸める前), en: cohesion before rounding}
    unit: kN/m2
    decimals: 2
    source: {document: reports, at: {ja: 粘着力, en: cohesion}, evidence: quoted}
    first_of:
      - {when: known(c_lab), formula: c_lab, label: *lab}
      - when: stratum_group is rock
        formula: 16.2 kN/m2 * tuff_N^0.606
        source: *tuff
        limits:
          - require: not known(qu_lab)
            otherwise: warn
            source: ours
            label: {ja: 岩に qu の試験値がないこと, en: the rock has no measured qu}
            message: {ja: 岩の qu は用いず、換算N値から推定しています。試験値を採るには c を指定してください, en: "the rock's qu is not used and c comes from its converted N; state c to adopt the tests"}
      - {when: stratum_group is sand, value: 0 kN/m2}
      - {when: known(qu_lab), formula: c_from_qu, label: *lab}
      - formula: 6.25 kN/m2 * N_design
        limits:
          - require: N_design > 0
            otherwise: warn
            source: ours
            message: {ja: N値 0 からは強度も変形係数も推定できません。試験で求めてください, en: an N of 0 says nothing of strength or stiffness; measure them}
    examples:
      - {given: {sample.c: 20.4 kN/m2}, expect: 20.4 kN/m2}
      - {stratum: *tuff_100, expect: 264 kN/m2, from: *report}
      - {stratum: {soil: sand, N: 6}, expect: 0.0 kN/m2}
      - {stratum: {soil: clay, N: 7, qu: [128 kN/m2, 163 kN/m2, 140 kN/m2]}, expect: 72 kN/m2, from: *report}
      - {stratum: {soil: clay, N: 18}, expect: 112.5 kN/m2}

  c:
    label: {ja: 粘着力, en: cohesion}
    unit: kN/m2
    template: adopted
    with: {x: c, unit: kN/m2, truncate: truncate}
    examples:
      - {stratum: {c: 22.5 kN/m2}, expect: 23.0 kN/m2}
      - {stratum: {soil: clay, N: 18}, expect: 113.0 kN/m2, from: *report}
      - {stratum: {soil: clay, N: 3}, given: {practice: truncated}, expect: 18.0 kN/m2, from: &second a second published report}

  phi_of_sand:
    label: {ja: N値からのせん断抵抗角, en: friction angle from N}
    source: &phi_clause {document: reports, at: {ja: せん断抵抗角, en: friction angle}, evidence: quoted}
    template: phi_from_N
    with: {factor: 15}

  phi_unrounded:
    per: stratum
    label: {ja: せん断抵抗角 (丸める前), en: friction angle before rounding}
    unit: deg
    decimals: 2
    source: *phi_clause
    first_of:
      - {when: known(phi_lab), formula: phi_lab, label: *lab}
      - {when: stratum_group is rock, formula: (0.888 * log10(tuff_N) + 19.3) * 1 deg, source: *tuff}
      - {when: stratum_group is sand, formula: phi_of_sand}
      - value: 0 deg
    examples:
      - {given: {sample.phi: 33.4}, expect: 33.4 deg}
      - {stratum: *tuff_100, expect: 21.08 deg}
      - {stratum: {soil: sand, N: 15}, expect: 30.0 deg}
      - {stratum: {soil: clay, N: 8}, expect: 0.0 deg}

  phi:
    label: {ja: せん断抵抗角, en: friction angle}
    symbol: φ
    unit: deg
    template: adopted
    with: {x: phi, unit: deg, truncate: truncate}
    examples:
      - {stratum: {phi: 32.5}, expect: 33.0 deg}
      - {stratum: {soil: sand, N: 11}, expect: 28.0 deg, from: *report}
      - {stratum: {soil: sand, N: 11}, given: {practice: truncated}, expect: 27.0 deg}

  # Reports label it kN/m³; it is a modulus.
  alpha_E0:
    per: stratum
    label: {ja: 地盤反力係数の推定に用いる変形係数, en: modulus for the subgrade reaction}
    symbol: α·E0
    unit: kN/m2
    decimals: 0
    summary: true
    source: &modulus {document: reports, at: {ja: 変形係数, en: modulus}, evidence: quoted}
    first_of:
      - {when: known(E50_lab), formula: 4 * E50_lab, label: *lab}
      - {when: stratum_group is rock, formula: 4 * 27.1 kgf/cm2 * tuff_N^0.69, source: *tuff}
      - formula: 2800 kN/m2 * N_design
    examples:
      - {stratum: {soil: clay, N: 7, E50: [1850 kN/m2, 2620 kN/m2, 780 kN/m2]}, expect: 7000 kN/m2, from: *report}
      - {stratum: *tuff_100, expect: 255100 kN/m2, within: 0.1 %, from: *report}
      - {stratum: {soil: sand, N: 6}, expect: 16800 kN/m2, from: *report}

  E:
    per: stratum
    label: {ja: 変形係数, en: modulus of deformation}
    unit: kN/m2
    decimals: 0
    source: *modulus
    first_of:
      - {when: known(E50_lab), formula: E50_lab, label: *lab}
      - {when: practice is truncated, formula: "truncate(E_from_N, 1000 kN/m2)"}
      - formula: E_from_N
    examples:
      - {stratum: {soil: clay, N: 7, E50: [1850 kN/m2]}, expect: 1850 kN/m2}
      - {stratum: {soil: sand, N: 11}, given: {practice: truncated}, expect: 7000 kN/m2, from: *second}
      - {stratum: {soil: sand, N: 11}, expect: 7700 kN/m2}

  # An N on a limit goes to the denser or stiffer state; that reading is ours.
  state:
    per: stratum
    label: {ja: 相対密度・コンシステンシー, en: relative density or consistency}
    values:
      very_loose: {ja: 非常に緩い, en: very loose}
      loose: {ja: 緩い, en: loose}
      medium: {ja: 中位の, en: medium}
      dense: {ja: 密な, en: dense}
      very_dense: {ja: 非常に密な, en: very dense}
      very_soft: {ja: 非常に軟らかい, en: very soft}
      soft: {ja: 軟らかい, en: soft}
      stiff: {ja: 硬い, en: stiff}
      very_stiff: {ja: 非常に硬い, en: very stiff}
      hard: {ja: 固結した, en: hard}
    summary: true
    source: &state_clause {document: reports, at: {ja: N値と土の状態, en: state of the soil by N}, evidence: quoted}
    applies: stratum_group is not rock
    otherwise: {ja: 岩には用いません, en: it is not for rock}
    table:
      keys: [stratum_group, N_design]
      rows:
        - [sand, < 4, very_loose]
        - [sand, 4 <= x < 10, loose]
        - [sand, 10 <= x < 30, medium]
        - [sand, 30 <= x < 50, dense]
        - [sand, ">= 50", very_dense]
        - [clay, < 2, very_soft]
        - [clay, 2 <= x < 4, soft]
        - [clay, 4 <= x < 8, medium]
        - [clay, 8 <= x < 15, stiff]
        - [clay, 15 <= x < 30, very_stiff]
        - [clay, ">= 30", hard]
    examples:
      - {stratum: {soil: sand, N: 3}, expect: very_loose}
      - {stratum: {soil: sand, N: 4}, expect: loose}
      - {stratum: {soil: sand, N: 10}, expect: medium}
      - {stratum: {soil: sand, N: 30}, expect: dense}
      - {stratum: {soil: sand, N: 50}, expect: very_dense}
      - {stratum: {soil: clay, N: 1}, expect: very_soft}
      - {stratum: {soil: clay, N: 2}, expect: soft}
      - {stratum: {soil: clay, N: 4}, expect: medium}
      - {stratum: {soil: clay, N: 8}, expect: stiff}
      - {stratum: {soil: clay, N: 15}, expect: very_stiff}
      - {stratum: {soil: clay, N: 30}, expect: hard}

  qu_by_state:
    per: stratum
    label: {ja: コンシステンシーの表による一軸圧縮強さ, en: qu by the table of consistency}
    unit: kN/m2
    decimals: 1
    source: *state_clause
    applies: stratum_group is clay
    otherwise: {ja: 粘性土ではありません, en: the soil is not cohesive}
    table:
      keys: [N_design]
      unit: kN/m2
      interpolate: {below: refuse, above: refuse}
      rows: [[2, 24.5], [4, 49.1], [8, 98.1], [15, 196.2], [30, 392.4]]
    examples:
      - {stratum: {soil: clay, N: 3}, expect: 36.8 kN/m2}
      - {stratum: {soil: clay, N: 8}, expect: 98.1 kN/m2}
      - {stratum: {soil: clay, N: 30}, expect: 392.4 kN/m2}
      - {stratum: {soil: clay, N: 1}, expect: out_of_range}

  stratum_is_bearing:
    per: stratum
    template: bearing
    with: {group: stratum_group, N: N_design}
    note: {ja: 層厚と下位の層は、ボーリングごとの bearing_depth で確認します, en: "its thickness and what lies beneath are checked for each borehole, under bearing_depth"}

  is_bearing:
    per: layer
    template: bearing
    with: {group: soil_group, N: layer_N}

  bearing_depth:
    template: vertical_hole
    per: borehole
    topic: bearing
    label: {ja: 最も浅い支持層の候補の上端深度, en: top of the first candidate bearing layer}
    unit: m
    decimals: 2
    summary: true
    source: *bearing_clause
    first_of:
      - when: not any(true for layer)
        not_applicable: {ja: 柱状図がありません, en: there is no log}
      - when: not any(is_bearing for layer)
        missing: {ja: 柱状図が支持層の候補に達していません, en: the log ends above any candidate bearing layer}
        supply: borehole.layers
      - formula: first(layer.top for layer if known(is_bearing) and is_bearing)
        limits:
          - require: all(is_bearing for layer if layer.top > result)
            otherwise: warn
            label: {ja: 支持層の候補の下位に弱い層がないこと, en: no weaker layer lies beneath the candidate}
            message: {ja: 支持層の候補の下位に、目安を満たさない層があります, en: a weaker layer lies beneath the candidate bearing layer}
          - require: any(known(is_bearing) and not is_bearing for layer if layer.top > result)
            otherwise: warn
            message: {ja: 柱状図が支持層の候補の中で終わっており、層厚は確認されていません, en: "the log ends within the candidate bearing layer, so its thickness is unproven"}
    examples:
      - {borehole: {layers: [{bottom: 8, soil: clay, N: 3}, {bottom: 12, soil: sand, N: 35}]}, expect: 8.0 m}
      - {borehole: {}, expect: not_applicable}
      - {borehole: {layers: [{bottom: 8, soil: clay, N: 3}]}, expect: missing}
