# What each heuristic of auto earns on the tuning sets of pure_integer.yaml and mixed_integer.yaml.
title: What each heuristic of auto earns

sets:
  - name: pure
    models: [2club200v15p5scn, 30n20b8, acc-tight4, bab5, bnatt400, cvs16r70-62, ej, f2gap201600, f2gap40400, gen-ip016,
             gen-ip036, haprp, iis-hc-cov, mzzv11, mzzv42z, n2seq36q, neos-1324574, neos-1330346, neos-1354092,
             neos-1516309, neos-1582420, neos-1599274, neos-3024952-loue, neos-3045796-mogo, neos-3083819-nubu,
             neos-3214367-sovi, neos-3226448-wkra, neos-3426132-dieze, neos-3530905-gaula, neos-3682128-sandon,
             neos-4954274-beardy, neos-5125849-lopori, neos-555343, neos-555424, neos-578379, neos-662469, neos-686190,
             neos-820879, neos-831188, neos-913984, neos-960392, neos16, neos18, nursesched-sprint02, peg-solitaire-a3,
             pw-myciel4, reblock420, rococoC11-010100, rococoC11-011100, s1234, sorrell8, sp97ic, supportcase14,
             supportcase16, tanglegram6, tbfp-network, toll-like, wachplan]
  - name: mixed
    models: [50v-10, cdma, csched008, danoint, gen, ger50-17-ptp-pop-3t, hgms-det, l2p12, markshare_4_0, maxgasflow,
             mik-250-20-75-3, milo-v12-6-r1-75-1, msc98-ip, n3705, neos-1423785, neos-2629914-sudost,
             neos-3660371-kurow, neos-4650160-yukon, neos-5188808-nattai, neos-574665, neos-933562, neos-935234, neos5,
             ns1208400, physiciansched5-3, r4l4-02-tree-bounds-50, radiationm18-12-05, rocI-4-11, rout, transportmoment]

methods:
  - auto
  - {label: no presolve, method: auto, settings: {without: presolve}}
  - {label: no annealing, method: auto, settings: {without: annealing}}
  - {label: no weighting, method: auto, settings: {without: weighting}}
  - {label: no tempering, method: auto, settings: {without: tempering}}
  - {label: no construction, method: auto, settings: {without: construction}}
  - {label: no conflict search, method: auto, settings: {without: conflict-search}}
  - {label: no diving, method: auto, settings: {without: diving}}
  - {label: no LNS, method: auto, settings: {without: lns}}
  - {label: no bandit, method: auto, settings: {without: bandit}}

report:
  show: [summary]

scales:
  quick: {time-limit: 2}
