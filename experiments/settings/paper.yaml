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
