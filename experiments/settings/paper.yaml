# The settings that the paper's authors tuned for each family. A method takes them with 'from: ilpt:settings/paper.yaml'.
- label: SA
  method: sa
  for: &annealing
    mvc: {tau: 0.2, lambda: 1}
    mis: {tau: 0.2, lambda: 2}
    ca: {tau: 50, lambda: 300}
    sc: {tau: 1, lambda: 5}
- label: SA+reheat
  method: sa-reheat
  for: *annealing
- label: tau-PT
  method: tau-pt
  for:
    mvc: {tau: "0.1:0.2", lambda: 1}
    mis: {tau: "0.2:0.4", lambda: 2}
    ca: {tau: "50:100", lambda: 300}
    sc: {tau: "1:2", lambda: 5}
- label: lambda-PT
  method: lambda-pt
  for:
    mvc: {tau: 0.2, lambda: "0.5:1"}
    mis: {tau: 0.2, lambda: "1:2"}
    ca: {tau: 50, lambda: "200:400"}
    sc: {tau: 1, lambda: "2.5:5"}
# The paper's first neighbourhood sizes, with the bundled policies. Random LNS is not in the paper.
- label: Random LNS
  method: random-lns
  for:
    mvc: {neighbourhood-size: 100}
    mis: {neighbourhood-size: 750}
    ca: {neighbourhood-size: 500}
    sc: {neighbourhood-size: 50}
- label: IL-LNS
  method: il-lns
  for:
    mvc: {neighbourhood-size: 100, policy: ilpt:policies/mvc-1000-il-lns.policy}
    mis: {neighbourhood-size: 750, policy: ilpt:policies/mis-1500-il-lns.policy}
    ca: {neighbourhood-size: 500, policy: ilpt:policies/ca-2000-il-lns.policy}
    sc: {neighbourhood-size: 50, policy: ilpt:policies/sc-2000-il-lns.policy}
- label: CL-LNS
  method: cl-lns
  for:
    mvc: {neighbourhood-size: 100, policy: ilpt:policies/mvc-1000-cl-lns.policy}
    mis: {neighbourhood-size: 750, policy: ilpt:policies/mis-1500-cl-lns.policy}
    ca: {neighbourhood-size: 500, policy: ilpt:policies/ca-2000-cl-lns.policy}
    sc: {neighbourhood-size: 50, policy: ilpt:policies/sc-2000-cl-lns.policy}
