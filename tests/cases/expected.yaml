# Tolerance 0.5 %. "printed" figures stand in the source; "calculated" ones follow from the methods in the manual.
roller-worked-example:
  verdict: pass
  printed: {duty.mean_speed: 165, duty.equivalent_load: 3511, life.revolutions: 270.0e+6, life.service_hours: 45450,
            stiffness.nut: 686, drive.peak_torque: 8.3, drive.peak_power: 312}
  calculated: {stiffness.screw: 62.36, stiffness.total: 53.56, buckling.permissible_force: 21274, speed.permissible: 2897}
ball-machine-tool:
  verdict: pass
  calculated: {duty.mean_speed: 505, duty.equivalent_load: 4618, life.hours: 41885, buckling.permissible_force: 199110,
               speed.permissible: 5667, speed.limit: 3000, stiffness.screw: 635.5, stiffness.total: 289.5,
               thermal.elongation: 0.069, thermal.pretension_force: 10963}
ball-too-fast:
  verdict: fail
  failing: [critical_speed]
  calculated: {life.hours: 36011, buckling.permissible_force: 1763, speed.permissible: 1525, speed.limit: 5096,
               drive.efficiency: 0.9038}
ball-life-only:
  verdict: incomplete
  printed: {life.hours: 24824}
planetary-press:
  verdict: pass
  printed: {lubrication.initial_quantity: 4.4}
  calculated: {duty.equivalent_load: 1801, life.hours: 8852, static.safety: 4.5, drive.peak_torque: 0.7827,
               buckling.permissible_force: 16681, speed.permissible: 31455, speed.limit: 5000}
trapezoidal-lift:
  verdict: pass
  calculated: {wear.pressure: 7.692, wear.permissible_speed: 444.2, drive.efficiency: 0.4057,
               buckling.permissible_force: 12051, speed.permissible: 3291}
ball-vertical-motion:
  verdict: incomplete
  printed: {duty.max_force: 585, duty.max_speed: 1800}   # the six phase loads: 585, 510, 435, 395, 470, 545 N
