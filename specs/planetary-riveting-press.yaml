# A catalogue size with made-up loads. The diagram readings under lubrication are made up too.
format: 1
document:
  title: {de: Servo-Nietpresse, en: Servo riveting press}
  number: DR-0201
  revision: A
  date: 2026-12-21
screw:
  type: planetary
  designation: PWG15×2,11   # gives diameter, lead, ratings, efficiency and speed limit
  length: 380 mm
mounting:
  supports: fixed-supported
  unsupported_length: 280 mm
  stroke: 150 mm
  bearing_kits: yes
  operating_temperature: 55 °C
  min_temperature: 10 °C
duty:
  - {name: {de: Zustellen, en: Approach}, duration: 1.4 s, speed: 100 mm/s, force: 250 N}
  - {name: {de: Nieten, en: Riveting}, duration: 1 s, speed: 10 mm/s, force: {from: 1 kN, to: 8.5 kN}}
  - {name: {de: Rückhub, en: Return}, duration: 1.5 s, speed: 100 mm/s, force: -300 N}
  - {name: {de: Teilewechsel, en: Part change}, duration: 4 s, speed: 0 mm/s, force: 0 N}
drive:
  bearing_friction_torque: 0.1 Nm
lubrication:
  environment: medium
  base_interval: 3000 h   # figure 2 of the catalogue, at the speed parameter that the report prints
  load_correction: 0.95   # figure 3, at the load ratio
requirements:
  life: 20000 h
