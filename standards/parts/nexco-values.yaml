# Typical constants by kind of soil, to set beside the correlations.
format: 1
uses: [parts/strata, parts/sieve]

documents:
  nexco: {ja: NEXCO 設計要領 第一集 (2016), en: NEXCO 設計要領 第一集 (Design Manual vol. 1 2016)}

topics:
  typical: {ja: 土質定数の一般値, en: Typical values}
topic: typical

tables:
  # The book says dense and loose; the line at N = 30 is ours.
  typical_constants:
    label: {ja: 土質定数 (締め固めた盛土、自然地盤), en: "soil constants (compacted fill, natural ground)"}
    source: &clause {document: nexco, at: p. 1-42, evidence: quoted}
    keys: [stratum_is_fill, nexco_soil, N_design]
    columns: {weight: kN/m3, angle: deg, cohesion: kN/m2}
    rows:
      - [true, gravel, any, 20, 40, 0]
      - [true, well_graded_sand, any, 20, 35, 0]
      - [true, [sand, gravelly_sand], any, 19, 30, 0]
      - [true, sandy_soil, any, 19, 25, 30]
      - [true, [cohesive_soil, clay_or_silt], any, 18, 15, 50]
      - [true, loam, any, 14, 20, 10]
      - [false, gravel, ">= 30", 20, 40, 0]
      - [false, gravel, < 30, 18, 35, 0]
      - [false, gravelly_sand, ">= 30", 21, 40, 0]
      - [false, gravelly_sand, < 30, 19, 35, 0]
      - [false, [sand, well_graded_sand], ">= 30", 20, 35, 0]
      - [false, [sand, well_graded_sand], < 30, 18, 30, 0]
      - [false, sandy_soil, ">= 30", 19, 30, 30]
      - [false, sandy_soil, < 30, 17, 25, 0]
      - [false, cohesive_soil, 8 <= x <= 15, 18, 25, 50]
      - [false, cohesive_soil, 4 <= x < 8, 17, 20, 30]
      - [false, cohesive_soil, 2 <= x < 4, 16, 15, 15]
      - [false, clay_or_silt, 8 <= x <= 15, 17, 20, 50]
      - [false, clay_or_silt, 4 <= x < 8, 16, 15, 30]
      - [false, clay_or_silt, 2 <= x < 4, 14, 10, 15]
      - [false, loam, any, 14, 5, 30]

templates:
  typical:
    per: stratum
    decimals: 0
    summary: false
    source: *clause
    table: typical_constants
    formula: $column
    limits:
      - require: stratum_is_fill or nexco_soil not in [cohesive_soil, clay_or_silt] or 2 <= N_design <= 15
        otherwise: refuse
        message: {ja: 自然地盤の粘性土の一般値は N値 2～15 のものです, en: the typical values for natural cohesive soil are for N from 2 to 15}
      - require: not stratum_is_fill
        otherwise: warn
        message: {ja: 盛土の一般値は締め固めた盛土のものです, en: the typical values for fill are for compacted fill}

column_labels:
  weight: {ja: 単位体積重量, en: unit weight}
  angle: {ja: せん断抵抗角, en: friction angle}
  cohesion: {ja: 粘着力, en: cohesion}

rules:
  nexco_soil:
    per: stratum
    label: {ja: 一般値の表での土の種類, en: kind of soil in the table of typical values}
    values:
      gravel: {ja: 礫, en: gravel}
      gravelly_sand: {ja: 礫混じり砂, en: gravelly sand}
      well_graded_sand: {ja: 粒径幅の広い砂, en: well-graded sand}
      sand: {ja: 砂, en: sand}
      sandy_soil: {ja: 砂質土, en: sandy soil}
      cohesive_soil: {ja: 粘性土, en: cohesive soil}
      clay_or_silt: {ja: 粘土およびシルト, en: clay and silt}
      loam: {ja: 関東ローム, en: loam}
    source: {evidence: ours, at: {ja: 土質名による。決められなければ値の小さい方, en: "by the soil name, and the weaker kind where it does not say"}}
    first_of:
      - when: stratum_class in [organic, rock]
        not_applicable: {ja: 表にない土です, en: the table has no such soil}
      - {when: stratum_class is gravel, value: gravel}
      - {when: stratum_class is loam, value: loam}
      - {when: stratum_soil is "粘性土", value: cohesive_soil}
      - {when: stratum_class is not sand, value: clay_or_silt}
      - {when: stratum_has_fines, value: sandy_soil}
      - when: stratum_soil in ["礫混じり砂", "礫混り砂", "礫まじり砂", "礫質砂", "gravelly sand"]
        value: gravelly_sand
      - {when: any(known(Uc) for sample) and all(Uc >= 10 for sample if known(Uc)), value: well_graded_sand}
      - value: sand
    examples:
      - {stratum: {soil: 腐植土}, expect: not_applicable}
      - {stratum: {soil: 砂礫}, expect: gravel}
      - {stratum: {soil: 関東ローム}, expect: loam}
      - {stratum: {soil: 粘性土}, expect: cohesive_soil}
      - {stratum: {soil: 砂質シルト}, expect: clay_or_silt}
      - {stratum: {soil: シルト質砂}, expect: sandy_soil}
      - {stratum: {soil: 礫混じり砂}, expect: gravelly_sand}
      - {given: {stratum.soil: 砂, Uc: 12}, expect: well_graded_sand}
      - {stratum: {soil: 細砂}, expect: sand}

  gamma_nexco:
    label: {ja: 単位体積重量の一般値, en: typical unit weight}
    unit: kN/m3
    template: typical
    with: {column: weight}
    examples:
      - {given: {stratum_is_fill: true, nexco_soil: gravel, N_design: 10}, expect: 20 kN/m3}
      - {given: {stratum_is_fill: true, nexco_soil: well_graded_sand, N_design: 10}, expect: 20 kN/m3}
      - {given: {stratum_is_fill: true, nexco_soil: sand, N_design: 10}, expect: 19 kN/m3}
      - {given: {stratum_is_fill: true, nexco_soil: sandy_soil, N_design: 10}, expect: 19 kN/m3}
      - {given: {stratum_is_fill: true, nexco_soil: cohesive_soil, N_design: 10}, expect: 18 kN/m3}
      - {given: {stratum_is_fill: true, nexco_soil: loam, N_design: 10}, expect: 14 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: gravel, N_design: 30}, expect: 20 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: gravel, N_design: 29}, expect: 18 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: gravelly_sand, N_design: 30}, expect: 21 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: gravelly_sand, N_design: 29}, expect: 19 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: sand, N_design: 30}, expect: 20 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: sand, N_design: 29}, expect: 18 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: sandy_soil, N_design: 30}, expect: 19 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: sandy_soil, N_design: 29}, expect: 17 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 15}, expect: 18 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 4}, expect: 17 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 2}, expect: 16 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 15}, expect: 17 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 4}, expect: 16 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 2}, expect: 14 kN/m3}
      - {given: {stratum_is_fill: false, nexco_soil: loam, N_design: 10}, expect: 14 kN/m3}

  phi_nexco:
    label: {ja: せん断抵抗角の一般値, en: typical friction angle}
    unit: deg
    template: typical
    with: {column: angle}
    examples:
      - {given: {stratum_is_fill: true, nexco_soil: gravel, N_design: 10}, expect: 40 deg}
      - {given: {stratum_is_fill: true, nexco_soil: well_graded_sand, N_design: 10}, expect: 35 deg}
      - {given: {stratum_is_fill: true, nexco_soil: sand, N_design: 10}, expect: 30 deg}
      - {given: {stratum_is_fill: true, nexco_soil: sandy_soil, N_design: 10}, expect: 25 deg}
      - {given: {stratum_is_fill: true, nexco_soil: cohesive_soil, N_design: 10}, expect: 15 deg}
      - {given: {stratum_is_fill: true, nexco_soil: loam, N_design: 10}, expect: 20 deg}
      - {given: {stratum_is_fill: false, nexco_soil: gravel, N_design: 30}, expect: 40 deg}
      - {given: {stratum_is_fill: false, nexco_soil: gravel, N_design: 29}, expect: 35 deg}
      - {given: {stratum_is_fill: false, nexco_soil: gravelly_sand, N_design: 30}, expect: 40 deg}
      - {given: {stratum_is_fill: false, nexco_soil: gravelly_sand, N_design: 29}, expect: 35 deg}
      - {given: {stratum_is_fill: false, nexco_soil: sand, N_design: 30}, expect: 35 deg}
      - {given: {stratum_is_fill: false, nexco_soil: sand, N_design: 29}, expect: 30 deg}
      - {given: {stratum_is_fill: false, nexco_soil: sandy_soil, N_design: 30}, expect: 30 deg}
      - {given: {stratum_is_fill: false, nexco_soil: sandy_soil, N_design: 29}, expect: 25 deg}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 15}, expect: 25 deg}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 4}, expect: 20 deg}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 2}, expect: 15 deg}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 15}, expect: 20 deg}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 4}, expect: 15 deg}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 2}, expect: 10 deg}
      - {given: {stratum_is_fill: false, nexco_soil: loam, N_design: 10}, expect: 5 deg}

  c_nexco:
    label: {ja: 粘着力の一般値 (上限), en: typical cohesion (upper limit)}
    unit: kN/m2
    template: typical
    with: {column: cohesion}
    examples:
      - {given: {stratum_is_fill: true, nexco_soil: gravel, N_design: 10}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: true, nexco_soil: well_graded_sand, N_design: 10}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: true, nexco_soil: sand, N_design: 10}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: true, nexco_soil: sandy_soil, N_design: 10}, expect: 30 kN/m2}
      - {given: {stratum_is_fill: true, nexco_soil: cohesive_soil, N_design: 10}, expect: 50 kN/m2}
      - {given: {stratum_is_fill: true, nexco_soil: loam, N_design: 10}, expect: 10 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: gravel, N_design: 30}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: gravel, N_design: 29}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: gravelly_sand, N_design: 30}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: gravelly_sand, N_design: 29}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: sand, N_design: 30}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: sand, N_design: 29}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: sandy_soil, N_design: 30}, expect: 30 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: sandy_soil, N_design: 29}, expect: 0 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 15}, expect: 50 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 4}, expect: 30 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: cohesive_soil, N_design: 2}, expect: 15 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 15}, expect: 50 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 4}, expect: 30 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: clay_or_silt, N_design: 2}, expect: 15 kN/m2}
      - {given: {stratum_is_fill: false, nexco_soil: loam, N_design: 10}, expect: 30 kN/m2}
