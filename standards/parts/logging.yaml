# What was measured in the hole itself: the water level and shear-wave velocities.
format: 1

topics:
  log: {ja: 土質とN値, en: Soils and N-values}
topic: log

rules:
  groundwater:
    per: borehole
    label: {ja: 地下水位, en: groundwater depth}
    symbol: zw
    unit: m
    decimals: 2
    source: ours
    first_of:
      - when: known(borehole.dry) and borehole.dry
        not_applicable: {ja: 孔内に地下水がありません, en: the hole is dry}
      - formula: borehole.groundwater
    examples:
      - {given: {borehole.groundwater: 1.5 m}, expect: 1.5 m}
      - {given: {borehole.dry: true}, expect: not_applicable}

  Vs_measured:
    per: layer
    label: {ja: 実測せん断波速度, en: measured shear-wave velocity}
    unit: m/s
    decimals: 1
    source: ours
    formula: layer.Vs
    examples:
      - {given: {layer.Vs: 180}, expect: 180 m/s}
