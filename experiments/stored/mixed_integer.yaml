# As pure_integer.yaml, on models with continuous variables, which CP-SAT does not take.
title: Mixed-integer models in 10 seconds

sets:
  - name: tuning
    models: [50v-10, cdma, csched008, danoint, gen, ger50-17-ptp-pop-3t, hgms-det, l2p12, markshare_4_0, maxgasflow,
             mik-250-20-75-3, milo-v12-6-r1-75-1, msc98-ip, n3705, neos-1423785, neos-2629914-sudost,
             neos-3660371-kurow, neos-4650160-yukon, neos-5188808-nattai, neos-574665, neos-933562, neos-935234, neos5,
             ns1208400, physiciansched5-3, r4l4-02-tree-bounds-50, radiationm18-12-05, rocI-4-11, rout, transportmoment]
  - name: held-out
    models: [blp-ir98, dfn-bwin-DBE, eva1aprime6x6opt, gmu-35-50, lr1dr02vc05v8a-t360, milo-v13-4-3d-4-0, mkc1, n9-3,
             neos-1171737, neos-1420546, neos-1445738, neos-3581454-haast, neos-3665875-lesum, neos-480878,
             neos-5261882-treska, neos-826224, pigeon-16, rlp1, sct5, supportcase20, swath]

methods:
  - auto
  - {label: SCIP, method: scip}
  - label: HiGHS
    command: [highs, "{model}", --solution_file, "{solution}", --time_limit, "{time-limit}",
              --random_seed, "{seed}", --threads, "{threads}", --options_file, ilpt:commands/highs.opt]

report:
  show: [summary, profile, per-instance]

scales:
  quick: {time-limit: 10}
