# Ten graphs of BHOSLIB (Xu) and the second DIMACS challenge, and eight set covers of the OR-Library (Beasley) and of Steiner triples.
# The graphs are in github.com/unsat/npbench, and the covers in github.com/pinam45/USCP_instances. Save them under the names
# below, with an ending such as .mis or .txt, and name their folder with --models.
# The gaps are to the values in its .solu file, or else to the best that a run finds.
# Give each DIMACS clique graph as a .clq file, or its complement as a .mis file.
# It is not of the paper and has no download, so 'ilpt run all' leaves it out.
title: Classic graphs and set covers

seeds: [0, 1, 2]

sets:
  - name: graphs
    models: [frb50-23-1, frb53-24-1, frb56-25-1, frb59-26-1, C1000.9, C2000.9, MANN_a45, brock400_2, brock800_2, keller5]
  - name: covers
    models: [scpnrg1, scpnrh1, rail516, scpclr12, scpcyc09, scpcyc10, steiner135, steiner405]

methods: [auto, pt]

report:
  show: [summary, per-instance]

scales:
  smoke: {time-limit: 0.2, instances: 1, sets: [frb-450, sc-200]}
  quick: {time-limit: 10}
  paper: {time-limit: 100}
