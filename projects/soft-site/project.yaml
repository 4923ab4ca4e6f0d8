# An invented site: 14 m of soft alluvium on a stiff sand and gravel, with Vs of 400 m/s only at 42 m.
# The two boreholes have the same layers. With the bedrock at 42 m the stiff layers dilute the contrast and Gs1
# comes out far lower, which is unsafe; the run warns of it, and both ways of choosing the bedrock point to 14 m.
format: 1
name: 軟弱地盤 Gs 精算 (中間に硬い層がある例)
site: {address: 大阪府大阪市, near_cliff: false, bedrock_dip: 2}
standards:
  - id: kokuji-1457-2007
    options: {method: detailed, periods: [0.4, 0.7, 1.2]}
boreholes:
  - name: 基盤 42 m
    groundwater: 1.5 m
    layers: &layers
      - {bottom: 2.0, soil: 盛土(砂), age: alluvial, N: 6, Vs: 140, density: 1.80 t/m3}
      - {bottom: 6.0, soil: シルト, age: alluvial, N: 2, Vs: 120, density: 1.60 t/m3}
      - {bottom: 11.0, soil: 粘土, age: alluvial, N: 2, Vs: 130, density: 1.55 t/m3}
      - {bottom: 14.0, soil: 砂質シルト, age: alluvial, N: 5, Vs: 160, density: 1.70 t/m3}
      - {bottom: 22.0, soil: 砂礫, age: diluvial, N: 50, Vs: 380, density: 2.00 t/m3}
      - {bottom: 30.0, soil: 粘土, age: diluvial, N: 20, Vs: 340, density: 1.80 t/m3}
      - {bottom: 42.0, soil: 細砂, age: diluvial, N: 48, Vs: 370, density: 1.90 t/m3}
      - {bottom: 50.0, soil: 砂礫, age: diluvial, N: 60, Vs: 450, density: 2.05 t/m3}
  - name: 基盤 14 m
    groundwater: 1.5 m
    bedrock_depth: 14 m
    layers: *layers
