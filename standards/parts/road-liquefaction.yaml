# Liquefaction as 道路橋示方書 V of 2012 judges it. A standard that takes this part defines khg.
format: 1
include: [parts/liquefaction]

documents:
  jra_2012: {ja: 道路橋示方書 V (平成24年), en: 道路橋示方書 V (Highway Bridges 2012)}

topic: liquefaction

cases: [L1, L2-I, L2-II]

options:
  without_unit_weight: {default: missing, source: ours}

templates:
  road_N1:
    decimals: 3
    formula: 170 kN/m2 * $N / ($stress + 70 kN/m2)

  # $size may be no more than $limit.
  fine_enough:
    per: test
    label: {ja: $size が $limit 以下, en: $size is $limit or less}
    type: boolean
    source: &clause {document: jra_2012, at: "8.2", evidence: secondary}
    first_of:
      - {when: known($size), formula: $size <= $limit}
      - value: true
        source: ours
        assumption: {ja: $size が不明な点は $limit 以下 (判定の対象) とした, en: "an unknown $size is taken as $limit or less, so the point is judged"}
    examples:
      - {given: {$size: $limit}, expect: true}
      - {given: {$size: 11 mm}, expect: false}
      - {given: {$size: missing}, expect: true}

  # $sand is the edition's correction for fines.
  corrected_N:
    per: test
    label: {ja: 粒度の影響を考慮した補正N値, en: N corrected for grading}
    decimals: 3
    applies: applies(target)
    otherwise: {ja: 液状化の判定の対象ではありません, en: the test is not a target}
    first_of:
      - when: known(D50) and D50 >= 2 mm
        label: {ja: 礫質土, en: gravelly soil}
        formula: (1 - 0.36 * log10(D50 / 2 mm)) * N1
      - formula: $sand
        limits:
          - require: known(D50) or not (known(test_soil) and test_soil is gravel)
            otherwise: warn
            source: ours
            message:
              ja: D50 のない礫に砂質土の式を用いています。D50 が 2 mm 以上なら Na はこれより小さくなります
              en: gravel with no D50 takes the formula for sand; Na is lower if D50 is 2 mm or more

  # $loose is the edition's formula below Na = 14.
  triaxial_strength:
    per: test
    label: {ja: 繰返し三軸強度比, en: cyclic triaxial strength ratio}
    decimals: 3
    first_of:
      - {when: Na < 14, formula: $loose}
      - formula: 0.0882 * sqrt(Na / 1.7) + 1.6e-6 * (Na - 14)^4.5

unprinted: [method, in_alluvium]

listings:
  targets:
    label: {ja: 判定の対象と試験が受け持つ区間, en: Targets and the ground that each test stands for}
    per: test
    columns: [test_soil, Fc, Ip, D50, target, slice_top, slice_bottom, PL_thickness]
  resistance:
    label: {ja: 繰返し三軸強度比の計算, en: Cyclic triaxial strength}
    per: test
    columns: [N, Fc, sigma_v, sigma_v_eff, N1, c1, c2, Na, RL, r_d]
  judgement:
    label: {ja: 液状化の判定, en: Judgement of liquefaction}
    per: test
    columns: [L, c_w, R, FL, PL_share, DE]

figures:
  resistance:
    label: {ja: 補正N値と地震時せん断応力比・動的せん断強度比, en: Corrected N against the stress ratio and the strength curve}
    per: site
    panels:
      - x: {range: [0, 40]}
        y: {range: [0, 1.6], label: {ja: 応力比 L・強度比 R, en: stress ratio L and strength R}}
        each_case: true
        series:
          - {per: test, x: Na, y: L, label: {ja: 地震時せん断応力比 L, en: stress ratio L}}
          - {per: test, x: Na, y: R, sweep: Na, label: {ja: 動的せん断強度比 R, en: strength ratio R}}

rules:
  method: {template: method, with: {method: road}}

  depth_limit:
    per: borehole
    label: {ja: 判定する深さ, en: depth to which the ground is judged}
    unit: m
    decimals: 2
    source: *clause
    value: 20 m

  is_alluvial:
    per: layer
    label: {ja: 沖積層, en: alluvial}
    type: boolean
    source: *clause
    first_of:
      - when: known(layer.age) and layer.age is not alluvial and known(is_fill) and is_fill
        value: true
        source: ours
        assumption: {ja: 盛土・埋土は、地質年代の指定にかかわらず判定の対象とした, en: "made ground is judged, whatever age it is given"}
      - {when: known(layer.age), formula: layer.age is alluvial}
      - value: true
        source: ours
        assumption: {ja: 地質年代が不明な層は沖積層 (判定の対象) とした, en: "a layer of unknown age is taken as alluvial, so it is judged"}
    examples:
      - {given: {layer.age: diluvial}, expect: false}
      - {given: {layer.age: diluvial, layer.soil: 盛土(砂)}, expect: true}
      - {given: {layer.soil: sand}, expect: true}

  in_alluvium:
    label: {ja: 沖積層内の試験, en: the test lies in alluvial ground}
    type: boolean
    template: of_its_layer
    with: {x: is_alluvial}
    examples:
      - {borehole: &aged {layers: [{bottom: 2, age: alluvial}, {bottom: 5, age: older}], spt: [{depth: 2, N: 3}, {depth: 5.3, N: 9}]}, expect: true}
      - {borehole: *aged, row: 2, expect: false}

  D50_passes: {template: fine_enough, with: {size: D50, limit: 10 mm}}
  D10_passes: {template: fine_enough, with: {size: D10, limit: 1 mm}}

  in_scope:
    per: test
    label: {ja: 判定する範囲にある, en: lies in the ground that is judged}
    type: boolean
    source: *clause
    first_of:
      - when: test.depth > depth_limit
        not_applicable: {ja: 判定する深さ (20 m) より下です, en: below the depth that is judged (20 m)}
      - when: not is_saturated
        not_applicable: {ja: 地下水位以浅で、飽和していません, en: not below the water table}
      - when: water_table > 10 m
        not_applicable: {ja: 地下水位が地表面から 10 m より深い位置にあります, en: the water table is more than 10 m down}
      - when: not in_alluvium
        not_applicable: {ja: 沖積層ではありません, en: the layer is not alluvial}
      - {when: D50_passes and D10_passes, value: true}
      - when: known(test_soil) and test_soil not in [gravel, rock]
        not_applicable: &too_coarse {ja: D50 が 10 mm、または D10 が 1 mm を超えます, en: D50 is over 10 mm or D10 over 1 mm}
        source: ours
        warning:
          ja: 土質名が礫でない層の試験を、粒径が大きいため対象外としました。D50・D10 の単位 (mm) と試料の深度を確認してください
          en: a test is left out as too coarse, though its layer is not named as gravel; check the unit (mm) of D50 and D10, and the sample's depth
      - when: >-
          not is_sampled and any(known(layer.top) and layer.top == layer_top and known(sample_D50) and sample_D50 <= 10 mm
          and not (known(sample_D10) and sample_D10 > 1 mm) for sample in borehole)
        label: {ja: 別の深度の粒度による, en: the grading is from another depth}
        not_applicable: *too_coarse
        source: ours
        warning:
          ja: 別の深度の粗い粒度を使って対象外とした試験がありますが、その層にはより細かい試料もあります。その深度の粒度で確かめてください
          en: a test is left out by a coarse grading from another depth, though its layer has a finer sample too; check the grading at its own depth
      - not_applicable: *too_coarse
    examples:
      - {given: {test.depth: 5, water_table: 2 m, in_alluvium: true, D50: 12 mm, test_soil: sand}, expect: not_applicable}
      - borehole: {groundwater: 1, layers: [{bottom: 9, soil: gravel}], spt: [{depth: 3, N: 5}], samples: [{top: 2, D50: 12}, {top: 8, D50: 3}]}
        expect: not_applicable
      - {given: {test.depth: 20, water_table: 10 m, in_alluvium: true}, expect: true}
      - {given: {test.depth: 20.3}, expect: not_applicable}
      - {given: {test.depth: 1, water_table: 2 m}, expect: not_applicable}
      - {given: {test.depth: 15, water_table: 10.1 m}, expect: not_applicable}
      - {given: {test.depth: 5, water_table: 2 m, in_alluvium: false}, expect: not_applicable}
      - {given: {test.depth: 5, water_table: 2 m, in_alluvium: true, D10: 1.1 mm}, expect: not_applicable}

  despite_fines:
    template: despite_fines
    source: *clause
    first_of:
      - {when: known(Ip) and Ip <= 15, value: low_plasticity}
      - not_applicable: {ja: 塑性指数 15 以下の試験値がありません, en: no test shows a plasticity index of 15 or less}
    examples:
      - {given: {Ip: 15}, expect: low_plasticity}
      - {given: {Pc: 5 %}, expect: not_applicable}

  target: {source: *clause}
  untested: {template: untested, with: {eligible: water_table <= 10 m and is_alluvial, low_clay: "false"}}
  r_d: {source: *clause}

  L:
    per: test
    label: {ja: 地震時せん断応力比, en: seismic shear stress ratio}
    decimals: 3
    source: *clause
    formula: r_d * khg * sigma_v / sigma_v_eff
    examples:
      - {given: {r_d: 0.85, khg: 0.45, sigma_v: 189 kN/m2, sigma_v_eff: 99 kN/m2}, expect: 0.7302}

  N1:
    per: test
    label: {ja: 有効上載圧 100 kN/m² 相当に換算したN値, en: N corrected to an overburden of 100 kN/m²}
    source: *clause
    template: road_N1
    with: {N: N, stress: sigma_v_eff}
    examples:
      - {given: {N: 10, sigma_v_eff: 30 kN/m2}, expect: 17.000}

  c1:
    per: test
    label: {ja: 細粒分含有率によるN値の補正係数, en: factor on N for fines}
    decimals: 3
    source: *clause
    table:
      keys: [Fc]
      rows:
        - [< 10 %, 1]
        - [10 % <= x < 60 %, (Fc + 40 %) / 50 %]
        - [">= 60 %", Fc / 20 % - 1]
    examples:
      - {given: {Fc: 9 %}, expect: 1.00}
      - {given: {Fc: 25 %}, expect: 1.30}
      - {given: {Fc: 70 %}, expect: 2.50}

  c2:
    per: test
    label: {ja: 細粒分含有率によるN値の増分, en: increment of N for fines}
    decimals: 3
    source: *clause
    table:
      keys: [Fc]
      rows:
        - [< 10 %, 0]
        - [">= 10 %", (Fc - 10 %) / 18 %]
    examples:
      - {given: {Fc: 9 %}, expect: 0.00}
      - {given: {Fc: 46 %}, expect: 2.00}

  Na:
    source: *clause
    template: corrected_N
    with: {sand: c1 * N1 + c2}
    examples:
      - {given: {target: low_fines, N1: 10, Fc: 28 %}, expect: 14.60}
      - {given: {target: low_fines, N1: 10, D50: 5 mm}, expect: 8.567}

  RL:
    source: *clause
    template: triaxial_strength
    with: {loose: 0.0882 * sqrt(Na / 1.7)}
    examples:
      - {given: {Na: 6.8}, expect: 0.1764}
      - {given: {Na: 24}, expect: 0.3820}

  c_w:
    per: test
    label: {ja: 地震動特性による補正係数, en: factor for the type of ground motion}
    symbol: cw
    decimals: 3
    source: *clause
    first_of:
      - {when: case is not "L2-II", value: 1}
      - table:
          keys: [RL]
          rows:
            - [<= 0.1, 1]
            - [0.1 < x <= 0.4, 3.3 * RL + 0.67]
            - ["> 0.4", 2]
    examples:
      - {case: L2-I, given: {RL: 0.3}, expect: 1.00}
      - {case: L2-II, given: {RL: 0.1}, expect: 1.00}
      - {case: L2-II, given: {RL: 0.4}, expect: 1.99}
      - {case: L2-II, given: {RL: 0.5}, expect: 2.00}

  R:
    per: test
    label: {ja: 動的せん断強度比, en: dynamic shear strength ratio}
    decimals: 3
    source: *clause
    formula: c_w * RL
    examples:
      - {case: L2-II, given: {RL: 0.3}, expect: 0.498}

  FL: {source: *clause}

  DE:
    per: test
    label: {ja: 土質定数の低減係数, en: reduction factor of the soil constants}
    decimals: 3
    summary: true
    source: *clause
    first_of:
      - {when: FL > 1, value: 1}
      - table:
          keys: [FL, test.depth]
          across: {key: R, heads: [<= 0.3, "> 0.3"]}
          rows:
            - [<= 1/3, <= 10 m, 0, 1/6]
            - [<= 1/3, 10 m < x <= 20 m, 1/3, 1/3]
            - [1/3 < x <= 2/3, <= 10 m, 1/3, 2/3]
            - [1/3 < x <= 2/3, 10 m < x <= 20 m, 2/3, 2/3]
            - [2/3 < x <= 1, <= 10 m, 2/3, 1]
            - [2/3 < x <= 1, 10 m < x <= 20 m, 1, 1]
    examples:
      - {given: {FL: 1.01}, expect: 1.000}
      - {given: {FL: 0.33, test.depth: 10, R: 0.31}, expect: 0.167}
      - {given: {FL: 0.33, test.depth: 11, R: 0.2}, expect: 0.333}
      - {given: {FL: 0.34, test.depth: 5, R: 0.3}, expect: 0.333}
      - {given: {FL: 0.66, test.depth: 20, R: 0.2}, expect: 0.667}
      - {given: {FL: 1, test.depth: 5, R: 0.2}, expect: 0.667}
      - {given: {FL: 0.67, test.depth: 15, R: 0.2}, expect: 1.000}
