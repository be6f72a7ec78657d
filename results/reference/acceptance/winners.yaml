# The best point of each grid. A method takes them with 'from: THIS FILE'.
- label: MLBP
  method: sa
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {flips: '3', lambda: '1', tau: '0.2'}
    mis: {flips: '5', lambda: '2', tau: '0.2'}
    ca: {flips: '5', lambda: '300', tau: '50'}
    sc: {flips: '1', lambda: '5', tau: '1'}
