# Made-up data, ratings included: a rolled screw with play that feeds parts into a press-in station.
format: 1
document:
  title: {de: Zuführachse einer Montagestation, en: Feed axis of an assembly station}
  number: DR-0104
  revision: A
  date: 2026-12-21
screw:
  type: ball
  method: eichenberger
  nominal_diameter: 16 mm
  outer_diameter: 15.7 mm
  root_diameter: 13 mm
  lead: 5 mm
  length: 620 mm
  dynamic_load_rating: 9.7 kN
  static_load_rating: 22 kN
  thread: rolled
nut:
  ball_return: tube
mounting:
  supports: fixed-supported
  unsupported_length: 520 mm
  stroke: 400 mm
duty:
  - {name: {de: Zustellen, en: Approach}, duration: 1.9 s, speed: 200 mm/s, force: 250 N}
  - {name: {de: Einpressen, en: Press in}, duration: 1 s, speed: 20 mm/s, force: {from: 250 N, to: 3200 N}}
  - {name: {de: Rückhub, en: Return}, duration: 1.6 s, speed: 250 mm/s, force: -200 N}
  - {name: {de: Warten, en: Wait}, duration: 2.5 s, speed: 0 mm/s, force: 0 N}
drive:
  bearing_friction_torque: 0.05 Nm
requirements:
  life: 20000 h
  shocks: yes
