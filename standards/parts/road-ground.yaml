# Vs, bedrock, T_G and the ground class as the road earthworks book gives them.
format: 1
include: [parts/ground-period]

documents:
  yoko: {ja: 道路土工要綱 (2009), en: 道路土工要綱 (Road Earthworks Manual 2009)}

topic: ground_class

rules:
  Vs_from_N:
    per: layer
    label: {ja: N値からの推定せん断波速度, en: shear-wave velocity estimated from N}
    unit: m/s
    decimals: 1
    source: &class_clause {document: yoko, at: pp. 353-354, evidence: quoted}
    applies: not known(Vs_measured)
    otherwise: {ja: 実測値があります, en: there is a measured value}
    one_of:
      - when: soil_group is clay
        formula: 100 m/s * layer_N^(1/3)
        limits: [{require: layer_N <= 25, otherwise: clamp, message: &capped {
          ja: N値が推定式の上限 (粘性土 25、砂質土 50) を超えるため上限値で Vs を求めました,
          en: "N is above the formula's range (25 for clay, 50 for sand), so Vs is taken at that limit"}}]
      - when: soil_group is sand
        formula: 80 m/s * layer_N^(1/3)
        limits: &sand_range [{require: layer_N <= 50, otherwise: clamp, message: *capped}]
      - when: soil_group is rock
        formula: 80 m/s * layer_N^(1/3)
        limits: *sand_range
        source: ours
        assumption: {ja: 岩の Vs は砂質土の式で推定した, en: Vs of rock is estimated as for sand}
    examples:
      - {given: {soil_group: sand, layer_N: 10}, expect: 172.4 m/s, from: a published sheet for 札幌市}
      - {given: {soil_group: clay, layer_N: 6}, expect: 181.7 m/s, from: a published sheet for 札幌市}
      - {given: {soil_group: clay, layer_N: 40}, expect: 292.4 m/s}
      - {given: {soil_group: rock, layer_N: 27}, expect: 240.0 m/s}

  Vs_at_zero_N:
    per: site
    label: {ja: N = 0 のときのせん断波速度, en: shear-wave velocity for N = 0}
    unit: m/s
    source: {document: yoko, at: {ja: N = 0 の扱い, en: N = 0}, evidence: unconfirmed}
    value: 50 m/s

  Vs:
    label: {ja: せん断波速度, en: shear-wave velocity}
    symbol: Vsi
    source: *class_clause
    template: Vs_or_estimate
    with: {estimate: Vs_from_N}

  is_hard:
    source: &bedrock_clause {document: yoko, at: {ja: 耐震設計上の基盤面, en: seismic bedrock}, evidence: secondary}
    template: hard_layer
    with:
      criterion: layer_N >= 50 or (soil_group is clay and layer_N >= 25) or (known(Vs_observed) and Vs_observed >= 300 m/s)
    limits:
      - require: not (known(is_bedrock) and is_bedrock and known(Vs_observed)) or Vs_observed >= 300 m/s
        otherwise: warn
        source: ours
        label: {ja: 基盤の実測 Vs が 300 m/s 以上であること, en: the bedrock's measured Vs is 300 m/s or more}
        message:
          ja: N値で基盤とした層の実測 Vs が 300 m/s 未満です。基盤を深くするには bedrock_depth を指定してください
          en: a layer that is bedrock by its N has a measured Vs below 300 m/s; set bedrock_depth to go deeper
    examples:
      - {given: {soil_group: clay, layer_N: 25}, expect: true}
      - {given: {soil_group: sand, layer_N: 49}, expect: false}
      - {given: {Vs_measured: 300 m/s}, expect: true}
      - {given: {soil_group: rock}, expect: true}

  bedrock_depth: {source: *bedrock_clause}
  H_over_Vs: {source: *class_clause}
  T_G: {source: *class_clause}

  ground_class:
    source: *class_clause
    template: class_by_period
    with: {T: T_G}
    limits:
      - require: not known(borehole.predominant_period)
        otherwise: warn
        source: ours
        message:
          ja: この基準の地盤種別は計算した T_G によるため、実測の卓越周期は使っていません
          en: this book's ground class follows the computed T_G, so the measured predominant period is not used
