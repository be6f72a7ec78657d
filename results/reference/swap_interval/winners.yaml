# The best point of each grid. A method takes them with 'from: THIS FILE'.
- label: tau-PT
  method: tau-pt
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {lambda: '1', swap-interval: '100', tau: '0.1:0.2'}
    mis: {lambda: '2', swap-interval: '50', tau: '0.2:0.4'}
    ca: {lambda: '300', swap-interval: '50', tau: '50:100'}
    sc: {lambda: '5', swap-interval: '200', tau: '1:2'}
- label: lambda-PT
  method: lambda-pt
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {lambda: '0.5:1', swap-interval: '200', tau: '0.2'}
    mis: {lambda: '1:2', swap-interval: '500', tau: '0.2'}
    ca: {lambda: '200:400', swap-interval: '100', tau: '50'}
    sc: {lambda: '2.5:5', swap-interval: '500', tau: '1'}
