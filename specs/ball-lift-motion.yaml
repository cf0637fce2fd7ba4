# A vertical axis that lifts a workpiece, sets it down and returns empty. Screw and motor data are made up.
format: 1
document:
  title: {de: Hubachse eines Beladers, en: Lifting axis of a loader}
  number: DR-0040
  revision: A
  date: 2026-12-21
screw:
  type: ball
  nominal_diameter: 25 mm
  root_diameter: 21.9 mm
  lead: 10 mm
  length: 900 mm
  dynamic_load_rating: 13.5 kN
  static_load_rating: 27 kN
  speed_limit: 4000 rpm
mounting:
  supports: fixed-supported
  unsupported_length: 780 mm
  stroke: 650 mm
motion:
  mass: 85 kg
  orientation: vertical
  guide_drag: 45 N
  moves:
    - {name: {de: Heben, en: Lift}, distance: 600 mm, speed: 0.4 m/s, ramp_time: 0.15 s, mass: 140 kg, dwell: 1 s}
    - {name: {de: Absetzen, en: Set down}, distance: -20 mm, speed: 0.2 m/s, acceleration: 1 m/s², mass: 140 kg, dwell: 0.5 s}
    - {name: {de: Rückhub, en: Return}, distance: -580 mm, speed: 0.45 m/s, ramp_time: 0.15 s, dwell: 3 s}
drive:
  ratio: 1.5
  efficiency: 0.96
  motor_inertia: 2.9 kgcm²
  input_inertia: 0.35 kgcm²
  output_inertia: 1.6 kgcm²
  bearing_friction_torque: 0.15 Nm
  rated_torque: 2.4 Nm
  peak_torque: 7.2 Nm
  max_speed: 5000 rpm
  brake_torque: 3.2 Nm
  max_inertia_ratio: 5
requirements:
  life: 12000 h
  load_factor: 1.2
