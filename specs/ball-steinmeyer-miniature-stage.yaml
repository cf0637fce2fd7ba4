# Made-up data, ratings included: a greased miniature screw with a preloaded single nut in a measuring stage.
format: 1
document:
  title: {de: Messtisch mit Miniatur-Kugelgewindetrieb, en: Measuring stage with a miniature ball screw}
  number: DR-0103
  revision: A
  date: 2026-12-21
screw:
  type: ball
  method: steinmeyer
  designation: 1412/2.16.189.271 P3P
  ball_diameter: 1.5 mm
  dynamic_load_rating: 2.9 kN
  static_load_rating: 4.9 kN
nut:
  preload: 5 %
  stiffness: 140 N/µm
  wipers: felt
mounting:
  supports: fixed-free
  unsupported_length: 200 mm
  stroke: 100 mm
  bearing_stiffness: 190 N/µm
  temperature_rise: 2 K
  min_temperature: 15 °C
  operating_temperature: 30 °C
duty:
  - {name: {de: Anfahren, en: Approach}, duration: 2 s, speed: 50 mm/s, force: 260 N}
  - {name: {de: Messfahrt, en: Scan}, duration: 10 s, speed: 10 mm/s, force: -340 N}
  - {name: {de: Teilewechsel, en: Part change}, duration: 8 s, speed: 0 mm/s, force: 0 N}
lubrication:
  lubricant: grease
  use: long-term
  covered: yes
requirements:
  life: 15000 h
  reliability: 95 %
