# The best point of each grid. A method takes them with 'from: THIS FILE'.
- label: SA
  method: sa
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {chains: '25', lambda: '1', tau: '0.2'}
    mis: {chains: '15', lambda: '2', tau: '0.2'}
    ca: {chains: '5', lambda: '300', tau: '50'}
    sc: {chains: '25', lambda: '5', tau: '1'}
- label: tau-PT
  method: tau-pt
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {chains: '5', lambda: '1', tau: '0.1:0.2'}
    mis: {chains: '5', lambda: '2', tau: '0.2:0.4'}
    ca: {chains: '5', lambda: '300', tau: '50:100'}
    sc: {chains: '25', lambda: '5', tau: '1:2'}
