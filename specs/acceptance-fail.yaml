# The next serial number of the same part, out of tolerance. All readings are made up; the curves are synthetic.
extends: acceptance-pass.yaml
document:
  number: AR-0013
acceptance:
  serial: 0013
  temperature: 20.4 °C
  travel: data/acceptance-fail-travel.csv
  torque: data/acceptance-fail-torque.csv
  runout:
    t2: 9 µm
    t3: 7 µm
    t4: 5 µm
    t5: 6 µm
    t6: 8 µm
    straightness: 21 µm
