# Any maker's ball screw, by the generic method. All data are made up.
format: 1
document:
  title: {de: Y-Achse Portalfräse, en: Gantry router Y axis}
  number: DR-0010
  revision: A
  date: 2026-12-21
screw:
  type: ball
  nominal_diameter: 32 mm
  root_diameter: 27.1 mm
  ball_diameter: 4.762 mm
  lead: 10 mm
  length: 1450 mm
  dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}}
  static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}}
  speed_limit: 3500 rpm
nut: {design: double, preload: 7 %, stiffness: 620 N/µm}
mounting:
  supports: fixed-supported
  unsupported_length: 1250 mm
  stroke: 1050 mm
  bearing_stiffness: 750 N/µm
  temperature_rise: 4 K
duty:
  - {name: {de: Schruppen, en: Roughing}, share: 25 %, speed: 2.5 m/min, force: 5.2 kN}
  - {name: {de: Schlichten, en: Finishing}, share: 40 %, speed: 4 m/min, force: -1.8 kN}
  - {name: {de: Eilgang, en: Rapid traverse}, share: 15 %, speed: 20 m/min, force: 600 N}
  - {name: {de: Werkzeugwechsel, en: Tool change}, share: 20 %, speed: 0 rpm, force: 0 N}
drive:
  bearing_friction_torque: 0.25 Nm
requirements:
  life: 12000 h
  reliability: 95 %
  operating_share: 0.8
  stiffness: 60 N/µm
