# The best point of each grid. A method takes them with 'from: THIS FILE'.
- label: SA
  method: sa
  tuned-on: [mvc-1000-validation, mis-1500-validation, ca-2000-validation, sc-2000-validation]
  for:
    mvc: {lambda: '1', tau: '0.2'}
    mis: {lambda: '2', tau: '0.2'}
    ca: {lambda: '300', tau: '50'}
    sc: {lambda: '5', tau: '1'}
- label: tau-PT
  method: tau-pt
  tuned-on: [mvc-1000-validation, mis-1500-validation, ca-2000-validation, sc-2000-validation]
  for:
    mvc: {lambda: '1', tau: '0.1:0.2'}
    mis: {lambda: '2', tau: '0.2:0.4'}
    ca: {lambda: '300', tau: '50:100'}
    sc: {lambda: '5', tau: '1:2'}
- label: lambda-PT
  method: lambda-pt
  tuned-on: [mvc-1000-validation, mis-1500-validation, ca-2000-validation, sc-2000-validation]
  for:
    mvc: {lambda: '1:2', tau: '0.2'}
    mis: {lambda: '1:2', tau: '0.2'}
    ca: {lambda: '200:400', tau: '50'}
    sc: {lambda: '2.5:5', tau: '1'}
