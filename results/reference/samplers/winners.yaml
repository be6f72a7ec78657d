# The best point of each grid. A method takes them with 'from: THIS FILE'.
- label: GWG
  method: sa
  tuned-on: [mvc-2000, mis-3000, sc-4000]
  for:
    mvc: {lambda: '1', penalty: squared, proposal: gwg, tau: '0.2'}
    mis: {lambda: '2', penalty: squared, proposal: gwg, tau: '0.2'}
    sc: {lambda: '5', penalty: squared, proposal: gwg, tau: '1'}
- label: LBP
  method: sa
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {flips: '1', lambda: '1', penalty: linear, tau: '0.2'}
    mis: {flips: '1', lambda: '2', penalty: linear, tau: '0.2'}
    ca: {flips: '1', lambda: '300', penalty: linear, tau: '50'}
    sc: {flips: '1', lambda: '5', penalty: linear, tau: '1'}
- label: MLBP-3
  method: sa
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {flips: '3', lambda: '1', penalty: linear, tau: '0.2'}
    mis: {flips: '3', lambda: '2', penalty: linear, tau: '0.2'}
    ca: {flips: '3', lambda: '300', penalty: squared, tau: '50'}
    sc: {flips: '3', lambda: '5', penalty: linear, tau: '1'}
- label: MLBP-5
  method: sa
  tuned-on: [mvc-2000, mis-3000, ca-4000, sc-4000]
  for:
    mvc: {flips: '5', lambda: '1', penalty: linear, tau: '0.2'}
    mis: {flips: '5', lambda: '2', penalty: linear, tau: '0.2'}
    ca: {flips: '5', lambda: '300', penalty: squared, tau: '50'}
    sc: {flips: '5', lambda: '5', penalty: linear, tau: '1'}
- label: RWM
  method: sa
  tuned-on: [mis-3000, sc-4000]
  for:
    mis: {lambda: '2', penalty: linear, proposal: rwm, tau: '0.2'}
    sc: {lambda: '5', penalty: linear, proposal: rwm, tau: '1'}
- label: PAFS-3
  method: sa
  tuned-on: [mis-3000, sc-4000]
  for:
    mis: {flips: '3', lambda: '2', penalty: squared, proposal: pafs, tau: '0.2'}
    sc: {flips: '3', lambda: '5', penalty: squared, proposal: pafs, tau: '1'}
- label: PAFS-5
  method: sa
  tuned-on: [mis-3000, sc-4000]
  for:
    mis: {flips: '5', lambda: '2', penalty: squared, proposal: pafs, tau: '0.2'}
    sc: {flips: '5', lambda: '5', penalty: squared, proposal: pafs, tau: '1'}
