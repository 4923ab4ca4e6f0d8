format: 1
id: doro-doko-2009
title: {ja: 道路土工要領 (要綱) 平成21年版と各指針, en: "道路土工要領 (要綱), Road Earthworks Manual 2009, and its guidelines"}
aliases: [道路土工要領, 道路土工要綱]
include: [parts/road-ground, parts/road-liquefaction, parts/road-friction]
uses: [parts/zones]

documents:
  soft_ground: {ja: 道路土工 軟弱地盤対策工指針 (2012), en: 軟弱地盤対策工指針 (Soft Ground Guideline 2012)}
  embankments: {ja: 道路土工 盛土工指針 (2010), en: 盛土工指針 (Embankment Guideline 2010)}
  walls: {ja: 道路土工 擁壁工指針 (2012), en: 擁壁工指針 (Retaining Wall Guideline 2012)}

topics:
  coefficient: {ja: 設計水平震度, en: Design seismic coefficient}
topic: coefficient

cases: [L1, L2-I, L2-II]

options:
  structure:
    label: {ja: 設計水平震度の用途, en: what the seismic coefficient is for}
    values:
      ground: {ja: 地盤 (液状化の判定), en: the ground (liquefaction)}
      retaining_wall: {ja: 擁壁, en: a retaining wall}
      embankment: {ja: 盛土の慣性力, en: the inertia of an embankment}
    default: ground
    source: ours

tables:
  kh0_of_ground:
    keys: [case]
    across: &by_class {key: site_ground_class, heads: [I, II, III]}
    rows:
      - [L1, 0.12, 0.15, 0.18]
      - [L2-I, 0.30, 0.35, 0.40]
      - [L2-II, 0.80, 0.70, 0.60]

templates:
  zoned_coefficient:
    formula: round(c_z * $standard_value, 0.01)

  cohesion_from_N:
    per: stratum
    topic: constants
    unit: kN/m2
    decimals: 1
    source: {document: walls, at: 式 (解4-5), evidence: quoted}
    applies: stratum_group is clay
    otherwise: {ja: 粘性土ではありません, en: the soil is not cohesive}
    formula: $factor kN/m2 * N_design

rules:
  zone:
    source: &zone_clause {document: yoko, at: pp. 349-352, evidence: quoted}
    template: road_zone

  c_z:
    per: site
    label: {ja: 地域別補正係数, en: zone factor}
    decimals: 2
    summary: true
    source: *zone_clause
    table: road_zone_factor
    examples:
      - {given: {zone: A}, expect: 1.00}
      - {given: {zone: B}, expect: 0.85}
      - {given: {zone: C}, expect: 0.70}

  kh0:
    per: site
    label: {ja: 設計水平震度の標準値, en: standard seismic coefficient}
    decimals: 2
    summary: true
    source: {document: soft_ground, at: p. 168, evidence: quoted}
    one_of:
      - when: structure is ground
        table: kh0_of_ground
      - when: structure is retaining_wall
        source: {document: walls, at: {ja: 設計水平震度の標準値, en: standard seismic coefficient}, evidence: quoted}
        table:
          keys: [case]
          across: *by_class
          rows:
            - [L1, 0.12, 0.15, 0.18]
            - [[L2-I, L2-II], 0.16, 0.20, 0.24]
      - when: structure is embankment
        source: {document: embankments, at: {ja: 慣性力の設計水平震度, en: seismic coefficient for inertia}, evidence: unconfirmed}
        table:
          keys: [case]
          across: *by_class
          rows:
            - [L1, 0.08, 0.10, 0.12]
            - [[L2-I, L2-II], 0.16, 0.20, 0.24]
    examples:
      - {case: L2-I, given: {site_ground_class: II}, expect: 0.35, from: a published sheet for 札幌市}
      - {case: L1, given: {site_ground_class: III}, expect: 0.18}
      - {case: L2-II, given: {site_ground_class: I}, expect: 0.80}
      - {case: L1, given: {structure: retaining_wall, site_ground_class: II}, expect: 0.15}
      - {case: L2-I, given: {structure: embankment, site_ground_class: II}, expect: 0.20}
      - {case: L2-II, given: {structure: retaining_wall, site_ground_class: III}, expect: 0.24}
      - {case: L1, given: {structure: embankment, site_ground_class: I}, expect: 0.08}

  kh:
    per: site
    label: {ja: 設計水平震度, en: design seismic coefficient}
    decimals: 2
    summary: true
    source: {document: embankments, at: p. 125, evidence: quoted}
    template: zoned_coefficient
    with: {standard_value: kh0}
    examples:
      - {given: {c_z: 0.85, kh0: 0.15}, expect: 0.1300, from: a published sheet for 札幌市}
      - {given: {c_z: 0.85, kh0: 0.70}, expect: 0.6000, from: a published sheet for 札幌市}

  # Liquefaction follows the 2012 bridge formulas, with this book's coefficient for the ground.
  # That this book takes them is unconfirmed.
  depth_limit: {source: &as_bridges {document: jra_2012, at: "8.2", evidence: unconfirmed}}
  N1: {source: *as_bridges}
  c1: {source: *as_bridges}
  c2: {source: *as_bridges}

  khg0:
    per: site
    topic: liquefaction
    label: {ja: 液状化の判定に用いる設計水平震度の標準値, en: standard seismic coefficient for liquefaction}
    decimals: 2
    source: {document: soft_ground, at: p. 168, evidence: quoted}
    table: kh0_of_ground
    examples:
      - {case: L1, given: {site_ground_class: II}, expect: 0.15}
      - {case: L2-I, given: {site_ground_class: III, structure: retaining_wall}, expect: 0.40}
      - {case: L2-II, given: {site_ground_class: III}, expect: 0.60}

  kh_of_ground:
    per: site
    topic: liquefaction
    label: {ja: 地盤の設計水平震度, en: design seismic coefficient of the ground}
    decimals: 2
    source: {document: embankments, at: p. 125, evidence: quoted}
    applies: structure is not ground
    otherwise: {ja: kh が地盤の値です, en: kh is the ground's own}
    template: zoned_coefficient
    with: {standard_value: khg0}

  khg:
    per: borehole
    topic: liquefaction
    label: {ja: 液状化の判定に用いる設計水平震度, en: seismic coefficient for liquefaction}
    decimals: 2
    source: {document: soft_ground, at: {ja: 液状化の判定, en: liquefaction}, evidence: unconfirmed}
    first_of:
      - {when: structure is ground, formula: kh}
      - formula: kh_of_ground
    examples:
      - {case: L2-I, given: {c_z: 0.85, site_ground_class: II}, expect: 0.300}
      - {case: L2-I, given: {c_z: 0.85, site_ground_class: II, structure: retaining_wall}, expect: 0.300}

  test_N1_phi: {source: &constants_clause {document: walls, at: pp. 64-66, evidence: quoted}}
  test_phi: {source: *constants_clause}
  N1_phi: {source: *constants_clause}
  phi_by_N: {source: *constants_clause}

  c_lower:
    label: {ja: N値からの粘着力の下限, en: lower end of the cohesion from N}
    template: cohesion_from_N
    with: {factor: 6}
    examples:
      - {given: {stratum_group: clay, N_design: 5}, expect: 30 kN/m2}

  c_upper:
    label: {ja: N値からの粘着力の上限, en: upper end of the cohesion from N}
    template: cohesion_from_N
    with: {factor: 10}
    examples:
      - {given: {stratum_group: clay, N_design: 5}, expect: 50 kN/m2}

  c:
    per: stratum
    topic: constants
    label: {ja: 粘着力, en: cohesion}
    unit: kN/m2
    decimals: 1
    summary: true
    source: {document: walls, at: 式 (解4-4), evidence: quoted}
    first_of:
      - {when: known(c_lab), formula: c_lab, source: ours, label: &lab {ja: 試験値による, en: the lab result is used}}
      - {when: stratum_group is clay and known(qu_lab), formula: c_from_qu, label: *lab}
      - formula: c_lower
        source: ours
        assumption: {ja: 粘着力は 6N～10N の下限とした, en: cohesion is taken at the lower end of 6N to 10N}
    examples:
      - {stratum: {soil: clay, c: 22 kN/m2, N: 5}, expect: 22 kN/m2}
      - {stratum: {soil: clay, qu: [80 kN/m2], N: 5}, expect: 40 kN/m2}
      - {stratum: {soil: clay, N: 5}, expect: 30 kN/m2}
      - {stratum: {soil: sand, N: 5}, expect: not_applicable}

  gamma_by_table:
    per: stratum
    topic: constants
    label: {ja: 表による単位体積重量, en: unit weight by the table}
    unit: kN/m3
    decimals: 0
    source: *constants_clause
    first_of:
      - {when: "stratum_class in [loam, organic, rock]", out_of_range: {ja: 表にない土です, en: the table has no such soil}}
      - when: stratum_is_fill
        table:
          keys: [stratum_class, stratum_has_fines]
          unit: kN/m3
          rows:
            - [gravel, any, 20]
            - [sand, false, 20]
            - [sand, true, 19]
            - [[clay, silt], any, 18]
        limits:
          - require: stratum_group is not clay or not known(wL_lab) or wL_lab < 50 %
            otherwise: refuse
            message: {ja: 粘性土の盛土の値は液性限界 50 % 未満に限られます, en: the value for cohesive fill is for a liquid limit below 50 %}
          - require: stratum_group is not clay or wL_lab < 50 % or known(wL_lab)
            otherwise: warn
            label: {ja: 粘性土の盛土の液性限界が 50 % 未満であること, en: the cohesive fill's liquid limit is below 50 %}
      - table:
          keys: [stratum_class, stratum_has_fines]
          across: {key: stratum_is_dense, heads: [false, true]}
          unit: kN/m3
          rows:
            - [gravel, any, 18, 20]
            - [sand, false, 18, 20]
            - [sand, true, 17, 19]
            - [[clay, silt], any, 14, 18]
    examples:
      - {stratum: {soil: 盛土(砂礫)}, expect: 20 kN/m3}
      - {stratum: {soil: 盛土(砂)}, expect: 20 kN/m3}
      - {stratum: {soil: 盛土(シルト質砂)}, expect: 19 kN/m3}
      - {stratum: {soil: 盛土(粘土), wL: 45}, expect: 18 kN/m3}
      - {stratum: {soil: 盛土(粘土), wL: 50}, expect: out_of_range}
      - {stratum: {soil: 砂礫, N: 30}, expect: 20 kN/m3}
      - {stratum: {soil: 砂, N: 29}, expect: 18 kN/m3}
      - {stratum: {soil: 砂質土, N: 29}, expect: 17 kN/m3}
      - {stratum: {soil: 粘土, N: 8}, expect: 18 kN/m3}
      - {stratum: {soil: 腐植土, N: 1}, expect: out_of_range}

  gamma:
    topic: constants
    label: {ja: 単位体積重量, en: unit weight}
    symbol: γ
    unit: kN/m3
    decimals: 1
    template: lab_or_estimate
    with: {lab: gamma_lab, estimate: gamma_by_table, unit: kN/m3}

  gamma_sub:
    per: stratum
    topic: constants
    label: {ja: 水中単位体積重量, en: submerged unit weight}
    symbol: γ'
    unit: kN/m3
    decimals: 1
    source: *constants_clause
    first_of:
      - {when: known(gamma_lab), formula: gamma_sat_lab - gamma_w, source: ours}
      - formula: gamma_by_table - 9 kN/m3
    examples:
      - {stratum: {gamma: 17.5}, expect: 7.5 kN/m3}
      - {stratum: {soil: sand, N: 30}, expect: 11.0 kN/m3}
