# Acceptance of one ground ball screw. The part, the names and all readings are made up; the curves are synthetic.
format: 1
document:
  title: {de: Kugelgewindetrieb 32 × 10 (synthetische Messdaten), en: Ball screw 32 × 10 (synthetic data)}
  number: AR-0012
  revision: A
  date: 2026-12-21
  customer: {de: Beispielkunde, en: Example customer}
screw:
  type: ball
  method: steinmeyer
  nominal_diameter: 32 mm
  lead: 10 mm
  length: 1320 mm
  accuracy_class: P3
nut:
  design: double
acceptance:
  part_number: KGT-3210-900
  serial: 0012
  order_number: B-26-4711
  date: 2026-12-18
  inspector: {de: Endprüfung, en: Final inspection}
  instrument: {de: Laserinterferometer LI-2, en: Laser interferometer LI-2}
  calibration: K-2026-118
  temperature: 20 °C
  useful_travel: 900 mm
  compensation: -10 µm
  travel: data/acceptance-pass-travel.csv
  nominal_torque: 80 Ncm
  torque: data/acceptance-pass-torque.csv
  runout:
    t2: 7 µm
    t3: 6 µm
    t4: 3 µm
    t5: 8 µm
    t6: 11 µm
    straightness: 16 µm
  classes:
    torque_variation: P1
  agreed:
    reference: {de: Zeichnung Z-3210 Index B, en: drawing Z-3210 issue B}
    t6: 15 µm
