# Made-up data, ratings included: an oil-lubricated roller screw, named by its order code.
format: 1
document:
  title: {de: Stellantrieb eines Regelventils, en: Control valve actuator}
  number: DR-0401
  revision: A
  date: 2026-12-21
screw:
  type: roller
  designation: RV 310/30.5.R3   # gives the double nut, the lead and class G3
  nominal_diameter: 30 mm
  root_diameter: 29.5 mm
  dynamic_load_rating: 70 kN
  static_load_rating: 150 kN
  speed_limit: 4000 rpm
  efficiency: 0.85
nut:
  stiffness_factor: 45
mounting:
  supports: fixed-free
  unsupported_length: 450 mm
  stroke: 250 mm
  bearing_stiffness: 1200 N/µm
  operating_temperature: 45 °C
duty:
  - {name: {de: Regeln, en: Modulating}, share: 70 %, speed: 120 rpm, force: 7 kN}
  - {name: {de: Öffnen, en: Opening}, share: 20 %, speed: 600 rpm, force: -5 kN}
  - {name: {de: Dichtschließen, en: Seating}, share: 10 %, speed: 30 rpm, force: {from: 9 kN, to: 32 kN}}
lubrication:
  lubricant: oil
  viscosity: 120 mm²/s
  required_viscosity: 100 mm²/s   # the catalogue's diagram, at the nominal diameter and the mean speed
requirements:
  life: 30000 h
  stiffness: 180 N/µm
