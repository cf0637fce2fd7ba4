# Made-up data, ratings included: a pretensioned milling axis with a double nut and central oil lubrication.
format: 1
document:
  title: {de: Y-Achse Bearbeitungszentrum, en: Machining centre Y axis}
  number: DR-0102
  revision: A
  date: 2026-12-21
screw:
  type: ball
  method: steinmeyer
  designation: 1516/10.40.1150.1400 P3P   # gives lead, diameter, lengths, nut, ball return, thread and class
  root_diameter: 34 mm
  ball_diameter: 6 mm
  dynamic_load_rating: 46 kN
  static_load_rating: 98 kN
  material: Cf53
nut:
  preload: 8 %
  stiffness: 960 N/µm
  stiffness_preload: 10 %
  wipers: double
mounting:
  supports: fixed-fixed
  unsupported_length: 1200 mm
  stroke: 900 mm
  bearing_stiffness: 1600 N/µm
  temperature_rise: 4 K
  pretension: 9 kN
  operating_temperature: 40 °C
  shaft_end: B
duty:
  - {name: {de: Eilgang, en: Rapid traverse}, share: 15 %, speed: 24 m/min, force: -1.4 kN}
  - {name: {de: Schruppen, en: Roughing}, share: 30 %, speed: 1.5 m/min, force: 9.5 kN}
  - {name: {de: Schlichten, en: Finishing}, share: 40 %, speed: 4 m/min, force: 3 kN}
  - {name: {de: Werkzeugwechsel, en: Tool change}, share: 15 %, speed: 0 m/min, force: 0 N}
drive:
  bearing_friction_torque: 1.2 Nm
lubrication:
  lubricant: oil
  supply: automatic
  viscosity: 68 mm²/s
requirements:
  life: 20000 h
  stiffness: 250 N/µm
