# The same axis with a larger motor on a coupling in place of the belt. The motor data are made up.
extends: ball-lift-motion.yaml
document:
  title: {de: "Hubachse eines Beladers, Direktantrieb", en: "Lifting axis of a loader, direct drive"}
  number: DR-0041
drive:
  ratio: null
  efficiency: null
  output_inertia: null
  input_inertia: 0.9 kgcm²
  motor_inertia: 4.6 kgcm²
  rated_torque: 3.5 Nm
  peak_torque: 10 Nm
  max_speed: 4000 rpm
  brake_torque: 4.5 Nm
