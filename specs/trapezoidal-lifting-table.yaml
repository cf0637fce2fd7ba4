# Catalogue parts with made-up loads: a lifting table that must hold its load when the motor is off.
format: 1
document:
  title: {de: Hubtisch mit Trapezgewindetrieb, en: Lifting table with trapezoidal screw}
  number: DR-0301
  revision: A
  date: 2026-12-21
screw:
  type: trapezoidal
  designation: Tr 30x6
  length: 1100 mm
nut:
  designation: EFM Tr 30x6   # gives material and bearing area
mounting:
  supports: fixed-supported
  unsupported_length: 950 mm
  stroke: 750 mm
  orientation: vertical
duty:
  - {name: {de: Heben, en: Lifting}, duration: 30 s, speed: 25 mm/s, force: 9 kN}
  - {name: {de: Entladen, en: Unloading}, duration: 120 s, speed: 0 mm/s, force: 9 kN, load: aiding}
  - {name: {de: Senken, en: Lowering}, duration: 25 s, speed: 30 mm/s, force: 2.5 kN, load: aiding}
drive:
  ratio: 5
  efficiency: 0.94
  peak_torque: 9 Nm
  brake_torque: 4 Nm
lubrication:
  lubricant: grease
requirements:
  self_locking: static
