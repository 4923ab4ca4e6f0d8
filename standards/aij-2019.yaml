format: 1
id: aij-2019
title: {ja: 建築基礎構造設計指針 2019年版, en: "建築基礎構造設計指針, AIJ Recommendations for Design of Building Foundations 2019"}
aliases: [建築基礎構造設計指針]
include: [parts/aij-liquefaction, parts/aij-constants]
