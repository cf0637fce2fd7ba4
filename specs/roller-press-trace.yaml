# A joining press, checked from one recorded cycle. The trace is synthetic; screw and motor data are made up.
format: 1
document:
  title: {de: Fügepresse nach Messschrieb, en: Joining press from a drive trace}
  number: DR-0042
  revision: A
  date: 2026-12-21
screw:
  type: roller
  nominal_diameter: 30 mm
  root_diameter: 29.2 mm
  outer_diameter: 30.4 mm
  lead: 5 mm
  length: 520 mm
  dynamic_load_rating: 68 kN
  static_load_rating: 125 kN
  speed_limit: 4000 rpm
  efficiency: 0.85
  back_efficiency: 0.82
nut:
  design: split
  preload: 1.5 kN
mounting:
  supports: fixed-free
  unsupported_length: 380 mm
  compressed_by: positive
  stroke: 200 mm
trace:
  file: data/press-cycle.csv
  positive_force: forward
drive:
  moved_mass: 35 kg
  motor_inertia: 14 kgcm²
  input_inertia: 2 kgcm²
  bearing_friction_torque: 0.4 Nm
  rated_torque: 11 Nm
  peak_torque: 32 Nm
  max_speed: 3500 rpm
requirements:
  life: 15000 h
