format: 1
id: kokuji-1457-2007
title: {ja: 平成12年建設省告示第1457号 (2007年改正) の Gs, en: "平12建告1457 as amended in 2007, surface amplification Gs"}
aliases: [kokuji-1457, 平12建告1457, 告示第1457号]
notes:
  - {ja: 告示の原文は確認していません。, en: The notice's own text was not seen.}
extends: kokuji-1457-2000

documents:
  notice_1457: {ja: 平成12年建設省告示第1457号 (2007年改正) 第10, en: 平12建告1457 (2007) 第10}

topic: iteration

needs:
  FL: {per: test, over_cases: min, label: {ja: 液状化安全率 (全ケースの最小), en: "the factor of safety against liquefaction, least of all cases"}}
  PL: {per: borehole, over_cases: max, label: {ja: 液状化指数 (全ケースの最大), en: "the liquefaction index, greatest of all cases"}}

rules:
  damping_factor:
    source: &detailed {document: notice_1457, at: {ja: 精算法, en: detailed method}, evidence: secondary}
    value: 1
    examples:
      - {expect: 1.0}

  is_detailed:
    source: *detailed
    first_of:
      - {when: method is simplified, value: false}
      - when: case is damage
        value: false
        note: {ja: 2007年の改正以降、損傷限界の Gs は略算法によります, en: since 2007 the damage limit takes the simplified Gs}
      - value: true
    examples:
      - {case: safety, expect: false}
      - {case: damage, given: {method: detailed}, expect: false}
      - {case: safety, given: {method: detailed}, expect: true}

  Gs_floor:
    source: *detailed
    applies: is_detailed
    otherwise: &not_analysed {ja: 精算法によらないケースです, en: the detailed method is not used here}
    value: 1.23
    examples:
      - {case: safety, given: {method: detailed}, expect: 1.23}

  liquefies:
    per: borehole
    label: {ja: 液状化する層がある, en: some soil liquefies}
    type: boolean
    source: {evidence: ours, at: {ja: 選択した液状化の基準による, en: by the selected liquefaction standard}}
    applies: method is detailed
    otherwise: *not_analysed
    formula: any(FL <= 1 for test) or PL > 0
    examples:
      - {given: {method: detailed, FL: 0.9}, expect: true}
      - {given: {method: detailed, FL: 1.1, PL: 0}, expect: false}
      - {given: {method: detailed}, expect: missing}

  bedrock_is_thick:
    per: borehole
    label: {ja: 工学的基盤の厚さが 5 m 以上, en: the bedrock is at least 5 m thick}
    type: boolean
    source: &conditions {document: notice_1457, at: {ja: 精算法の適用条件, en: conditions for the detailed method}, evidence: secondary}
    first_of:
      - when: any(Vs0 < min(V_B, 400 m/s) for layer if layer.bottom > H and layer.top < H + 5 m)
        value: false
      - {when: log_depth >= H + 5 m, value: true}
      - missing: {ja: 柱状図が基盤面の 5 m 下に達していません, en: the log ends less than 5 m into the bedrock}
        supply: borehole.layers
    examples:
      - {given: {H: 9 m}, borehole: {layers: [{bottom: 9}, {bottom: 12, Vs: 400}, {bottom: 20, Vs: 250}]}, expect: false}
      - {given: {H: 9 m}, borehole: {layers: [{bottom: 9}, {bottom: 14, Vs: 400}]}, expect: true}
      - {given: {H: 9 m}, borehole: {layers: [{bottom: 9}, {bottom: 12, Vs: 400}]}, expect: missing}

  # A condition that the project plainly breaks gives no value. One that needs judgement gives a warning.
  is_analysed:
    limits:
      - require: not (result and known(site.near_cliff) and site.near_cliff)
        otherwise: refuse
        message: {ja: 崖地の近傍では精算法を使えません, en: the detailed method may not be used by a cliff}
        source: *conditions
      - require: not (result and known(site.bedrock_dip) and site.bedrock_dip > 5 deg)
        otherwise: refuse
        message: {ja: 工学的基盤の傾斜が 5° を超える場合は精算法を使えません, en: the detailed method may not be used where the bedrock dips by more than 5°}
        source: *conditions
      - require: not result or not site.near_cliff
        otherwise: warn
        label: {ja: 敷地が崖地の近傍にないこと (site.near_cliff), en: the site is not by a cliff (site.near_cliff)}
        source: *conditions
      - require: not result or site.bedrock_dip <= 5 deg
        otherwise: warn
        label: {ja: 工学的基盤の傾斜が 5° 以下であること (site.bedrock_dip), en: the bedrock dips by 5° or less (site.bedrock_dip)}
        source: *conditions
      - require: not result or not liquefies
        otherwise: warn
        label: {ja: 計算に支障となる液状化がないこと (液状化の基準も選択すると確認します), en: no liquefaction disturbs the result (select a liquefaction standard too)}
        message: {ja: 液状化する層があります。支障となる液状化がある地盤には精算法を使えません, en: "some soil liquefies, and the detailed method may not be used where that disturbs the result"}
        source: *conditions
      - require: not result or V_B >= 400 m/s
        otherwise: warn
        label: {ja: 工学的基盤の Vs が約 400 m/s 以上であること, en: the bedrock has Vs of about 400 m/s or more}
        message: {ja: 工学的基盤の Vs が 400 m/s 未満です。精算法には約 400 m/s 以上が必要です, en: "the bedrock's Vs is below 400 m/s, and the detailed method asks for about that or more"}
        source: *conditions
      - require: not result or bedrock_is_thick
        otherwise: warn
        label: {ja: 工学的基盤の厚さが 5 m 以上であること, en: the bedrock is at least 5 m thick}
        message: {ja: 工学的基盤の厚さが 5 m 未満です。精算法には 5 m 以上が必要です, en: "the bedrock is less than 5 m thick, which the detailed method asks for"}
        source: *conditions
    examples:
      - {case: safety, given: {method: detailed, has_surface_soil: true, site.near_cliff: true}, expect: out_of_range}
      - {case: safety, given: {method: detailed, has_surface_soil: true, site.bedrock_dip: 6}, expect: out_of_range}
      - {case: safety, given: {method: detailed, has_surface_soil: true, site.bedrock_dip: 5}, expect: true}
