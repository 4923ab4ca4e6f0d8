format: 1
id: doro-doko-2009
title: {ja: 道路土工要領 (要綱) 平成21年版と各指針, en: "道路土工要領 (要綱), Road Earthworks Manual 2009, and its guidelines"}
aliases: [道路土工要領, 道路土工要綱]
include: [parts/road-ground]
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
    formula: round(c_z * kh0, 0.01)
    examples:
      - {given: {c_z: 0.85, kh0: 0.15}, expect: 0.1300, from: a published sheet for 札幌市}
      - {given: {c_z: 0.85, kh0: 0.70}, expect: 0.6000, from: a published sheet for 札幌市}
