# An invented standard of format 1, using the language's main forms. Later releases must open it as it is: never edit it.
format: 1
id: stored-variant
title: {ja: 架空の基準, en: An invented standard}
extends: doro-doko-2009
documents:
  invented: {ja: 架空の指針, en: An invented guideline}
topics:
  own: {ja: 独自の規定, en: Its own rules}
topic: own
options:
  importance: {label: importance, values: [normal, high], default: normal, source: ours}
scopes:
  half: {of: layer, count: halves, label: half of a layer}
tables:
  factors:
    keys: [importance]
    columns: {f: ""}
    rows: [[normal, 1.0], [high, 1.5]]
templates:
  total: {per: borehole, unit: m, source: ours, formula: sum($x for half)}
rules:
  kh0:
    source: &source {document: invented, at: "1", evidence: unconfirmed}
    table: factors
    formula: f * inherited
    examples:
      - {case: L1, given: {importance: high, site_ground_class: II}, expect: 0.225}
  halves: {per: layer, label: halves, source: ours, value: 2}
  whole: {label: depth of the log, template: total, with: {x: layer.thickness / 2}}
  ramp:
    per: layer
    label: ramp
    source: *source
    applies: soil_group is sand
    table:
      keys: [layer.bottom]
      interpolate: {below: hold, above: refuse}
      rows: [[0 m, 0], [10 m, 1]]
  held:
    per: test
    label: N held at 6
    summary: true
    source: *source
    first_of:
      - {when: N == 0, not_applicable: it sank}
      - {formula: N, limits: [{require: N <= 6, otherwise: clamp}], assumption: an invented limit}
  settled:
    per: borehole
    label: the root of x = 1 + x / 2
    source: ours
    iterate: {start: 0, next: 1 + settled / 2, tolerance: 1e-9, rounds: 100}
