# 37 of the 233 models of Mittelmann's MIPFEAS benchmark, beside two solvers' published scores on them.
# Name their folder with --models, or add --download. The scores need MIPLIB's .solu file in that folder.
# Each run is a new process, and is scored both with and without its start-up and reading.
# It is not of the paper and starts a program, so 'ilpt run all' leaves it out.
title: The MIPFEAS benchmark

seeds: [0, 1]

sets:
  - name: mipfeas
    models: [30n20b8, 50v-10, bnatt400, csched008, cvs16r128-89, eil33-2, fast0507, gen-ip054, gmu-35-50, markshare_4_0,
             mzzv11, mzzv42z, n2seq36q, neos-1171737, neos-1354092, neos-1456979, neos-1582420, neos-3024952-loue,
             neos-3083819-nubu, neos-5107597-kakapo, neos-5188808-nattai, neos-662469, neos-860300, neos-960392, neos17,
             neos5, ns1208400, nursesched-sprint02, peg-solitaire-a3, pg5_34, radiationm18-12-05, rocI-4-11, seymour,
             sorrell3, sp150x300d, tbfp-network, wachplan]
    download: https://miplib.zib.de/WebData/instances/NAME.mps.gz

methods:
  - label: hybrid
    command: [sh, ilpt:commands/ilpt.sh, solve, "{model}", --method, hybrid, --solution, "{solution}", --keep-current,
              --time-limit, "{time-limit}", --seed, "{seed}", --threads, "{threads}"]
    ready: "hybrid: "
    exit-codes: [0, 1]
    grace: 5

report:
  published: ilpt:published/mipfeas.csv
  show: [mipfeas, per-instance]

scales:
  smoke:
    time-limit: 0.5
    threads: 2
    sets: [{name: shifts, files: ilpt:models/shifts.lp, references: ilpt:models/shifts.solu}]
  quick: {time-limit: 20, threads: 2}
  paper: {time-limit: 120, threads: 2}
