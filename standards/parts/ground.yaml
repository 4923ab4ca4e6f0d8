# What every standard reads from a boring log: the soil classes and N.
format: 1
uses: [parts/logging]

documents:
  spt_practice: {ja: 標準貫入試験の換算N値 (調査報告書の慣行), en: Converted SPT N (the practice of site reports)}

topics:
  log: {ja: 土質とN値, en: Soils and N-values}
topic: log

lookups:
  soil_names: {kind: head_noun, file: ../data/soil-names.yaml}

options:
  N_refusal:
    label: {ja: 貫入不能のときのN値, en: N taken for a refusal with no penetration}
    default: 50
    range: [1, 1000]
    source: ours

unprinted: [is_mixed, is_fill, log_depth]
patterns: {clay: lines, silt: dashes, sand: dots, gravel: circles, organic: tufts, loam: waves, rock: crosses}

rules:
  soil_class:
    per: layer
    label: {ja: 土質区分, en: soil class}
    values:
      clay: {ja: 粘土, en: clay}
      silt: {ja: シルト, en: silt}
      sand: {ja: 砂, en: sand}
      gravel: {ja: 礫, en: gravel}
      organic: {ja: 有機質土, en: organic soil}
      loam: {ja: ローム, en: loam}
      rock: {ja: 岩, en: rock}
    source: {evidence: ours, at: {ja: 土質名の最後の名詞による, en: the last noun of the name governs}}
    lookup: {in: soil_names, text: layer.soil, column: class}
    limits:
      - require: not (known(result) and is_mixed)
        otherwise: warn
        message: {ja: 互層や複数の土質を含む名称を 1 つの土質に代表させています, en: a name that lists several soils is taken as one of them}
    examples:
      - {given: {layer.soil: 砂質シルト}, expect: silt}
      - {given: {layer.soil: シルト混じり砂礫}, expect: gravel}
      - {given: {layer.soil: 盛土}, expect: missing}

  is_mixed:
    per: layer
    label: {ja: 互層・複合名, en: alternating or mixed soils}
    type: boolean
    source: ours
    lookup: {in: soil_names, text: layer.soil, column: mixed}
    examples:
      - {given: {layer.soil: 砂・シルト互層}, expect: true}

  is_fill:
    per: layer
    label: {ja: 盛土・埋土, en: made ground}
    type: boolean
    source: ours
    first_of:
      - {when: known(layer.fill), formula: layer.fill}
      - lookup: {in: soil_names, text: layer.soil, column: fill}
    examples:
      - {given: {layer.soil: 盛土(砂)}, expect: true}
      - {given: {layer.soil: sand, layer.fill: true}, expect: true}

  soil_group:
    per: layer
    label: {ja: 粘性土・砂質土の別, en: cohesive or sandy}
    values:
      clay: {ja: 粘性土, en: cohesive}
      sand: {ja: 砂質土, en: sandy}
      rock: {ja: 岩, en: rock}
    source: ours
    table:
      keys: [soil_class]
      rows:
        - [[clay, silt, organic, loam], clay]
        - [[sand, gravel], sand]
        - [rock, rock]
    examples:
      - {given: {soil_class: loam}, expect: clay}
      - {given: {soil_class: gravel}, expect: sand}
      - {given: {soil_class: rock}, expect: rock}

  N:
    per: test
    label: {ja: N値 (30 cm 換算), en: N-value per 30 cm}
    decimals: 2
    source: {document: spt_practice, evidence: quoted}
    first_of:
      - {when: known(test.N), formula: test.N, source: {evidence: ours, at: {ja: 入力値, en: as given}}}
      - {when: test.penetration > 0 cm, formula: 30 cm * test.blows / test.penetration}
      - when: known(test.blows) and test.blows == 0
        missing: {ja: 打撃回数も貫入量も 0 で N値が決まりません, en: no blows and no penetration give no N}
        supply: test.penetration
      - formula: N_refusal
        source: ours
        assumption: {ja: 貫入量 0 (貫入不能) の試験は N値を上限値とした, en: a refusal with no penetration is taken at the upper limit of N}
    examples:
      - {given: {test.N: 12}, expect: 12}
      - {given: {test.blows: 1, test.penetration: 35 cm}, expect: 0.86}
      - {given: {test.blows: 50, test.penetration: 21 cm}, expect: 71.43}
      - {given: {test.blows: 0, test.penetration: 70 cm}, expect: 0.00}
      - {given: {test.blows: 0, test.penetration: 0 cm}, expect: missing}
      - {given: {test.blows: 50, test.penetration: 0 cm}, expect: 50}

  layer_N:
    per: layer
    quantity: N
    symbol: N
    label: {ja: 層のN値, en: N-value of the layer}
    decimals: 1
    source: {evidence: ours, at: {ja: 入力値または層内の試験の平均, en: as given or the mean of its tests}}
    first_of:
      - {when: known(layer.N), formula: layer.N}
      - when: any(not known(test.exclude) for test)
        formula: mean(N for test if not known(test.exclude))
        limits:
          - require: not known(result) or all(N <= 50 for test) or all(N >= 50 for test)
            otherwise: warn
            message:
              ja: 層の平均N値に 50 を超える換算N値と 50 未満の値が混在しています。礫当たりなら除外してください
              en: the layer's mean mixes converted N above 50 with lower values; exclude a test that struck a stone
      - missing: {ja: 層にN値も標準貫入試験もありません, en: the layer has no N and no test}
        supply: layer.N
    examples:
      - {given: {layer.N: 7}, expect: 7}
      - borehole: &three_tests
          layers: [{bottom: 3}, {bottom: 4}]
          spt: [{depth: 1, N: 4}, {depth: 2, N: 40, exclude: a stone}, {depth: 3, N: 7}]
        expect: 5.5
      - {borehole: *three_tests, row: 2, expect: missing}

  log_depth:
    per: borehole
    label: {ja: 柱状図の下端深度, en: depth of the log}
    unit: m
    decimals: 2
    source: ours
    first_of:
      - {when: any(true for layer), formula: max(layer.bottom for layer)}
      - missing: {ja: ボーリングの層がありません, en: there is no borehole with layers}
        supply: borehole.layers
    examples:
      - {borehole: {layers: [{thickness: 3}, {thickness: 4.5}]}, expect: 7.5 m}
      - {borehole: {}, expect: missing}
