# What the building notices share: Z, the ground types, and the periods at which spectra are given.
format: 1
uses: [parts/zones, parts/road-ground]

topic: zone

options:
  ground_type:
    label: {ja: 地盤の種別 (指定), en: stated ground type}
    values: &types
      I: {ja: 第1種, en: I}
      II: {ja: 第2種, en: II}
      III: {ja: 第3種, en: III}
    source: {evidence: ours, at: {ja: 指定値, en: as set}}
  periods:
    label: {ja: 建築物の固有周期, en: periods of the building}
    list: true
    unit: s
    bare: true
    range: [0, 10]
    source: ours
  period_grid:
    label: {ja: スペクトルを示す周期, en: periods at which spectra are given}
    list: true
    unit: s
    bare: true
    range: [0, 10]
    default: [0.05, 0.1, 0.16, 0.2, 0.3, 0.4, 0.5, 0.6, 0.64, 0.7, 0.8, 0.9, 1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0]
    source: ours

templates:
  # $class is the T_G class to fall back on.
  stated_or_from_T_G:
    quantity: ground_type
    label: {ja: 地盤の種別, en: ground type}
    values: *types
    summary: true
    source: {document: notice_1793, at: 第2, evidence: primary}
    first_of:
      - {when: known(ground_type), formula: ground_type}
      - formula: $class
        source: {evidence: ours, at: {ja: T_G による種別, en: the T_G classes}}
        assumption:
          ja: 告示は地盤の種別を文章で定めています。T_G による区分は慣用です (オプション ground_type で指定できます)
          en: the notice describes the ground types in words; using the T_G classes is practice (the option ground_type sets it)
    examples:
      - {given: {ground_type: III, $class: I}, expect: III}
      - {given: {$class: II}, expect: II}

rules:
  Z:
    per: site
    label: {ja: 地震地域係数, en: seismic zone factor}
    decimals: 1
    summary: true
    source: {document: notice_1793, at: 第1, evidence: primary}
    first_of:
      - when: prefecture is "静岡県"
        formula: Z_listed
        note: {ja: 静岡県は条例で 1.2 を求めています (二次資料)。この値には含めていません, en: "静岡県 requires 1.2 by ordinance (secondary evidence), which this value leaves out"}
      - formula: Z_listed
    examples:
      - {given: {site.address: 静岡市葵区}, expect: 1.0}
      - {given: {site.address: 福岡市}, expect: 0.8}
      - {given: {site.address: 那覇市}, expect: 0.7}
