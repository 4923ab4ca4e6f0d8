format: 1
id: kokuji-1793
title: {ja: 昭和55年建設省告示第1793号 (Z と Rt), en: "昭55建告1793, the Building Standard Law's Z and Rt"}
aliases: [昭55建告1793, 告示第1793号]
notes:
  - {ja: 2017年時点の条文によります。, en: From the text as it stood in 2017.}
include: [parts/building-site]

topics:
  vibration: {ja: 振動特性係数, en: Vibration characteristic factor}
topic: vibration

scopes:
  period: {of: site, values: [period_grid, periods], label: {ja: 周期, en: period}, symbol: T}

figures:
  Rt:
    label: {ja: 振動特性係数 Rt, en: Vibration factor Rt}
    per: site
    panels:
      - series:
          - {per: period, x: period.value, y: Rt, style: line}

unprinted: [site_type_by_period]

rules:
  site_type_by_period:
    per: site
    label: {ja: 周期による敷地の地盤の種別, en: ground type of the site by the period}
    values: {I: {ja: 第1種, en: I}, II: {ja: 第2種, en: II}, III: {ja: 第3種, en: III}}
    source: {evidence: ours, at: {ja: 最も軟らかいボーリングによる, en: the softest of the boreholes}}
    first_of:
      - {when: ground_period is road, formula: site_ground_class}
      - {when: any(type_by_period is III for borehole), value: III}
      - {when: any(type_by_period is II for borehole), value: II}
      - value: I
    limits:
      - require: ground_period is road or all(type_by_period == result for borehole)
        otherwise: warn
        label: {ja: すべてのボーリングで地盤の種別が同じであること, en: all boreholes have the same ground type}
        message: {ja: ボーリングにより地盤の種別が異なるため、最も軟らかい種別としました, en: "the boreholes differ in ground type, and the softest is used"}
    examples:
      - {given: {site_ground_class: II}, expect: II}
      - {given: {ground_period: commentary, type_by_period: I}, expect: I}
      - {given: {ground_period: commentary, type_by_period: II}, expect: II}
      - {given: {ground_period: commentary, type_by_period: III}, expect: III}

  site_type:
    per: site
    template: stated_or_from_T_G
    with: {class: site_type_by_period}

  Tc:
    per: site
    label: {ja: 地盤の種別に応じた周期, en: corner period of the ground type}
    unit: s
    decimals: 1
    summary: true
    source: &clause {document: notice_1793, at: 第2, evidence: primary}
    table:
      keys: [site_type]
      unit: s
      rows:
        - [I, 0.4]
        - [II, 0.6]
        - [III, 0.8]
    examples:
      - {given: {site_type: I}, expect: 0.4 s}
      - {given: {site_type: II}, expect: 0.6 s}
      - {given: {site_type: III}, expect: 0.8 s}

  Rt:
    per: period
    label: {ja: 振動特性係数, en: vibration characteristic factor}
    decimals: 3
    summary: true
    source: *clause
    one_of:
      - {when: period.value < Tc, value: 1}
      - {when: Tc <= period.value < 2 * Tc, formula: 1 - 0.2 * (period.value / Tc - 1)^2}
      - {when: 2 * Tc <= period.value, formula: 1.6 * Tc / period.value}
    examples:
      - {given: {period.value: 0.3 s, Tc: 0.6 s}, expect: 1.000}
      - {given: {period.value: 0.9 s, Tc: 0.6 s}, expect: 0.950}
      - {given: {period.value: 2.0 s, Tc: 0.6 s}, expect: 0.480}
