# As hybrid_pure.yaml, on the tuning set of mixed_integer.yaml, which CP-SAT does not take.
title: The hybrid on mixed-integer models, in 10 seconds on two cores

sets:
  - name: mixed
    models: [50v-10, cdma, csched008, danoint, gen, ger50-17-ptp-pop-3t, hgms-det, l2p12, markshare_4_0, maxgasflow,
             mik-250-20-75-3, milo-v12-6-r1-75-1, msc98-ip, n3705, neos-1423785, neos-2629914-sudost,
             neos-3660371-kurow, neos-4650160-yukon, neos-5188808-nattai, neos-574665, neos-933562, neos-935234, neos5,
             ns1208400, physiciansched5-3, r4l4-02-tree-bounds-50, radiationm18-12-05, rocI-4-11, rout, transportmoment]

methods:
  - hybrid
  - auto
  - {label: auto and SCIP, method: auto-and-scip}
  - {label: SCIP, method: scip}
  - label: HiGHS
    command: [highs, "{model}", --solution_file, "{solution}", --time_limit, "{time-limit}",
              --random_seed, "{seed}", --threads, "{threads}", --options_file, ilpt:commands/highs.opt]

report:
  show: [summary, profile, per-instance]

scales:
  quick: {time-limit: 10, threads: 2}
