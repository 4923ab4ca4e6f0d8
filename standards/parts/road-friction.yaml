# The friction angle of sand from N, as the road books share it. A standard that takes this part gives the sources.
format: 1
include: [parts/design-N]
uses: [parts/strata, parts/road-liquefaction]
topic: constants

templates:
  friction_angle:
    label: {ja: N値からのせん断抵抗角, en: friction angle from N}
    symbol: φ
    unit: deg
    decimals: 1
    applies: $soil in [sand, gravel]
    otherwise: &not_sand {ja: 砂質土ではありません, en: the soil is not sandy}
    first_of:
      - when: $N <= 5
        out_of_range: {ja: せん断抵抗角の推定式は N値が 5 を超える場合に限られます, en: the formula for the friction angle is for N above 5 only}
      - formula: (4.8 * ln($N1) + 21) * 1 deg
        limits:
          - require: $stress <= 200 kN/m2
            otherwise: warn
            message: {ja: せん断抵抗角の推定式は、有効上載圧 200 kN/m² を超える範囲では検証されていません, en: the formula for the friction angle is unverified above an overburden of 200 kN/m²}
          - require: $N <= 50
            otherwise: warn
            source: ours
            message: {ja: 50 を超える換算N値をそのまま用いてせん断抵抗角を求めています, en: the friction angle comes from a converted N above 50}
    examples:
      - {given: {$soil: sand, $N: 7, $stress: 5.7 kN/m2}, expect: 32.0 deg, from: &printed a published report}
      - {given: {$soil: sand, $N: 9, $stress: 37.2 kN/m2}, expect: 33.2 deg, from: *printed}
      - {given: {$soil: sand, $N: 11, $stress: 43.7 kN/m2}, expect: 34.1 deg, within: 0.1 deg, from: "a published report, which truncates"}
      - {given: {$soil: sand, $N: 5, $stress: 5.7 kN/m2}, expect: out_of_range, from: *printed}
      - {given: {$soil: clay, $N: 9, $stress: 50 kN/m2}, expect: not_applicable}

rules:
  test_N1_phi:
    per: test
    quantity: N1_phi
    label: &N1_label {ja: せん断抵抗角の推定に用いる換算N値, en: N corrected for the friction angle}
    symbol: N1
    applies: test_soil in [sand, gravel]
    otherwise: *not_sand
    template: road_N1
    with: {N: N, stress: "max(sigma_v_eff, 50 kN/m2)"}
    examples:
      - {given: {test_soil: sand, N: 7, sigma_v_eff: 5.7 kN/m2}, expect: 9.9, from: *printed}
      - {given: {test_soil: sand, N: 9, sigma_v_eff: 37.2 kN/m2}, expect: 12.8, from: *printed}
      - {given: {test_soil: sand, N: 11, sigma_v_eff: 43.7 kN/m2}, expect: 15.6, from: *printed}

  test_phi:
    per: test
    quantity: phi
    summary: false
    template: friction_angle
    with: {soil: test_soil, N: N, N1: test_N1_phi, stress: sigma_v_eff}

  N1_phi:
    per: stratum
    label: *N1_label
    symbol: N1
    applies: stratum_group is sand
    otherwise: *not_sand
    template: road_N1
    with: {N: N_design, stress: "max(stratum_stress, 50 kN/m2)"}

  phi_by_N:
    per: stratum
    template: friction_angle
    with: {soil: stratum_class, N: N_design, N1: N1_phi, stress: stratum_stress}

  phi:
    label: {ja: せん断抵抗角, en: friction angle}
    symbol: φ
    unit: deg
    decimals: 1
    template: lab_or_estimate
    with: {lab: phi_lab, estimate: phi_by_N, unit: deg}
