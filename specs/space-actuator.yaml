# The focus actuator of a satellite instrument, qualified hot and cold. All data and documents are made up.
format: 1
document:
  title: {de: Fokusantrieb eines Satelliteninstruments, en: Focus actuator of a satellite instrument}
  number: FA-AN-004
  revision: A
  date: 2026-12-21
screw:
  type: ball
  nominal_diameter: 8 mm
  root_diameter: 6.6 mm
  lead: 2 mm
  length: 160 mm
  dynamic_load_rating: 1.9 kN
  static_load_rating: 2.8 kN
  speed_limit: 3000 rpm
  efficiency: 0.88
  yield_strength: {value: 900 MPa, source: material data FA-TN-002}
  tensile_strength: {value: 1100 MPa, source: material data FA-TN-002}
  min_temperature: {value: -55 °C, source: data sheet of the screw}
  max_temperature: {value: 100 °C, source: data sheet of the screw}
mounting: {supports: fixed-supported, unsupported_length: 120 mm, stroke: 60 mm}
motion:
  mass: 4 kg
  orientation: horizontal
  guide_drag: 3 N
  moves:
    - {name: {de: Ausfahren, en: Extend}, distance: 50 mm, speed: 5 mm/s, ramp_time: 0.1 s, force: 260 N, dwell: 20 s}
    - {name: {de: Einfahren, en: Retract}, distance: -50 mm, speed: 5 mm/s, ramp_time: 0.1 s, force: 90 N, dwell: 20 s}
drive:
  ratio: 4
  efficiency: 0.9
  motor_inertia: 0.02 kgcm²
  bearing_friction_torque: 6 mNm
  curve:
    - {speed: 0 rpm, continuous: 0.09 Nm, peak: 0.22 Nm}
    - {speed: 400 rpm, continuous: 0.09 Nm, peak: 0.21 Nm}
    - {speed: 1200 rpm, continuous: 0.06 Nm, peak: 0.13 Nm}
journal: {diameter: 4 mm, belt_force: 0 N}
bearing:
  dynamic_load_rating: 2.7 kN
  static_load_rating: 5.2 kN
  preload: 100 N
  speed_limit: 9000 rpm
  min_temperature: -55 °C
  max_temperature: 100 °C
requirements: {reliability: 99 %}
qualification:
  standard: ECSS-E-ST-33-01C
  vehicle: satellite
  basis: analysis
  design_factor: {value: 1.2, source: model factor of FA-SP-001}
  derating: {value: 90 %, source: motor test FA-TR-005}
  cycles: {ground: 400, orbit: 30000}
  resistances:
    - {name: {de: Kabelbaum, en: Harness}, kind: other, force: 6 N, measured: {value: true, source: FA-TR-003}}
    - {name: {de: Faltenbalg, en: Bellows}, kind: spring, force: 15 N}
customer_requirements:
  file: data/space-actuator-requirements.csv
  types: [Requirement]
  links:
    - {id: FA-110, checks: [motorization]}
    - {id: FA-120, checks: [life_cycles]}
    - {id: FA-210, checks: [yield_margin, ultimate_margin, buckling_margin]}
    - {id: FA-220, checks: [contact_margin]}
    - {id: FA-310, evidence: FA-TR-007, compliance: "yes", close_out: closed, close_out_reason: "FA-MN-012, item 3"}
    - {id: FA-320, evidence: FA-IR-002}
cases:
  - name: hot
    mounting: {operating_temperature: 80 °C, min_temperature: 20 °C}
    qualification: {derating: {value: 70 %, source: motor test FA-TR-005}}
  - name: cold
    mounting: {operating_temperature: -40 °C, min_temperature: -40 °C}
    motion: {guide_drag: 8 N}
    drive: {efficiency: 0.8, bearing_friction_torque: 14 mNm}
  - name: launch
    motion: null
    duty: [{name: {de: Start, en: Launch}, share: 100 %, speed: 0 rpm, force: 1.2 kN, load: aiding}]
    drive: {curve: null, brake_torque: 0.25 Nm}
    confirmed: {removal: {de: Startkonfiguration FA-ICD-002 (Motor stromlos), en: launch configuration FA-ICD-002 (motor off)}}
