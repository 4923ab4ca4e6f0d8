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

rules:
  site_type:
    per: site
    template: stated_or_from_T_G
    with: {class: site_ground_class}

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
