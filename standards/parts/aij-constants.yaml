# Design constants of the soil as 建築基礎構造設計指針 2019 estimates them in 2.7. A lab result comes first.
format: 1
include: [parts/design-N]
uses: [parts/strata, parts/aij-liquefaction]
topic: constants

templates:
  # $N1 is N corrected for the overburden $stress, in soil of fines content $Fc.
  hatanaka:
    label: {ja: 内部摩擦角 (畑中式), en: friction angle (Hatanaka)}
    symbol: φ
    unit: deg
    decimals: 1
    source: {document: aij, at: 式 2.7.2, evidence: quoted}
    otherwise: &not_sand {ja: 砂質土ではありません, en: the soil is not sandy}
    first_of:
      - when: $N1 < 3.5
        out_of_range: {ja: 畑中式は N1 が 3.5 以上の場合に限られます, en: Hatanaka's formula starts at N1 of 3.5}
      - {when: $N1 <= 20, formula: (sqrt(20 * $N1) + 20) * 1 deg}
      - value: 40 deg
    limits:
      - require: $Fc <= 20 %
        otherwise: warn
        label: {ja: 畑中式の範囲 (細粒分含有率 20 % 以下), en: "the range of Hatanaka's data: fines of 20 % or less"}
        message: {ja: 畑中式のデータは細粒分含有率 20 % 以下の砂です, en: Hatanaka's data are for sand with fines of 20 % or less}
      - require: $stress >= 40 kN/m2
        otherwise: warn
        message: {ja: 畑中式のデータは有効上載圧 40 kN/m² 以上です, en: Hatanaka's data are for an effective overburden of 40 kN/m² or more}
      - require: $stress < 40 kN/m2 or $stress >= 100 kN/m2
        otherwise: warn
        message: {ja: 直接基礎では、畑中式の有効上載圧を 100 kN/m² 以上とすることが勧められています, en: "for a shallow footing, an overburden of at least 100 kN/m² is advised in Hatanaka's formula"}
    examples:
      - {given: {$soil: sand, $N1: 3.4}, expect: out_of_range}
      - {given: {$soil: sand, $N1: 5}, expect: 30.0 deg}
      - {given: {$soil: sand, $N1: 25}, expect: 40.0 deg}
      - {given: {$soil: clay, $N1: 5}, expect: not_applicable}

rules:
  phi_osaki:
    label: {ja: 内部摩擦角 (大崎式), en: friction angle (Osaki)}
    source: {document: aij, at: 式 2.7.1, evidence: quoted}
    template: phi_from_N
    with: {factor: 20}
    examples:
      - {given: {stratum_group: sand, N_design: 20}, expect: 35.0 deg}

  test_phi:
    per: test
    quantity: phi
    summary: false
    applies: test_soil in [sand, gravel]
    template: hatanaka
    with: {soil: test_soil, N1: N1, stress: sigma_v_eff, Fc: Fc}

  stratum_N1:
    per: stratum
    quantity: N1
    source: {document: aij, at: 式 2.7.3, evidence: quoted}
    applies: stratum_group is sand
    otherwise: *not_sand
    template: normalised_N
    with: {N: N_design, reference: 100 kN/m2, stress: stratum_stress}
    examples:
      - {given: {stratum_group: sand, N_design: 10, stratum_stress: 64 kN/m2}, expect: 12.50}
      - {given: {stratum_group: sand, N_design: 10, stratum_stress: 0 kN/m2}, expect: not_applicable}

  phi_hatanaka:
    per: stratum
    summary: true
    applies: stratum_group is sand and any(true for layer)
    otherwise: {ja: 砂質土でないか、上載圧を求める柱状図がありません, en: "the soil is not sandy, or no log gives its overburden"}
    template: hatanaka
    with: {soil: stratum_class, N1: stratum_N1, stress: stratum_stress, Fc: stratum_Fc}

  phi:
    template: lab_or_estimate
    with: {lab: phi_lab, estimate: phi_osaki, unit: deg}
    label: {ja: 内部摩擦角, en: friction angle}
    symbol: φ
    unit: deg
    decimals: 1

  c:
    per: stratum
    label: {ja: 粘着力, en: cohesion}
    unit: kN/m2
    decimals: 1
    summary: true
    source: {document: aij, at: "2.7", evidence: quoted}
    first_of:
      - {when: known(c_lab), formula: c_lab, label: &lab {ja: 試験値による, en: the lab result is used}}
      - when: stratum_group is not clay
        not_applicable: {ja: 粘性土ではありません, en: the soil is not cohesive}
      - {when: known(qu_lab), formula: c_from_qu, label: *lab}
      - missing: {ja: 粘着力は試験で求めます。指針は小さいN値からの推定を勧めていません, en: cohesion should come from tests; the book advises against estimating it from low N}
        supply: stratum.qu
    examples:
      - {given: {stratum.c: 35 kN/m2}, expect: 35 kN/m2}
      - {given: {stratum_group: sand}, expect: not_applicable}
      - {stratum: {soil: clay, qu: [60 kN/m2]}, expect: 30 kN/m2}
      - {stratum: {soil: clay, N: 3}, expect: missing}

  E:
    label: {ja: 変形係数, en: modulus of deformation}
    unit: kN/m2
    decimals: 0
    template: lab_or_estimate
    with: {lab: E50_lab, estimate: E_from_N, unit: kN/m2}

  gamma_by_table:
    per: stratum
    label: {ja: 表による単位体積重量 (地下水位以浅), en: unit weight above the water by the table}
    template: natural_unit_weight
    with: {class: stratum_class, dense: stratum_is_dense, column: wet}
    limits: &not_rock [{require: stratum_class is not rock, otherwise: refuse, message: {ja: 表に岩はありません, en: the table has no rock}}]
    examples:
      - {given: {stratum_class: gravel, N_design: 4}, expect: 18 kN/m3}
      - {given: {stratum_class: gravel, N_design: 30}, expect: 20 kN/m3}
      - {given: {stratum_class: sand, N_design: 4}, expect: 16 kN/m3}
      - {given: {stratum_class: sand, N_design: 30}, expect: 18 kN/m3}
      - {given: {stratum_class: silt, N_design: 4}, expect: 14 kN/m3}
      - {given: {stratum_class: silt, N_design: 30}, expect: 16 kN/m3}
      - {given: {stratum_class: clay, N_design: 4}, expect: 13 kN/m3}
      - {given: {stratum_class: clay, N_design: 30}, expect: 15 kN/m3}
      - {given: {stratum_class: loam, N_design: 4}, expect: 12 kN/m3}
      - {given: {stratum_class: loam, N_design: 30}, expect: 14 kN/m3}
      - {given: {stratum_class: organic, N_design: 4}, expect: 9 kN/m3}
      - {given: {stratum_class: organic, N_design: 30}, expect: 12 kN/m3}

  gamma_sat_by_table:
    per: stratum
    label: {ja: 表による飽和単位体積重量, en: saturated unit weight by the table}
    template: natural_unit_weight
    with: {class: stratum_class, dense: stratum_is_dense, column: saturated}
    limits: *not_rock
    examples:
      - {given: {stratum_class: gravel, N_design: 4}, expect: 19 kN/m3}
      - {given: {stratum_class: gravel, N_design: 30}, expect: 21 kN/m3}
      - {given: {stratum_class: sand, N_design: 4}, expect: 17 kN/m3}
      - {given: {stratum_class: sand, N_design: 30}, expect: 19 kN/m3}
      - {given: {stratum_class: silt, N_design: 4}, expect: 15 kN/m3}
      - {given: {stratum_class: silt, N_design: 30}, expect: 17 kN/m3}
      - {given: {stratum_class: clay, N_design: 4}, expect: 14 kN/m3}
      - {given: {stratum_class: clay, N_design: 30}, expect: 16 kN/m3}
      - {given: {stratum_class: loam, N_design: 4}, expect: 13 kN/m3}
      - {given: {stratum_class: loam, N_design: 30}, expect: 15 kN/m3}
      - {given: {stratum_class: organic, N_design: 4}, expect: 10 kN/m3}
      - {given: {stratum_class: organic, N_design: 30}, expect: 13 kN/m3}

  gamma:
    label: {ja: 単位体積重量, en: unit weight}
    symbol: γ
    unit: kN/m3
    decimals: 1
    template: lab_or_estimate
    with: {lab: gamma_lab, estimate: gamma_by_table, unit: kN/m3}
    limits:
      - require: known(gamma_lab) or not stratum_is_fill
        otherwise: warn
        message: {ja: 盛土・埋土に自然地盤の表の単位体積重量を用いています, en: made ground takes the unit weight of natural ground from the table}

  gamma_sub:
    per: stratum
    label: {ja: 水中単位体積重量, en: submerged unit weight}
    symbol: γ'
    unit: kN/m3
    decimals: 1
    source: {document: aij, at: "2.7", evidence: quoted}
    first_of:
      - {when: known(gamma_lab), formula: gamma_sat_lab - gamma_w, source: ours}
      - formula: gamma_sat_by_table - 10 kN/m3
    examples:
      - {stratum: {gamma: 17.5}, expect: 7.5 kN/m3}
      - {stratum: {soil: sand, N: 30}, expect: 9.0 kN/m3}
