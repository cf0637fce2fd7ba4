# Specs with made-up data that an engineer would not sign. In each, one check `fails`, or is `open` and `needs` a key.
dynamic rating tenfold:
  open: life
  needs: screw.dynamic_load_rating.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 1450 mm, dynamic_load_rating: 315 kN, static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt,
    en: made-up data sheet}}, speed_limit: 3500 rpm}
  nut: &nut1 {design: double, preload: 2.2 kN, stiffness: 620 N/µm}
  mounting: &mounting1 {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm,
    bearing_stiffness: 750 N/µm, temperature_rise: 4 K}
  duty: &duty1 [{name: {de: Schruppen, en: Roughing}, share: 25 %, speed: 2.5 m/min, force: 5.2 kN},
    {name: {de: Schlichten, en: Finishing}, share: 40 %, speed: 4 m/min, force: -1.8 kN}, {name: {de: Eilgang,
    en: Rapid traverse}, share: 15 %, speed: 20 m/min, force: 600 N}, {name: {de: Werkzeugwechsel, en: Tool change},
    share: 20 %, speed: 0 rpm, force: 0 N}]
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 38000 h, reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm}
preload and play:
  open: stiffness
  needs: nut.axial_play.source
  screw: &screw1 {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 1450 mm, dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    speed_limit: 3500 rpm}
  nut: {design: double, preload: 7 %, stiffness: 620 N/µm, axial_play: 30 µm}
  mounting: *mounting1
  duty: *duty1
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: &requirements1 {life: 12000 h, reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm}
required viscosity overrides catalogue:
  open: life
  needs: lubrication.required_viscosity.source
  screw: &screw2 {type: ball, method: steinmeyer, designation: 1516/10.40.1150.1400 P3P, root_diameter: 34 mm,
    ball_diameter: 6 mm, dynamic_load_rating: 46 kN, static_load_rating: 98 kN, material: Cf53}
  nut: &nut2 {preload: 8 %, stiffness: 960 N/µm, stiffness_preload: 10 %, wipers: double}
  mounting: &mounting2 {supports: fixed-fixed, unsupported_length: 1200 mm, stroke: 900 mm,
    bearing_stiffness: 1600 N/µm, temperature_rise: 4 K, pretension: 9 kN, operating_temperature: 40 °C, shaft_end: B}
  duty: &duty2 [{name: {de: Eilgang, en: Rapid traverse}, share: 15 %, speed: 24 m/min, force: -1.4 kN},
    {name: {de: Schruppen, en: Roughing}, share: 30 %, speed: 1.5 m/min, force: 9.5 kN}, {name: {de: Schlichten,
    en: Finishing}, share: 40 %, speed: 4 m/min, force: 3 kN}, {name: {de: Werkzeugwechsel, en: Tool change},
    share: 15 %, speed: 0 m/min, force: 0 N}]
  drive: {bearing_friction_torque: 1.2 Nm}
  lubrication: {lubricant: oil, supply: automatic, viscosity: 12 mm²/s, required_viscosity: 10 mm²/s}
  requirements: {life: 20000 h, stiffness: 250 N/µm}
speed limit tenfold:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 550 mm, dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    speed_limit: 35000 rpm}
  nut: &nut3 {design: double, preload: 7 %, stiffness: 620 N/µm}
  mounting: {supports: fixed-supported, unsupported_length: 400 mm, stroke: 300 mm, bearing_stiffness: 750 N/µm,
    temperature_rise: 4 K}
  duty: [{name: {de: Schruppen, en: Roughing}, share: 25 %, speed: 2.5 m/min, force: 5.2 kN}, {name: {de: Schlichten,
    en: Finishing}, share: 40 %, speed: 4 m/min, force: -1.8 kN}, {name: {de: Eilgang, en: Rapid traverse}, share: 15 %,
    speed: 150 m/min, force: 600 N}, {name: {de: Werkzeugwechsel, en: Tool change}, share: 20 %, speed: 0 rpm,
    force: 0 N}]
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm}
steinmeyer ball contradicts root:
  fails: consistency
  screw: {type: ball, method: steinmeyer, designation: 1516/10.40.1150.1400 P3P, root_diameter: 34 mm,
    ball_diameter: 0.6 mm, dynamic_load_rating: 46 kN, static_load_rating: 98 kN, material: Cf53}
  nut: *nut2
  mounting: *mounting2
  duty: *duty2
  drive: {bearing_friction_torque: 1.2 Nm}
  lubrication: &lubrication1 {lubricant: oil, supply: automatic, viscosity: 68 mm²/s}
  requirements: {life: 20000 h, stiffness: 300 N/µm}
bearing cold:
  open: bearing_static
  needs: bearing.min_temperature
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 30 kN, static_load_rating: 60 kN, speed_limit: 4500 rpm, min_temperature: -60 °C}
  mounting: {supports: fixed-supported, unsupported_length: 800 mm, stroke: 650 mm, operating_temperature: -40 °C}
  duty: &duty3 [{duration: 5 s, speed: 100 rpm, force: 10 kN}, {duration: 5 s, speed: 100 rpm, force: -1 kN}]
  bearing: &bearing1 {static_load_rating: 60 kN, speed_limit: 3000 rpm}
bearing perm:
  open: bearing_static
  needs: bearing.static_load_rating
  screw: &screw3 {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 30 kN, static_load_rating: 60 kN, speed_limit: 4500 rpm}
  mounting: &mounting3 {supports: fixed-supported, unsupported_length: 800 mm, stroke: 650 mm}
  duty: *duty3
  bearing: {permissible_load: 10.5 kN, static_safety: 3, speed_limit: 3000 rpm}
  journal: {diameter: 20 mm, belt_force: 4 kN, overhang: 10 mm}
bearing rise:
  fails: bearing_temperature
  screw: &screw4 {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 30 kN, static_load_rating: 60 kN, speed_limit: 4500 rpm, max_temperature: 120 °C}
  mounting: {supports: fixed-supported, unsupported_length: 800 mm, stroke: 650 mm, min_temperature: 90 °C}
  duty: *duty3
  bearing: {static_load_rating: 60 kN, speed_limit: 3000 rpm, max_temperature: 60 °C}
bearing rise2:
  open: bearing_static
  needs: mounting.operating_temperature
  screw: *screw4
  mounting: {supports: fixed-supported, unsupported_length: 800 mm, stroke: 650 mm, temperature_rise: 80 K}
  duty: *duty3
  bearing: *bearing1
bearing shock:
  open: bearing_life
  needs: requirements.load_factor
  screw: &screw5 {type: trapezoidal, designation: Tr 30x6, length: 800 mm}
  nut: {designation: EFM, permissible_pressure: 6 MPa}
  mounting: &mounting4 {supports: fixed-supported, unsupported_length: 650 mm, stroke: 500 mm}
  lubrication: {lubricant: grease}
  duty: &duty4 [{duration: 10 s, speed: 20 mm/s, force: 6 kN}, {duration: 10 s, speed: 20 mm/s, force: -1 kN}]
  bearing: {dynamic_load_rating: 20 kN, static_load_rating: 30 kN, preload: 1 kN, speed_limit: 3000 rpm}
  requirements: {life: 4000 h, shocks: true}
  confirmed: {wear_life: test report TR-17}
belt 1to1:
  open: journal_stress
  needs: journal.belt_force
  screw: *screw3
  mounting: *mounting3
  duty: *duty3
  drive: {output_inertia: 3 kgcm², input_inertia: 3 kgcm²}
  journal: {diameter: 10 mm}
braking locked:
  open: braking_power
  needs: nut.min_friction
  screw: *screw5
  nut: {designation: EFM}
  mounting: &mounting5 {supports: fixed-supported, unsupported_length: 650 mm, stroke: 500 mm, orientation: vertical}
  lubrication: {lubricant: grease}
  duty: &duty5 [{duration: 15 s, speed: 30 mm/s, force: 9 kN}, {duration: 15 s, speed: 30 mm/s, force: 9 kN,
    load: aiding}]
  drive: &drive1 {brake_torque: 40 Nm, braking_power: 20 W, moved_mass: 900 kg, motor_inertia: 10 kgcm²}
braking minfr:
  fails: braking_power
  screw: {type: trapezoidal, designation: Tr 30x12 P6, length: 800 mm}
  nut: {designation: LRM, friction: 0.15, min_friction: 0.04}
  mounting: *mounting5
  lubrication: {lubricant: grease}
  duty: *duty5
  drive: *drive1
braking split:
  fails: braking_power
  screw: *screw3
  mounting: *mounting3
  motion: {mass: 400 kg, orientation: vertical, moves: [{distance: 640 mm, speed: 36 mm/s, ramp_time: 0.2 s,
    dwell: 60 s}, {distance: -320 mm, speed: 36 mm/s, ramp_time: 0.1 s}, {distance: -320 mm, speed: 36 mm/s,
    ramp_time: 0.1 s}]}
  drive: {motor_inertia: 4 kgcm², brake_torque: 12 Nm, braking_power: 30 W}
breakaway eff:
  fails: breakaway_torque
  screw: {type: trapezoidal, designation: Tr 30x6, length: 800 mm, efficiency: 0.25}
  nut: {designation: EFM}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: [{duration: 10 s, speed: 20 mm/s, force: 500 N}, {duration: 2 s, speed: 0 rpm, force: 9 kN}]
  drive: {peak_torque: 27 Nm}
breakaway plastic:
  fails: breakaway_torque
  screw: *screw5
  nut: {designation: LKM}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: [{duration: 10 s, speed: 8 mm/s, force: 500 N}, {duration: 2 s, speed: 0 rpm, force: 9 kN}]
  drive: {peak_torque: 18 Nm}
breakaway preload:
  fails: breakaway_torque
  screw: *screw5
  nut: {designation: EFM, design: double, preload: 2 kN, friction: 0.1, starting_friction: 0.3}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: [{share: 100 %, speed: 20 mm/s, force: 500 N}]
  drive: {peak_torque: 10 Nm}
collar cold:
  open: motor_peak_torque
  needs: drive.bearing_friction_torque
  screw: *screw5
  nut: {designation: EFM}
  mounting: {supports: fixed-fixed, unsupported_length: 650 mm, stroke: 500 mm, temperature_rise: -10 K,
    collar_diameter: 40 mm, collar_friction: 0.1}
  lubrication: {lubricant: grease}
  duty: [{share: 100 %, speed: 20 mm/s, force: 1 kN}]
  drive: {peak_torque: 6 Nm, motor_inertia: 10 kgcm², moved_mass: 50 kg}
collar stop:
  open: motor_peak_torque
  needs: drive.bearing_friction_torque
  screw: *screw5
  nut: {designation: EFM}
  mounting: {supports: fixed-fixed, unsupported_length: 650 mm, stroke: 500 mm, temperature_rise: 10 K,
    collar_diameter: 40 mm, collar_friction: 0.1}
  lubrication: {lubricant: grease}
  duty: [{share: 100 %, speed: 20 mm/s, force: 1 kN}]
  drive: {peak_torque: 6 Nm, motor_inertia: 10 kgcm², moved_mass: 50 kg, emergency_stop: {torque: 4 Nm, delay: 20 ms,
    distance: 10 mm}}
coupling gear:
  open: coupling_torque
  needs: drive.efficiency
  screw: *screw3
  mounting: *mounting3
  duty: *duty3
  drive: {ratio: 30, coupling_torque: 0.62 Nm}
flank:
  open: self_locking
  needs: screw.flank_diameter.source
  screw: {type: trapezoidal, designation: Tr 10x3, length: 300 mm, flank_diameter: 10 mm}
  nut: {designation: LRM}
  mounting: {supports: fixed-supported, unsupported_length: 200 mm, stroke: 150 mm, orientation: vertical}
  lubrication: {lubricant: grease}
  duty: [{share: 50 %, speed: 10 mm/s, force: 500 N}, {share: 50 %, speed: 10 mm/s, force: 500 N, load: aiding}]
  requirements: {self_locking: static}
guide force point:
  open: guide_life
  needs: guides.force_point
  screw: *screw3
  mounting: *mounting3
  motion: &motion1 {mass: 90 kg, orientation: horizontal, centre_of_mass: {z: 150 mm}, moves: [{distance: 600 mm,
    speed: 0.2 m/s, ramp_time: 0.2 s, force: 6 kN}, {distance: -600 mm, speed: 0.2 m/s, ramp_time: 0.2 s, dwell: 1 s}]}
  guides: &guides1 {rails: 2, blocks_per_rail: 2, rail_spacing: 120 mm, block_spacing: 80 mm, dynamic_load_rating: 8 kN,
    rating_distance: 50 km, static_load_rating: 12 kN, preload: 2 %}
  requirements: {life: 2000 h}
guide one move:
  open: guide_life
  needs: motion.centre_of_mass
  screw: *screw3
  mounting: *mounting3
  motion: {mass: 20 kg, orientation: vertical, moves: [{distance: 600 mm, speed: 0.2 m/s, ramp_time: 0.2 s,
    mass: 300 kg}, {distance: -600 mm, speed: 0.2 m/s, ramp_time: 0.2 s, centre_of_mass: {z: 250 mm}}]}
  guides: *guides1
  requirements: {life: 2000 h}
  drive: {brake_torque: 10 Nm}
guide partial:
  fails: guide_life
  screw: *screw3
  mounting: *mounting3
  motion: {mass: 20 kg, orientation: vertical, centre_of_mass: {z: 250 mm}, moves: [{distance: 600 mm, speed: 0.2 m/s,
    ramp_time: 0.2 s, mass: 300 kg, centre_of_mass: {y: 10 mm}}, {distance: -600 mm, speed: 0.2 m/s,
    ramp_time: 0.2 s}]}
  guides: *guides1
  requirements: {life: 2000 h}
  drive: {brake_torque: 10 Nm}
guide swap:
  open: guide_life
  needs: guides.dynamic_load_rating.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 60 kN, static_load_rating: 100 kN, speed_limit: 4500 rpm}
  mounting: *mounting3
  motion: *motion1
  guides: {rails: 2, blocks_per_rail: 2, rail_spacing: 120 mm, block_spacing: 80 mm, dynamic_load_rating: 16 kN,
    rating_distance: 50 km, static_load_rating: 8 kN, preload: 2 %, force_point: {z: 40 mm}}
  requirements: {life: 12000 h}
jam sign:
  open: pressure
  needs: nut.friction
  screw: {type: trapezoidal, designation: Tr 16x4, length: 450 mm}
  nut: {designation: EFM}
  mounting: {supports: fixed-supported, unsupported_length: 450 mm, stroke: 400 mm}
  lubrication: {lubricant: grease}
  motion: {mass: 1000 kg, orientation: horizontal, moves: [{distance: 400 mm, speed: 30 mm/s, ramp_time: 0.3 s},
    {distance: -400 mm, speed: 30 mm/s, ramp_time: 0.3 s}]}
  drive: {motor_inertia: 0.2 kgcm², emergency_stop: {torque: 1 Nm, delay: 20 ms, distance: 10 mm}}
jam zero:
  open: pressure
  needs: drive.output_inertia
  screw: {type: trapezoidal, designation: Tr 20x4, length: 600 mm, back_efficiency: 0}
  nut: {designation: EFM}
  mounting: &mounting6 {supports: fixed-supported, unsupported_length: 500 mm, stroke: 400 mm}
  lubrication: {lubricant: grease}
  motion: &motion2 {mass: 800 kg, orientation: horizontal, moves: [{distance: 400 mm, speed: 30 mm/s, ramp_time: 0.3 s},
    {distance: -400 mm, speed: 30 mm/s, ramp_time: 0.3 s}]}
  drive: {motor_inertia: 0.3 kgcm², emergency_stop: {torque: 0.5 Nm, delay: 20 ms, distance: 10 mm}}
journal rm:
  open: journal_stress
  needs: journal.yield_strength
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 30 kN, static_load_rating: 60 kN, speed_limit: 4500 rpm, yield_strength: 900 MPa}
  mounting: *mounting3
  duty: *duty3
  journal: {diameter: 7 mm, tensile_strength: 400 MPa}
journal soft:
  open: journal_stress
  needs: journal.yield_strength
  screw: *screw5
  nut: {designation: EFM}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: *duty4
  journal: {diameter: 9.3 mm}
lock shock:
  open: brake_torque
  needs: mounting.orientation
  screw: {type: trapezoidal, designation: Tr 20x4, length: 300 mm}
  nut: {designation: LRM}
  mounting: {supports: fixed-supported, unsupported_length: 200 mm, stroke: 150 mm}
  lubrication: {lubricant: grease}
  duty: [{share: 30 %, speed: 10 mm/s, force: 500 N}, {share: 40 %, speed: 0 rpm, force: 500 N}, {share: 30 %,
    speed: 10 mm/s, force: 500 N, load: aiding}]
  requirements: {self_locking: static, shocks: true}
lower zero:
  fails: motor_rated_torque
  screw: {type: trapezoidal, designation: Tr 30x6, length: 800 mm, back_efficiency: 0}
  nut: {designation: EFM}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: &duty6 [{duration: 10 s, speed: 20 mm/s, force: 500 N}, {duration: 20 s, speed: 20 mm/s, force: 9 kN,
    load: aiding}]
  drive: {rated_torque: 2 Nm}
nut len cat:
  fails: consistency
  screw: {type: trapezoidal, designation: Tr 30x6, length: 660 mm}
  nut: {designation: LRM}
  mounting: {supports: fixed-supported, unsupported_length: 650 mm, stroke: 645 mm}
  lubrication: {lubricant: grease}
  duty: &duty7 [{duration: 10 s, speed: 20 mm/s, force: 9 kN}, {duration: 10 s, speed: 20 mm/s, force: -1 kN}]
only hold:
  fails: motor_standstill
  screw: *screw3
  mounting: *mounting3
  drive: {motor_inertia: 10 kgcm², rated_torque: 10 Nm, peak_torque: 30 Nm}
  duty: [{share: 100 %, speed: 0 rpm, force: 5900 N}]
rotor slip:
  open: inertia_ratio
  needs: drive.motor_inertia.source
  screw: *screw3
  mounting: *mounting3
  duty: *duty3
  drive: {motor_inertia: 1.4 kgm², moved_mass: 2000 kg, rated_torque: 14 Nm, peak_torque: 40 Nm, max_inertia_ratio: 5,
    thermal_time_constant: 1200 s}
runup stroke:
  open: motor_rated_torque
  needs: duty
  screw: *screw3
  mounting: {supports: fixed-supported, unsupported_length: 800 mm, stroke: 100 mm}
  duty: [{share: 50 %, speed: 3000 rpm, force: 300 N}, {share: 50 %, speed: 0 rpm, force: 0 N}]
  drive: {motor_inertia: 2.5 kgcm², moved_mass: 400 kg, rated_torque: 1 Nm, peak_torque: 1.2 Nm}
screw rm:
  open: journal_stress
  needs: screw.yield_strength
  screw: {type: trapezoidal, designation: Tr 30x6, length: 800 mm, tensile_strength: 150 MPa}
  nut: {designation: LRM}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: [{share: 100 %, speed: 10 mm/s, force: 12 kN}]
  journal: {diameter: 11.5 mm}
split nut:
  fails: pressure
  screw: *screw5
  nut: {designation: EFM, design: split, preload: 500 N}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: *duty7
stop curve:
  fails: stop_speed
  screw: *screw3
  mounting: *mounting3
  motion: {mass: 200 kg, orientation: vertical, moves: [{distance: 600 mm, speed: 0.48 m/s, ramp_time: 0.3 s,
    dwell: 1 s}, {distance: -600 mm, speed: 0.48 m/s, ramp_time: 0.3 s, dwell: 1 s}]}
  drive: {motor_inertia: 4 kgcm², brake_torque: 9 Nm, emergency_stop: {torque: 8 Nm, delay: 40 ms, distance: 150 mm},
    curve: [{speed: 0 rpm, continuous: 6 Nm, peak: 15 Nm}, {speed: 3000 rpm, continuous: 5 Nm, peak: 12 Nm}]}
stop triangle:
  fails: emergency_stop
  screw: *screw3
  mounting: *mounting3
  drive: {motor_inertia: 2.5 kgcm², emergency_stop: {torque: 3 Nm, delay: 20 ms, distance: 40 mm}}
  motion: {mass: 50 kg, orientation: horizontal, moves: [{distance: 90 mm, speed: 0.3 m/s, acceleration: 0.9 m/s²,
    force: -3 kN}, {distance: -90 mm, speed: 0.3 m/s, acceleration: 0.9 m/s², force: 3 kN, dwell: 1 s}]}
thick root:
  open: buckling
  needs: screw.root_diameter.source
  screw: {type: trapezoidal, designation: Tr 25x5, length: 1500 mm, root_diameter: 22 mm, yield_strength: 400 MPa}
  nut: {material: CuSn12, length: 60 mm}
  mounting: {supports: fixed-supported, unsupported_length: 1400 mm, stroke: 1200 mm}
  lubrication: {lubricant: grease}
  duty: [{share: 100 %, speed: 10 mm/s, force: 10 kN}]
aluminium growth:
  open: buckling
  needs: screw.thermal_expansion
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, accuracy_class: P3, material: EN AW-7075, youngs_modulus: 70 GPa,
    yield_strength: 450 MPa}
  mounting: {supports: fixed-fixed, unsupported_length: 1250 mm, stroke: 1050 mm, temperature_rise: 28 K}
  duty: [{share: 100 %, speed: 300 rpm, force: 1000 N}]
  requirements: {life: 10000 h}
austenitic growth:
  open: buckling
  needs: screw.thermal_expansion
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, accuracy_class: P3, material: '1.4301', youngs_modulus: 200 GPa,
    yield_strength: 210 MPa}
  mounting: {supports: fixed-fixed, unsupported_length: 1250 mm, stroke: 1050 mm, temperature_rise: 25 K}
  duty: &duty8 [{share: 50 %, speed: 300 rpm, force: 3 kN}, {share: 50 %, speed: 1000 rpm, force: -600 N}]
  requirements: {life: 10000 h}
ball against root:
  fails: consistency
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, method: steinmeyer, ball_diameter: 1.5 mm}
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, bearing_stiffness: 1500 N/µm}
  duty: *duty8
  requirements: {life: 10000 h, stiffness: 95 N/µm}
  nut: {ball_return: internal, stiffness: 900 N/µm, design: double, preload: 5 %}
code preload generic:
  open: life
  needs: nut.preload
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, designation: 1416/10.32.1150.1400 P3P}
  mounting: &mounting7 {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm}
  duty: &duty9 [{share: 100 %, speed: 500 rpm, force: 3000 N}]
  requirements: {life: 30000 h}
  nut: {design: single}
code size generic:
  open: life
  needs: screw.nominal_diameter.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, designation: 1416/5.20.1150.1400 P3}
  mounting: *mounting7
  duty: *duty8
  requirements: {life: 10000 h}
  nut: {design: single}
cold oil:
  open: life
  needs: screw.min_temperature
  screw: &screw6 {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, method: steinmeyer}
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, min_temperature: -80 °C}
  duty: *duty8
  requirements: {life: 10000 h}
  nut: {ball_return: internal}
  lubrication: {use: low-friction, supply: circulating}
column longer than span:
  open: critical_speed
  needs: mounting.bearing_distance
  screw: &screw7 {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, speed_limit: 3500 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 1200 mm, buckling_length: 2400 mm}
  duty: [{share: 100 %, speed: 2500 rpm, force: 500 N}]
  requirements: {life: 10000 h}
column with bearing distance:
  open: buckling
  needs: mounting.buckling_length.source
  screw: *screw7
  mounting: {supports: supported-supported, unsupported_length: 2000 mm, stroke: 1800 mm, buckling_length: 600 mm,
    bearing_distance: 2000 mm}
  duty: [{share: 100 %, speed: 50 rpm, force: 28000 N}]
cooling:
  open: life
  needs: mounting.min_temperature
  screw: *screw7
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, temperature_rise: -70 K}
  duty: *duty8
  requirements: {life: 10000 h}
dn eichenberger:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: ball, nominal_diameter: 40 mm, root_diameter: 34 mm, lead: 20 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 8000 rpm, method: eichenberger}
  mounting: &mounting8 {supports: fixed-supported, unsupported_length: 600 mm, stroke: 400 mm}
  duty: &duty10 [{share: 100 %, speed: 7000 rpm, force: 300 N}]
dn steinmeyer:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: ball, nominal_diameter: 40 mm, root_diameter: 34 mm, lead: 20 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 8000 rpm, method: steinmeyer}
  mounting: *mounting8
  duty: *duty10
duty inertia:
  open: life
  needs: duty
  screw: &screw8 {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 20 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, speed_limit: 3500 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 500 mm, stroke: 200 mm, orientation: horizontal}
  duty: [{duration: 0.2 s, speed: 1 m/s, force: 300 N}, {duration: 0.2 s, speed: 1 m/s, force: -300 N}, {duration: 1 s,
    speed: 0 m/s, force: 0 N}]
  requirements: {life: 10000 h}
  drive: {moved_mass: 1500 kg}
efficiency against friction:
  open: motor_peak_torque
  needs: screw.efficiency.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, friction_angle: 2 deg, efficiency: 0.95}
  mounting: *mounting7
  duty: *duty8
  requirements: {life: 10000 h}
  drive: {rated_torque: 5 Nm, peak_torque: 5.5 Nm}
film fast:
  open: life
  needs: confirmed.lubrication
  screw: *screw7
  mounting: *mounting7
  duty: [{share: 100 %, speed: 1100 rpm, force: 500 N}]
  requirements: {life: 10000 h}
  lubrication: {lubricant: oil, viscosity: 2 mm²/s}
film slow:
  open: life
  needs: confirmed.lubrication
  screw: *screw7
  mounting: *mounting7
  duty: [{share: 1 %, speed: 600 rpm, force: 3000 N}, {share: 99 %, speed: 0 rpm, force: 0 N}]
  requirements: {life: 10000 h}
  lubrication: {lubricant: oil, viscosity: 2 mm²/s}
mid support:
  fails: critical_speed
  screw: *screw7
  mounting: {supports: fixed-fixed, unsupported_length: 1250 mm, stroke: 1050 mm, bearing_distance: 2450 mm,
    temperature_rise: 0 K}
  duty: [{share: 100 %, speed: 3000 rpm, force: 500 N}]
  requirements: {life: 10000 h}
no nominal flange:
  open: flange_load
  needs: nut.flange
  screw: {type: ball, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN, static_load_rating: 120 kN,
    speed_limit: 3500 rpm}
  mounting: &mounting9 {supports: fixed-supported, unsupported_length: 500 mm, stroke: 300 mm}
  duty: [{share: 100 %, speed: 10 rpm, force: 45000 N}]
no nominal stress:
  open: shaft_stress
  needs: screw.nominal_diameter
  screw: {type: ball, root_diameter: 27.1 mm, lead: 32 mm, dynamic_load_rating: 90 kN, static_load_rating: 200 kN,
    speed_limit: 3500 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 500 mm, stroke: 300 mm, compressed_by: none}
  duty: [{share: 100 %, speed: 10 rpm, force: 95000 N}]
  nut: {flange: none}
no nominal swapped:
  open: life
  needs: screw.dynamic_load_rating.source
  screw: {type: ball, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 62 kN, static_load_rating: 31.5 kN,
    speed_limit: 3500 rpm}
  mounting: *mounting7
  duty: [{share: 100 %, speed: 300 rpm, force: 7000 N}]
  requirements: {life: 10000 h}
overhang:
  open: critical_speed
  needs: mounting.bearing_distance
  screw: &screw9 {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, speed_limit: 3500 rpm, length: 1450 mm}
  mounting: {supports: fixed-free, unsupported_length: 730 mm, stroke: 700 mm}
  duty: &duty11 [{share: 100 %, speed: 1400 rpm, force: 500 N}]
  requirements: {life: 10000 h}
own required viscosity:
  open: life
  needs: lubrication.required_viscosity.source
  screw: *screw6
  mounting: *mounting7
  duty: [{share: 100 %, speed: 30 rpm, force: 3000 N}]
  requirements: {life: 10000 h}
  nut: {ball_return: internal}
  lubrication: {lubricant: oil, viscosity: 12 mm²/s, required_viscosity: 10 mm²/s}
pwg nut no room:
  fails: consistency
  screw: {type: planetary, designation: PWG12x0.72, length: 300 mm}
  mounting: {supports: fixed-supported, unsupported_length: 280 mm, stroke: 280 mm}
  duty: *duty8
  requirements: {life: 10000 h}
pwg short hot:
  open: life
  needs: confirmed.lubrication
  screw: {type: planetary, designation: PWG12x0.72}
  mounting: {supports: fixed-supported, unsupported_length: 280 mm, stroke: 3 mm, operating_temperature: 80 °C}
  duty: *duty8
  requirements: {life: 10000 h}
pwg short travel:
  open: life
  needs: confirmed.lubrication
  screw: {type: planetary, designation: PWG12x0.72}
  mounting: &mounting10 {supports: fixed-supported, unsupported_length: 280 mm, stroke: 150 mm}
  requirements: {life: 10000 h}
  motion: {mass: 5 kg, orientation: horizontal, moves: [{distance: 3 mm, speed: 5 mm/s, ramp_time: 0.05 s, force: 2 kN},
    {distance: -3 mm, speed: 5 mm/s, ramp_time: 0.05 s}]}
pwg sourced preload:
  fails: life
  screw: {type: planetary, designation: PWG12x0.72}
  mounting: *mounting10
  duty: *duty8
  requirements: {life: 10000 h}
  nut: {preload: {value: 8 kN, source: drawing 4711}}
rise over operating:
  open: life
  needs: mounting.min_temperature
  screw: *screw7
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, temperature_rise: 60 K,
    operating_temperature: 40 °C}
  duty: *duty8
  requirements: {life: 10000 h}
roller default efficiency:
  open: motor_rated_torque
  needs: screw.efficiency
  screw: {type: roller, nominal_diameter: 63 mm, root_diameter: 62 mm, lead: 1 mm, dynamic_load_rating: 70 kN,
    static_load_rating: 150 kN, speed_limit: 3500 rpm, designation: RVR 63x1}
  mounting: *mounting7
  duty: *duty8
  requirements: {life: 10000 h}
  drive: {rated_torque: 0.6 Nm, peak_torque: 0.8 Nm}
roller swapped:
  open: life
  needs: screw.dynamic_load_rating.source
  screw: {type: roller, nominal_diameter: 30 mm, root_diameter: 29.2 mm, lead: 5 mm, dynamic_load_rating: 150 kN,
    static_load_rating: 70 kN, speed_limit: 3500 rpm}
  mounting: *mounting7
  duty: [{share: 100 %, speed: 300 rpm, force: 20000 N}]
  requirements: {life: 10000 h}
roller thin oil:
  open: life
  needs: confirmed.lubrication
  screw: &screw10 {type: roller, nominal_diameter: 30 mm, root_diameter: 29.2 mm, lead: 5 mm,
    dynamic_load_rating: 70 kN, static_load_rating: 150 kN, speed_limit: 3500 rpm}
  mounting: *mounting7
  duty: [{share: 100 %, speed: 30 rpm, force: 9000 N}]
  requirements: {life: 10000 h}
  lubrication: {lubricant: oil, viscosity: 12 mm²/s}
shock environment:
  fails: static
  screw: *screw7
  mounting: *mounting9
  duty: [{share: 100 %, speed: 10 rpm, force: 28000 N}]
  lubrication: {environment: strong}
short out and back:
  open: life
  needs: screw.short_stroke_factor
  screw: *screw7
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm}
  duty: [{duration: 0.4 s, speed: 40 mm/s, force: 3 kN}, {duration: 0.4 s, speed: -40 mm/s, force: -3 kN}]
  requirements: {life: 10000 h}
spring stop:
  fails: spring_nut_load
  screw: *screw9
  mounting: *mounting7
  requirements: {life: 10000 h}
  motion: {mass: 200 kg, orientation: horizontal, moves: [{distance: 500 mm, speed: 300 mm/s, ramp_time: 0.3 s},
    {distance: -500 mm, speed: 300 mm/s, ramp_time: 0.3 s}]}
  nut: {design: spring-loaded, preload: 600 N}
  drive: {motor_inertia: 5 kgcm², emergency_stop: {torque: 20 Nm, delay: 0.02 s, distance: 50 mm}}
stated min temperature ignored:
  fails: min_temperature
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, method: steinmeyer, min_temperature: -10 °C}
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, min_temperature: -45 °C}
  duty: *duty8
  requirements: {life: 10000 h}
  nut: {ball_return: internal}
  lubrication: {use: low-temperature}
thk preload:
  open: life
  needs: nut.preload
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, designation: BNFN3210-5RRG0+1400LC3}
  mounting: *mounting7
  duty: *duty9
  requirements: {life: 30000 h}
weight one phase:
  open: life
  needs: duty.2.force.source
  screw: *screw7
  mounting: &mounting11 {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm,
    orientation: vertical}
  duty: [{share: 5 %, speed: 100 rpm, force: 5200 N}, {share: 95 %, speed: 1000 rpm, force: 600 N}]
  requirements: {life: 10000 h}
  drive: {moved_mass: 500 kg, brake_torque: 30 Nm}
bound governing hours:
  fails: requirement.R1.at_least
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, length: 1200 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, speed_limit: 3500 rpm, accuracy_class: P3,
    short_stroke_factor: 1.05}
  nut: *nut3
  mounting: {supports: fixed-supported, unsupported_length: 1050 mm, stroke: 15 mm, bearing_stiffness: 750 N/µm}
  duty: &duty12 [{share: 50 %, speed: 300 rpm, force: 3 kN}, {share: 50 %, speed: 300 rpm, force: -3 kN}]
  requirements: {reliability: 99 %}
  customer_requirements: [{id: R1, text: t, value: life.governing_hours, at_least: 20000 h}]
bound life bearing:
  open: bearing_life
  needs: requirements.life
  screw: &screw11 {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, length: 1200 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, speed_limit: 3500 rpm, accuracy_class: P3}
  nut: *nut3
  mounting: &mounting12 {supports: fixed-supported, unsupported_length: 1050 mm, stroke: 900 mm,
    bearing_stiffness: 750 N/µm}
  duty: *duty12
  bearing: {dynamic_load_rating: 12 kN, static_load_rating: 40 kN, speed_limit: 5000 rpm}
  customer_requirements: &customer_requirements1 [{id: R1, text: t, value: life.hours, at_least: 20000 h}]
bound nut stiffness:
  fails: requirement.R1.at_least
  screw: *screw11
  nut: {design: double, preload: 2 %, stiffness: 620 N/µm, stiffness_preload: 10 %}
  mounting: *mounting12
  duty: *duty12
  customer_requirements: [{id: R1, text: t, value: nut.stiffness, at_least: 600 N/µm}]
bound preload torque:
  fails: requirement.R1.at_most
  screw: *screw11
  nut: {design: double, preload: 7 %, stiffness: 620 N/µm, idle_torque: 150 Ncm}
  mounting: *mounting12
  duty: *duty12
  customer_requirements: [{id: R1, text: t, value: drive.preload_torque, at_most: 80 Ncm}]
bound reliability:
  open: requirement.R2.at_least
  needs: requirements.life
  screw: *screw11
  nut: *nut3
  mounting: *mounting12
  duty: *duty12
  customer_requirements: [{id: R1, text: t, value: mounting.stroke, at_least: 900 mm}, {id: R2, text: t,
    value: requirements.reliability, at_least: 99 %}]
  requirements: {reliability: 99 %}
bound speed not reached:
  fails: requirement.R1.at_least
  screw: *screw11
  nut: *nut3
  mounting: *mounting12
  motion: {mass: 50 kg, orientation: horizontal, moves: [{distance: 40 mm, speed: 1 m/s, acceleration: 1 m/s²,
    dwell: 1 s}, {distance: -40 mm, speed: 1 m/s, acceleration: 1 m/s², dwell: 1 s}]}
  customer_requirements: [{id: R1, text: t, value: motion.moves.1.speed, at_least: 1 m/s}]
counterbalanced play:
  fails: positioning_accuracy
  screw: *screw11
  nut: &nut4 {design: single, stiffness: 620 N/µm, axial_play: 100 µm}
  mounting: {supports: fixed-supported, unsupported_length: 1050 mm, stroke: 900 mm, bearing_stiffness: 750 N/µm,
    orientation: vertical, counterbalance: 981 N}
  duty: [{share: 50 %, speed: 300 rpm, force: 500 N}, {share: 50 %, speed: -300 rpm, force: 500 N}]
  requirements: {positioning_accuracy: 60 µm}
  drive: {moved_mass: 100 kg, brake_torque: 10 Nm}
floating end pretension:
  open: positioning_accuracy
  needs: mounting.pretension.source
  screw: *screw11
  nut: *nut3
  mounting: {supports: fixed-supported, unsupported_length: 1050 mm, stroke: 900 mm, bearing_stiffness: 750 N/µm,
    pretension: 12 kN}
  duty: *duty12
  requirements: {positioning_accuracy: 120 µm}
  acceptance: {compensation: -90 µm}
free end pretension:
  open: positioning_accuracy
  needs: mounting.pretension.source
  screw: *screw11
  nut: *nut3
  mounting: {supports: fixed-free, unsupported_length: 1050 mm, stroke: 900 mm, bearing_stiffness: 750 N/µm,
    pretension: 12 kN}
  duty: *duty12
  requirements: {positioning_accuracy: 120 µm}
  acceptance: {compensation: -90 µm}
horizontal magnitudes:
  open: positioning_accuracy
  needs: duty.2.force.source
  screw: *screw11
  nut: *nut3
  mounting: *mounting12
  duty: [{share: 50 %, speed: 300 rpm, force: 3 kN, load: opposing}, {share: 50 %, speed: -300 rpm, force: 3 kN,
    load: opposing}]
  requirements: {positioning_accuracy: 80 µm}
triangular move:
  fails: positioning_accuracy
  screw: *screw11
  nut: *nut3
  mounting: *mounting12
  requirements: {positioning_accuracy: 50 µm}
  motion: {mass: 50 kg, orientation: horizontal, moves: [{distance: 40 mm, speed: 0.1 m/s, acceleration: 0.2 m/s²,
    force: 8 kN, dwell: 1 s}, {distance: -40 mm, speed: 0.1 m/s, acceleration: 0.2 m/s², force: 8 kN, dwell: 1 s}]}
vertical magnitudes:
  open: positioning_accuracy
  needs: duty.1.force.source
  screw: *screw11
  nut: *nut4
  mounting: {supports: fixed-supported, unsupported_length: 1050 mm, stroke: 900 mm, bearing_stiffness: 750 N/µm,
    orientation: vertical}
  duty: [{name: drill down, share: 50 %, speed: -300 rpm, force: 3 kN, load: opposing}, {name: lift, share: 50 %,
    speed: 300 rpm, force: 520 N, load: opposing}]
  requirements: {positioning_accuracy: 80 µm}
  drive: {moved_mass: 50 kg, brake_torque: 20 Nm}
back ball:
  open: motor_rated_torque
  needs: screw.back_efficiency.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 30 kN, static_load_rating: 60 kN, speed_limit: 4500 rpm, efficiency: 0.9,
    back_efficiency: 0.1}
  mounting: *mounting3
  duty: *duty6
  drive: {rated_torque: 2 Nm}
back efficiency against friction:
  open: motor_rated_torque
  needs: screw.back_efficiency.source
  screw: {type: trapezoidal, designation: Tr 30x6, length: 800 mm, back_efficiency: 0.1}
  nut: {designation: EFM, friction: 0.15}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: *duty6
  drive: {rated_torque: 2 Nm}
back zero steep:
  open: motor_rated_torque
  needs: nut.min_friction
  screw: {type: trapezoidal, designation: Tr 20x16 P4, length: 800 mm, back_efficiency: 0}
  nut: {material: CuSn12, length: 40 mm}
  mounting: {supports: fixed-supported, unsupported_length: 650 mm, stroke: 500 mm, orientation: horizontal}
  lubrication: {lubricant: grease}
  duty: [{duration: 10 s, speed: 60 mm/s, force: 100 N}, {duration: 20 s, speed: 60 mm/s, force: 4 kN, load: aiding}]
  drive: {rated_torque: 0.5 Nm, peak_torque: 20 Nm}
build up no motor:
  fails: coupling_torque
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 30 kN, static_load_rating: 60 kN, speed_limit: 4500 rpm, efficiency: 0.8}
  mounting: *mounting3
  duty: [{duration: 5 s, speed: 100 rpm, force: 1 kN}, {duration: 2 s, speed: 0 rpm, force: 15 kN}]
  drive: {coupling_torque: 24.5 Nm}
guide strong:
  fails: guide_life
  screw: *screw3
  mounting: *mounting3
  motion: {mass: 200 kg, orientation: vertical, centre_of_mass: {z: 200 mm}, moves: [{distance: 600 mm, speed: 0.2 m/s,
    ramp_time: 0.2 s}, {distance: -600 mm, speed: 0.2 m/s, ramp_time: 0.2 s, dwell: 1 s}]}
  guides: {rails: 2, blocks_per_rail: 2, rail_spacing: 120 mm, block_spacing: 80 mm, dynamic_load_rating: 8 kN,
    rating_distance: 50 km, static_load_rating: 10 kN, preload: 2 %}
  drive: {brake_torque: 10 Nm}
  lubrication: {environment: strong}
  requirements: {life: 800 h}
hold share:
  fails: motor_standstill
  screw: *screw3
  mounting: *mounting3
  duty: [{share: 1 %, speed: 100 rpm, force: 1 kN}, {share: 99 %, speed: 0 rpm, force: 5.9 kN}]
  drive: {rated_torque: 10 Nm, peak_torque: 30 Nm}
hold split:
  fails: motor_standstill
  screw: *screw3
  mounting: *mounting3
  duty: [{duration: 1 s, speed: 100 rpm, force: 1 kN}, {duration: 55 s, speed: 0 rpm, force: 5.9 kN}, {duration: 55 s,
    speed: 0 rpm, force: 5.9 kN}]
  drive: {rated_torque: 10 Nm, peak_torque: 30 Nm}
lower low efficiency:
  open: motor_rated_torque
  needs: nut.friction
  screw: {type: trapezoidal, designation: Tr 30x6, length: 800 mm, efficiency: 0.2}
  nut: {designation: EFM}
  mounting: *mounting4
  lubrication: {lubricant: grease}
  duty: *duty6
  drive: {rated_torque: 6 Nm}
peak tenfold:
  open: motor_peak_torque
  needs: drive.peak_torque.source
  screw: *screw3
  mounting: *mounting3
  duty: [{duration: 0.03 s, speed: 100 rpm, force: 15 kN}, {duration: 5 s, speed: 100 rpm, force: 200 N}]
  drive: {rated_torque: 2.4 Nm, peak_torque: 72 Nm}
stop above curve:
  open: emergency_stop
  needs: drive.emergency_stop.torque.source
  screw: *screw3
  mounting: *mounting3
  motion: {mass: 200 kg, orientation: horizontal, moves: [{distance: 600 mm, speed: 0.4 m/s, ramp_time: 0.3 s,
    dwell: 1 s}, {distance: -600 mm, speed: 0.4 m/s, ramp_time: 0.3 s, dwell: 1 s}]}
  drive: {motor_inertia: 2.5 kgcm², curve: [{speed: 0 rpm, continuous: 1.3 Nm, peak: 3 Nm}, {speed: 3000 rpm,
    continuous: 1.1 Nm, peak: 2.5 Nm}], emergency_stop: {torque: 12 Nm, delay: 5 ms, distance: 10 mm}}
stop collar:
  open: pressure
  needs: drive.output_inertia
  screw: {type: trapezoidal, designation: Tr 20x8 P4, length: 600 mm}
  nut: {designation: LRM, friction: 0.1}
  mounting: {supports: fixed-supported, unsupported_length: 500 mm, stroke: 400 mm, collar_diameter: 30 mm,
    collar_friction: 0.15}
  lubrication: {lubricant: grease}
  motion: {mass: 800 kg, orientation: horizontal, moves: [{distance: 400 mm, speed: 60 mm/s, ramp_time: 0.3 s},
    {distance: -400 mm, speed: 60 mm/s, ramp_time: 0.3 s}]}
  drive: {motor_inertia: 3 kgcm², emergency_stop: {torque: 1 Nm, delay: 20 ms, distance: 10 mm}}
stop hanging duty:
  fails: emergency_stop
  screw: *screw3
  mounting: {supports: fixed-supported, unsupported_length: 800 mm, stroke: 650 mm, orientation: vertical}
  duty: [{duration: 10 s, speed: 50 mm/s, force: 5 kN}, {duration: 5 s, speed: 0 rpm, force: 5 kN, load: aiding},
    {duration: 10 s, speed: 50 mm/s, force: 1 kN, load: aiding}]
  drive: {moved_mass: 100 kg, motor_inertia: 10 kgcm², brake_torque: 14 Nm, emergency_stop: {torque: 7 Nm, delay: 30 ms,
    distance: 10 mm}}
stop light move:
  open: stop_speed
  needs: cases
  screw: *screw3
  mounting: {supports: fixed-supported, unsupported_length: 800 mm, stroke: 650 mm, counterbalance: 2500 N}
  motion: {mass: 30 kg, orientation: vertical, moves: [{distance: 600 mm, speed: 0.4 m/s, ramp_time: 0.3 s, dwell: 1 s},
    {distance: -600 mm, speed: 0.1 m/s, ramp_time: 0.3 s, mass: 300 kg, dwell: 1 s}]}
  drive: {motor_inertia: 1 kgcm², max_speed: 4500 rpm, brake_torque: 14 Nm, emergency_stop: {torque: 12 Nm,
    delay: 50 ms, distance: 100 mm}}
stop low efficiency:
  open: pressure
  needs: nut.friction
  screw: {type: trapezoidal, designation: Tr 20x4, length: 600 mm, efficiency: 0.22}
  nut: {designation: EFM}
  mounting: *mounting6
  lubrication: {lubricant: grease}
  motion: *motion2
  drive: {motor_inertia: 4 kgcm², emergency_stop: {torque: 1 Nm, delay: 20 ms, distance: 10 mm}}
austenitic yield:
  open: shaft_stress
  needs: screw.yield_strength
  screw: {type: roller, nominal_diameter: 30 mm, root_diameter: 29.2 mm, lead: 5 mm, dynamic_load_rating: 70 kN,
    static_load_rating: 220 kN, speed_limit: 3500 rpm, material: '1.4404'}
  mounting: &mounting13 {supports: fixed-supported, unsupported_length: 300 mm, stroke: 150 mm, compressed_by: none}
  duty: &duty13 [{share: 100 %, speed: 20 rpm, force: 100000 N}]
back efficiency:
  open: motor_rated_torque
  needs: screw.back_efficiency.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, efficiency: 0.9, back_efficiency: 0.3}
  mounting: *mounting11
  duty: [{share: 100 %, speed: 300 rpm, force: 5 kN, load: {value: aiding, source: pulled by a winch}}]
  drive: {rated_torque: 3 Nm, brake_torque: 30 Nm, peak_torque: 20 Nm}
clamp on pinned:
  open: buckling
  needs: mounting.buckling_supports.source
  screw: *screw7
  mounting: {supports: supported-supported, unsupported_length: 2000 mm, stroke: 1800 mm,
    buckling_supports: fixed-fixed}
  duty: &duty14 [{share: 100 %, speed: 50 rpm, force: 12000 N}]
code preload zero:
  open: life
  needs: nut.preload.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, designation: 1516/10.32.1150.1400 P3P}
  mounting: *mounting7
  duty: *duty9
  requirements: {life: 30000 h}
  nut: {design: single, preload: 0 N}
cold by operating:
  open: shaft_stress
  needs: mounting.temperature_rise
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, min_temperature: -70 °C}
  mounting: {supports: fixed-fixed, unsupported_length: 1250 mm, stroke: 1050 mm, pretension: 10 kN,
    operating_temperature: -60 °C}
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
duty dither:
  open: life
  needs: screw.short_stroke_factor
  screw: *screw7
  mounting: *mounting7
  duty: [{duration: 0.5 s, speed: 40 mm/s, force: 3 kN}, {duration: 0.5 s, speed: -40 mm/s, force: -3 kN},
    {duration: 0.5 s, speed: 40 mm/s, force: 3.2 kN}, {duration: 0.5 s, speed: -40 mm/s, force: -3.2 kN}]
  requirements: {life: 60000 h}
eichenberger no return factor:
  open: speed_limit
  needs: screw.speed_factor.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, method: eichenberger, outer_diameter: 31.5 mm, speed_factor: 198000}
  mounting: *mounting8
  duty: &duty15 [{share: 100 %, speed: 5500 rpm, force: 300 N}]
eichenberger no return limit:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 6200 rpm, method: eichenberger, outer_diameter: 31.5 mm}
  mounting: *mounting8
  duty: *duty15
fall against min:
  fails: consistency
  screw: *screw7
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, temperature_rise: -70 K,
    min_temperature: 10 °C, operating_temperature: 30 °C}
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
  requirements: {life: 10000 h}
free end bearing distance:
  open: critical_speed
  needs: mounting.bearing_distance.source
  screw: *screw9
  mounting: {supports: fixed-free, unsupported_length: 730 mm, stroke: 700 mm, bearing_distance: 730 mm}
  duty: *duty11
hot by min temperature:
  open: buckling
  needs: mounting.temperature_rise
  screw: *screw7
  mounting: {supports: fixed-fixed, unsupported_length: 1250 mm, stroke: 1050 mm, min_temperature: 65 °C}
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
idle:
  open: life
  needs: nut.preload
  screw: *screw7
  mounting: *mounting7
  duty: *duty9
  requirements: {life: 30000 h}
  nut: {idle_torque: 1.2 Nm, preload_friction: 0.2}
mat AL7075:
  open: buckling
  needs: screw.youngs_modulus
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, material: AL7075}
  mounting: &mounting14 {supports: fixed-supported, unsupported_length: 2000 mm, stroke: 1050 mm}
  duty: *duty14
no nominal speed:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: ball, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN,
    speed_limit: 35000 rpm}
  mounting: *mounting8
  duty: &duty16 [{share: 100 %, speed: 11000 rpm, force: 300 N}]
pf:
  open: motor_rated_torque
  needs: nut.preload_friction.source
  screw: *screw7
  mounting: *mounting7
  duty: [{share: 100 %, speed: 300 rpm, force: 300 N}]
  nut: {design: double, preload: 3 kN, preload_friction: 0.01}
  drive: {rated_torque: 0.7 Nm}
pwg inches:
  open: life
  needs: screw.rating_basis.source
  screw: {type: planetary, designation: PWG12x0.72, rating_basis: inches, dynamic_load_rating: 25 kN}
  mounting: *mounting10
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
  requirements: {life: 300000 h}
quick no stroke:
  open: life
  needs: duty
  screw: *screw8
  mounting: {supports: fixed-supported, unsupported_length: 300 mm, orientation: horizontal}
  duty: [{share: 100 %, speed: 3000 rpm, force: 300 N}]
  requirements: {life: 10000 h}
  drive: {moved_mass: 1500 kg}
quick ramp:
  open: life
  needs: duty
  screw: *screw8
  mounting: &mounting15 {supports: fixed-supported, unsupported_length: 300 mm, stroke: 200 mm,
    orientation: horizontal}
  duty: [{share: 100 %, speed: 3000 rpm, force: {from: 200 N, to: 300 N}}]
  requirements: {life: 10000 h}
  drive: {moved_mass: 1500 kg}
roller no film:
  open: lubrication
  needs: confirmed.lubrication
  screw: *screw10
  mounting: *mounting7
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
  lubrication: {lubricant: oil, viscosity: 2 mm²/s, required_viscosity: 100 mm²/s}
signs neg:
  open: buckling
  needs: duty.2.load
  screw: *screw7
  mounting: {supports: fixed-supported, unsupported_length: 2500 mm, stroke: 1050 mm, compressed_by: positive}
  duty: [{share: 50 %, speed: 50 rpm, force: -25 kN}, {share: 50 %, speed: -50 rpm, force: -25 kN}]
signs none:
  open: buckling
  needs: duty.2.load
  screw: *screw7
  mounting: {supports: fixed-supported, unsupported_length: 2500 mm, stroke: 1050 mm, compressed_by: none}
  duty: [{share: 50 %, speed: 50 rpm, force: 25 kN}, {share: 50 %, speed: -50 rpm, force: 25 kN}]
signs one negative:
  open: buckling
  needs: duty.2.load
  screw: *screw7
  mounting: &mounting16 {supports: fixed-supported, unsupported_length: 2500 mm, stroke: 1050 mm,
    compressed_by: negative}
  duty: [{share: 45 %, speed: 50 rpm, force: 25 kN}, {share: 45 %, speed: -50 rpm, force: 25 kN}, {share: 10 %,
    speed: 0 rpm, force: -50 N}]
signs ramp:
  open: buckling
  needs: duty.2.load
  screw: *screw7
  mounting: *mounting16
  duty: [{share: 50 %, speed: 50 rpm, force: {from: 20 kN, to: 25 kN}}, {share: 50 %, speed: -50 rpm,
    force: {from: 20 kN, to: 25 kN}}]
soft modulus yield:
  open: shaft_stress
  needs: screw.yield_strength
  screw: {type: roller, nominal_diameter: 30 mm, root_diameter: 29.2 mm, lead: 5 mm, dynamic_load_rating: 70 kN,
    static_load_rating: 220 kN, speed_limit: 3500 rpm, youngs_modulus: 70 GPa}
  mounting: *mounting13
  duty: *duty13
speed factor 700:
  open: speed_limit
  needs: screw.speed_factor.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_factor: 700000}
  mounting: *mounting8
  duty: *duty16
speed factor bold:
  open: speed_limit
  needs: screw.speed_factor.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_factor: 400000}
  mounting: *mounting8
  duty: *duty16
st cool:
  open: life
  needs: mounting.min_temperature
  screw: *screw6
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, temperature_rise: -100 K}
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
  requirements: {life: 10000 h}
  nut: {ball_return: internal}
  lubrication: {use: food}
steinmeyer no return limit:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 20 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 6200 rpm, method: steinmeyer}
  mounting: *mounting8
  duty: [{share: 100 %, speed: 6000 rpm, force: 300 N}]
thread beyond bearings:
  open: critical_speed
  needs: mounting.bearing_distance.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm, thread_length: 2400 mm, length: 2600 mm}
  mounting: {supports: fixed-supported, unsupported_length: 1250 mm, stroke: 1050 mm, bearing_distance: 1250 mm}
  duty: [{share: 100 %, speed: 2300 rpm, force: 500 N}]
tiny ball:
  open: critical_speed_second_opinion
  needs: screw.ball_diameter.source
  screw: {type: ball, nominal_diameter: 32 mm, lead: 10 mm, dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN,
    method: steinmeyer, ball_diameter: 0.635 mm}
  mounting: *mounting14
  duty: [{share: 100 %, speed: 1080 rpm, force: 500 N}]
  nut: {ball_return: internal}
way back:
  open: buckling
  needs: motion.moves
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 32 mm, dynamic_load_rating: 31.5 kN,
    static_load_rating: 62 kN, speed_limit: 3500 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 2200 mm, stroke: 1050 mm, compressed_by: positive}
  motion: {mass: 300 kg, orientation: horizontal, moves: [{distance: 500 mm, speed: 0.4 m/s, acceleration: 2 m/s²,
    deceleration: 60 m/s²}]}
weight ramp:
  open: life
  needs: duty.2.force.from.source
  screw: *screw7
  mounting: *mounting11
  duty: [{share: 5 %, speed: 100 rpm, force: 5200 N}, {share: 95 %, speed: 1000 rpm, force: {from: 500 N, to: 600 N}}]
  requirements: {life: 10000 h}
  drive: {moved_mass: 500 kg, brake_torque: 30 Nm}
wet:
  open: lubrication
  needs: confirmed.lubrication
  screw: *screw7
  mounting: *mounting7
  duty: [{share: 100 %, speed: 300 rpm, force: 3 kN}]
  lubrication: {environment: wet}
bound speed under compression:
  fails: requirement.R1.at_least
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, lead: 10 mm, length: 2200 mm,
    dynamic_load_rating: 31.5 kN, static_load_rating: 62 kN, speed_limit: 3500 rpm, accuracy_class: P3}
  nut: *nut1
  mounting: {supports: fixed-supported, unsupported_length: 2000 mm, stroke: 900 mm, bearing_stiffness: 750 N/µm}
  duty: [{share: 50 %, speed: 300 rpm, force: 13 kN}, {share: 50 %, speed: -300 rpm, force: -1 kN}]
  customer_requirements: [{id: R1, text: t, value: speed.permissible, at_least: 1000 rpm}]
bound stiffness loose nut:
  open: requirement.R1.at_least
  needs: nut.axial_play.source
  screw: *screw11
  nut: {design: double, preload: 2.2 kN, stiffness: 620 N/µm, axial_play: 30 µm}
  mounting: *mounting12
  duty: &duty17 [{share: 50 %, speed: 300 rpm, force: 3 kN}, {share: 50 %, speed: -300 rpm, force: -3 kN}]
  customer_requirements: [{id: R1, text: t, value: stiffness.total, at_least: 50 N/µm}]
design short useful travel:
  open: positioning_accuracy
  needs: mounting.stroke
  screw: *screw11
  nut: *nut1
  mounting: {supports: fixed-supported, unsupported_length: 1050 mm, bearing_stiffness: 750 N/µm,
    temperature_rise: 8 K}
  duty: *duty17
  acceptance: {useful_travel: 90 mm}
  requirements: {positioning_accuracy: 130 µm}
life bound beside lower life:
  open: bearing_life
  needs: requirements.life
  screw: *screw11
  nut: *nut1
  mounting: *mounting12
  duty: *duty17
  bearing: {dynamic_load_rating: 16 kN, static_load_rating: 40 kN, speed_limit: 5000 rpm, preload: 1 kN}
  requirements: {life: 5000 h}
  customer_requirements: *customer_requirements1
pretension soft bearings:
  fails: positioning_accuracy
  screw: *screw11
  nut: *nut1
  mounting: {supports: fixed-fixed, unsupported_length: 1050 mm, stroke: 900 mm, bearing_stiffness: 750 N/µm,
    pretension: 12 kN, temperature_rise: 8 K}
  duty: *duty17
  acceptance: {compensation: -89 µm}
  requirements: {positioning_accuracy: 75 µm}
runout zero:
  open: t2
  needs: confirmed.readings
  screw: {type: ball, nominal_diameter: 32 mm, lead: 10 mm, length: 1200 mm, accuracy_class: P3}
  nut: {design: double}
  acceptance: {serial: S1, instrument: LI-2, calibration: K-118, inspector: Meier, useful_travel: 900 mm,
    runout: {t2: 0 µm, t3: 0 µm, t4: 0 µm}}
scale requirement passes:
  open: positioning_accuracy
  needs: drive.scale_accuracy
  screw: *screw11
  nut: *nut1
  mounting: *mounting12
  duty: *duty17
  drive: {feedback: linear}
  requirements: {positioning_accuracy: 1 µm}
  customer_requirements: [{id: R1, text: t, value: requirements.positioning_accuracy, at_most: 1 µm}]
both ratings tenfold:
  open: life
  needs: screw.static_load_rating.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 200 kN, static_load_rating: 400 kN, speed_limit: 4000 rpm}
  mounting: &mounting17 {supports: fixed-supported, unsupported_length: 780 mm, stroke: 600 mm}
  duty: [{duration: 5 s, speed: 100 mm/s, force: 6000 N}, {duration: 5 s, speed: 100 mm/s, force: -6000 N}]
  requirements: {life: 10000 h}
diameter against designation:
  open: buckling
  needs: screw.nominal_diameter.source
  screw: {type: planetary, designation: 'PWG15×2,11', length: 800 mm, nominal_diameter: 20 mm}
  mounting: {supports: fixed-supported, unsupported_length: 700 mm, stroke: 150 mm, bearing_kits: true,
    operating_temperature: 55 °C, min_temperature: 10 °C}
  duty: [{name: {de: Zustellen, en: Approach}, duration: 3.5 s, speed: 40 mm/s, force: 250 N}, {name: {de: Nieten,
    en: Riveting}, duration: 1 s, speed: 10 mm/s, force: {from: 1 kN, to: 8.5 kN}}, {name: {de: Rückhub, en: Return},
    duration: 3.75 s, speed: 40 mm/s, force: -300 N}, {name: {de: Teilewechsel, en: Part change}, duration: 4 s,
    speed: 0 mm/s, force: 0 N}]
  drive: {bearing_friction_torque: 0.1 Nm}
  lubrication: &lubrication2 {environment: medium, base_interval: 3000 h, load_correction: 0.95}
  requirements: {life: 20000 h}
stiffness factor overridden:
  open: stiffness
  needs: nut.stiffness.source
  screw: &screw12 {type: roller, designation: RV 310/30.5.R3, nominal_diameter: 30 mm, root_diameter: 29.5 mm,
    dynamic_load_rating: 70 kN, static_load_rating: 150 kN, speed_limit: 4000 rpm, efficiency: 0.85}
  nut: {stiffness_factor: 45, stiffness: 3000 N/um}
  mounting: &mounting18 {supports: fixed-free, unsupported_length: 450 mm, stroke: 250 mm, bearing_stiffness: 1200 N/µm,
    operating_temperature: 45 °C}
  duty: &duty18 [{name: {de: Regeln, en: Modulating}, share: 70 %, speed: 120 rpm, force: 7 kN}, {name: {de: Öffnen,
    en: Opening}, share: 20 %, speed: 600 rpm, force: -5 kN}, {name: {de: Dichtschließen, en: Seating}, share: 10 %,
    speed: 30 rpm, force: {from: 9 kN, to: 32 kN}}]
  lubrication: &lubrication3 {lubricant: oil, viscosity: 120 mm²/s, required_viscosity: 100 mm²/s}
  requirements: {life: 30000 h, stiffness: 225 N/um}
area needs impossible nut:
  fails: consistency
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, thread_length: 850 mm, yield_strength: 400 MPa}
  nut: {material: CuSn12, bearing_area: 13700 mm²}
  mounting: {supports: fixed-supported, unsupported_length: 850 mm, stroke: 750 mm, orientation: vertical}
  duty: [{name: {de: Heben, en: Lifting}, duration: 30 s, speed: 25 mm/s, force: 18 kN}, {name: {de: Entladen,
    en: Unloading}, duration: 120 s, speed: 0 mm/s, force: 9 kN, load: aiding}, {name: {de: Senken, en: Lowering},
    duration: 25 s, speed: 30 mm/s, force: 2.5 kN, load: aiding}]
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 20 Nm, brake_torque: 4 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
left hand nut:
  fails: consistency
  screw: &screw13 {type: trapezoidal, designation: Tr 30x6, length: 1100 mm}
  nut: {designation: EFM Tr 30x6 LH}
  mounting: &mounting19 {supports: fixed-supported, unsupported_length: 950 mm, stroke: 750 mm, orientation: vertical}
  duty: &duty19 [{name: {de: Heben, en: Lifting}, duration: 30 s, speed: 25 mm/s, force: 9 kN}, {name: {de: Entladen,
    en: Unloading}, duration: 120 s, speed: 0 mm/s, force: 9 kN, load: aiding}, {name: {de: Senken, en: Lowering},
    duration: 25 s, speed: 30 mm/s, force: 2.5 kN, load: aiding}]
  drive: &drive2 {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm, brake_torque: 4 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
stop ignores sliding limit:
  fails: stop_speed
  screw: *screw13
  nut: {designation: EFM Tr 30x6, max_sliding_speed: {value: 25 m/min, source: nut data sheet}}
  mounting: *mounting19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm, brake_torque: 4 Nm, motor_inertia: 5 kgcm²,
    emergency_stop: {torque: 4 Nm, delay: 100 ms, distance: 20 mm}}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  motion: {mass: 600 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 25 mm/s, ramp_time: 0.5 s,
    dwell: 5 s}, {distance: -700 mm, speed: 25 mm/s, ramp_time: 0.5 s, dwell: 5 s}]}
ball thin oil:
  open: life
  needs: confirmed.lubrication
  screw: *screw2
  nut: *nut2
  mounting: *mounting2
  duty: &duty20 [{share: 15 %, speed: 24 m/min, force: -1.4 kN}, {share: 30 %, speed: 1.5 m/min, force: 9.5 kN},
    {share: 40 %, speed: 4 m/min, force: 3 kN}, {share: 15 %, speed: 0 m/min, force: 0 N}]
  drive: {bearing_friction_torque: 1.2 Nm}
  lubrication: {lubricant: oil, supply: automatic, viscosity: 68 mm²/s, required_viscosity: 165 mm²/s}
  requirements: {life: 20000 h, stiffness: 250 N/µm}
catalogue temperature raised:
  open: life
  needs: screw.max_temperature.source
  screw: {type: planetary, designation: 'PWG15×2,11', length: 380 mm, max_temperature: 150 °C}
  mounting: {supports: fixed-supported, unsupported_length: 280 mm, stroke: 150 mm, bearing_kits: true,
    operating_temperature: 130 °C, min_temperature: 10 °C}
  duty: [{duration: 1.4 s, speed: 100 mm/s, force: 250 N}, {duration: 1 s, speed: 10 mm/s, force: {from: 1 kN,
    to: 8.5 kN}}, {duration: 1.5 s, speed: 100 mm/s, force: -300 N}, {duration: 4 s, speed: 0 mm/s, force: 0 N}]
  drive: {bearing_friction_torque: 0.1 Nm}
  requirements: {life: 20000 h}
expansion tenth:
  open: positioning_accuracy
  needs: screw.thermal_expansion.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 1450 mm, dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    speed_limit: 3500 rpm, thermal_expansion: 1.15 µm/(m·K), accuracy_class: C3}
  nut: *nut3
  mounting: *mounting1
  duty: &duty21 [{share: 25 %, speed: 2.5 m/min, force: 5.2 kN}, {share: 40 %, speed: 4 m/min, force: -1.8 kN},
    {share: 15 %, speed: 20 m/min, force: 600 N}, {share: 20 %, speed: 0 rpm, force: 0 N}]
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 12000 h, reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm,
    positioning_accuracy: 150 µm}
operating share percent:
  open: life
  needs: requirements.operating_share.source
  screw: *screw1
  nut: *nut3
  mounting: *mounting1
  duty: *duty21
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 100000 h, reliability: 95 %, operating_share: 0.8 %, stiffness: 60 N/µm}
order code diameter:
  open: life
  needs: screw.nominal_diameter.source
  screw: {type: ball, method: steinmeyer, designation: 1516/10.32.1150.1400 P3P, root_diameter: 34 mm,
    ball_diameter: 6 mm, dynamic_load_rating: 46 kN, static_load_rating: 98 kN, material: Cf53,
    nominal_diameter: 40 mm}
  nut: *nut2
  mounting: *mounting2
  duty: *duty20
  drive: {bearing_friction_torque: 1.2 Nm}
  lubrication: *lubrication1
  requirements: {life: 20000 h, stiffness: 250 N/µm}
preload fraction with percent:
  open: life
  needs: nut.preload.source
  screw: *screw1
  nut: {design: double, preload: 0.07 %, stiffness: 620 N/µm}
  mounting: *mounting1
  duty: *duty21
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 22000 h, reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm}
short strokes carry the damage motion:
  open: life
  needs: screw.short_stroke_factor
  screw: {type: roller, nominal_diameter: 30 mm, root_diameter: 29.2 mm, outer_diameter: 30.4 mm, lead: 5 mm,
    length: 520 mm, dynamic_load_rating: 68 kN, static_load_rating: 125 kN, speed_limit: 4000 rpm, efficiency: 0.85,
    back_efficiency: 0.82}
  nut: {design: split, preload: 1.5 kN, flange: none}
  mounting: {supports: fixed-free, unsupported_length: 380 mm, compressed_by: positive, stroke: 200 mm}
  requirements: {life: 6000 h}
  motion: {mass: 35 kg, orientation: horizontal, moves: [{distance: 150 mm, speed: 200 mm/s, ramp_time: 0.1 s},
    {distance: 2 mm, speed: 10 mm/s, ramp_time: 0.02 s, force: 40 kN}, {distance: -2 mm, speed: 10 mm/s,
    ramp_time: 0.02 s, force: 40 kN}, {distance: 2 mm, speed: 10 mm/s, ramp_time: 0.02 s, force: 40 kN},
    {distance: -2 mm, speed: 10 mm/s, ramp_time: 0.02 s, force: 40 kN}, {distance: -150 mm, speed: 200 mm/s,
    ramp_time: 0.1 s, dwell: 5 s}]}
buckling names nut area:
  open: pressure
  needs: nut.bearing_area.source
  screw: *screw13
  nut: {material: CuSn12, bearing_area: 13700 mm2}
  mounting: *mounting19
  duty: [{name: {de: Heben, en: Lifting}, duration: 30 s, speed: 25 mm/s, force: 25 kN}, {name: {de: Entladen,
    en: Unloading}, duration: 120 s, speed: 0 mm/s, force: 9 kN, load: aiding}, {name: {de: Senken, en: Lowering},
    duration: 25 s, speed: 30 mm/s, force: 2.5 kN, load: aiding}]
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 20 Nm, brake_torque: 10 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
greased lock bold min friction:
  open: self_locking
  needs: nut.min_starting_friction.source
  screw: &screw14 {type: trapezoidal, designation: Tr 30x12 P6, length: 1100 mm}
  nut: {material: CuSn12, length: 60 mm, min_starting_friction: 0.3}
  mounting: *mounting19
  duty: *duty19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 20 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
jam needs given key:
  open: pressure
  needs: drive.output_inertia
  screw: *screw13
  nut: {designation: EFM}
  mounting: &mounting20 {supports: fixed-supported, unsupported_length: 950 mm, stroke: 750 mm}
  motion: {mass: 3000 kg, orientation: horizontal, guide_friction: 0.01, moves: [{distance: 600 mm, speed: 35 mm/s,
    ramp_time: 0.5 s}, {distance: -600 mm, speed: 35 mm/s, ramp_time: 0.5 s}]}
  drive: {motor_inertia: 3 kgcm2, peak_torque: 9 Nm, emergency_stop: {torque: 2 Nm, delay: 20 ms, distance: 20 mm}}
  lubrication: {lubricant: grease}
stop sliding speed:
  open: stop_speed
  needs: nut.max_sliding_speed
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm, brake_torque: 4 Nm, emergency_stop: {torque: 4 Nm,
    delay: 200 ms, distance: 60 mm}, moved_mass: 900 kg, motor_inertia: 3 kgcm2}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
duty unsigned short strokes:
  open: life
  needs: screw.short_stroke_factor
  screw: {type: ball, method: generic, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm}
  mounting: *mounting17
  duty: [{duration: 0.04 s, speed: 100 mm/s, force: 2500 N}, {duration: 0.04 s, speed: 100 mm/s, force: -100 N},
    {duration: 0.04 s, speed: 100 mm/s, force: 2500 N}, {duration: 0.04 s, speed: 100 mm/s, force: -100 N},
    {duration: 0.04 s, speed: 100 mm/s, force: 2500 N}, {duration: 0.04 s, speed: 100 mm/s, force: -100 N},
    {duration: 0.04 s, speed: 100 mm/s, force: 2500 N}, {duration: 0.04 s, speed: 100 mm/s, force: -100 N}]
  requirements: {life: 10000 h}
rollvis code on ball:
  open: life
  needs: screw.designation.source
  screw: {type: ball, method: generic, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm, designation: RV 210/25.2.R3}
  mounting: *mounting17
  duty: &duty22 [{duration: 6 s, speed: 100 mm/s, force: 2800 N}, {duration: 6 s, speed: 100 mm/s, force: -500 N},
    {duration: 8 s, speed: 0 rpm, force: 0 N}]
  requirements: {life: 10000 h}
steinmeyer code on roller:
  open: life
  needs: screw.designation.source
  screw: {type: roller, method: rollvis, nominal_diameter: 25 mm, root_diameter: 24.4 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm, designation: 1516/2.25.700.900 P3P}
  mounting: *mounting17
  duty: *duty22
  requirements: {life: 10000 h}
steinmeyer code short thread:
  fails: consistency
  screw: {type: ball, method: generic, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm, designation: 1516/5.25.400.500 P3P}
  mounting: *mounting17
  duty: [{duration: 6 s, speed: 100 mm/s, force: 1500 N}, {duration: 6 s, speed: 100 mm/s, force: -500 N},
    {duration: 8 s, speed: 0 rpm, force: 0 N}]
  requirements: {life: 10000 h}
  nut: {design: double, preload: 2 %}
belt pull too small:
  open: journal_stress
  needs: journal.belt_force.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty19
  drive: *drive2
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  journal: {diameter: 14 mm, belt_force: 1.2 N, overhang: 60 mm}
belt zero with pulley:
  open: journal_stress
  needs: journal.belt_force.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm, brake_torque: 4 Nm, output_inertia: 8 kgcm²}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  journal: {diameter: 14 mm, belt_force: 0 N, overhang: 60 mm}
stop overspeed plastic:
  open: stop_speed
  needs: nut.max_sliding_speed
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, yield_strength: 500 MPa}
  nut: {designation: LKM}
  mounting: *mounting19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm, brake_torque: 4 Nm, motor_inertia: 3 kgcm²,
    emergency_stop: {torque: 4 Nm, delay: 80 ms, distance: 50 mm}}
  lubrication: {lubricant: grease}
  motion: {mass: 1000 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 10 mm/s, ramp_time: 0.3 s,
    dwell: 20 s}, {distance: -700 mm, speed: 10 mm/s, ramp_time: 0.3 s, dwell: 20 s}]}
pretension free end:
  fails: consistency
  screw: *screw12
  nut: {stiffness_factor: 45}
  mounting: {supports: fixed-free, unsupported_length: 450 mm, stroke: 250 mm, bearing_stiffness: 1200 N/µm,
    operating_temperature: 45 °C, pretension: 20 kN}
  duty: &duty23 [{share: 70 %, speed: 120 rpm, force: 7 kN}, {share: 20 %, speed: 600 rpm, force: -5 kN}, {share: 10 %,
    speed: 30 rpm, force: {from: 9 kN, to: 32 kN}}]
  lubrication: *lubrication3
  requirements: {life: 30000 h, stiffness: 180 N/µm}
reliability above 99:
  open: life
  needs: requirements.reliability
  screw: *screw1
  nut: *nut3
  mounting: *mounting1
  duty: *duty21
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 3000 h, reliability: 99.5 %, operating_share: 0.8, stiffness: 60 N/µm}
roller zero preload stiffness:
  open: stiffness
  needs: nut.preload
  screw: *screw12
  nut: {stiffness_factor: 45, preload: 0 N}
  mounting: *mounting18
  duty: *duty23
  lubrication: *lubrication3
  requirements: {life: 30000 h, stiffness: 205 N/µm}
steinmeyer root ignored:
  open: stiffness
  needs: screw.ball_diameter.source
  screw: {type: ball, method: steinmeyer, designation: 1516/10.40.1150.1400 P3P, root_diameter: 32 mm,
    ball_diameter: 6 mm, dynamic_load_rating: 46 kN, static_load_rating: 98 kN, material: Cf53}
  nut: *nut2
  mounting: *mounting2
  duty: *duty20
  drive: {bearing_friction_torque: 1.2 Nm}
  lubrication: *lubrication1
  requirements: {life: 20000 h, stiffness: 270 N/µm}
stroke equals span:
  open: critical_speed
  needs: nut.length
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 2000 mm, dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    speed_limit: 3500 rpm}
  nut: *nut3
  mounting: {supports: fixed-supported, unsupported_length: 1050 mm, stroke: 1050 mm, bearing_stiffness: 750 N/µm,
    temperature_rise: 4 K}
  duty: [{share: 25 %, speed: 2.5 m/min, force: 5.2 kN}, {share: 40 %, speed: 4 m/min, force: -1.8 kN}, {share: 15 %,
    speed: 35 m/min, force: 600 N}, {share: 20 %, speed: 0 rpm, force: 0 N}]
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 8000 h, reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm}
zero preload divide:
  open: stiffness
  needs: nut.preload
  screw: *screw1
  nut: {design: double, preload: 0 N, stiffness: 620 N/µm, stiffness_preload: 10 %}
  mounting: *mounting1
  duty: *duty21
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: *requirements1
acme dynamic rating ignored:
  fails: operating_load
  screw: {type: acme, designation: 1-5 Acme-2G, length: 24 in, yield_strength: 54 ksi, dynamic_load_rating: 500 lbf,
    static_load_rating: 5000 lbf}
  nut: {material: CuSn12, length: 2 in}
  mounting: &mounting21 {supports: fixed-supported, unsupported_length: 20 in, stroke: 16 in, orientation: vertical,
    collar_diameter: 1.5 in, collar_friction: 0.08}
  duty: &duty24 [{name: {de: Heben, en: Raising}, duration: 40 s, speed: 24 in/min, force: 2000 lbf},
    {name: {de: Senken, en: Lowering}, duration: 40 s, speed: 24 in/min, force: 2000 lbf, load: aiding}]
  drive: &drive3 {peak_torque: 400 lbf·in, brake_torque: 120 lbf·in}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
long nut:
  open: pressure
  needs: nut.length.source
  screw: {type: acme, designation: 1-5 Acme-2G, length: 24 in, yield_strength: 100 ksi}
  nut: {material: CuSn7ZnPb, length: 10 in}
  mounting: {supports: fixed-supported, unsupported_length: 17 in, stroke: 6 in, orientation: vertical,
    collar_diameter: 1.5 in, collar_friction: 0.08}
  duty: [{name: {de: Heben, en: Raising}, duration: 40 s, speed: 24 in/min, force: 6000 lbf}, {name: {de: Senken,
    en: Lowering}, duration: 40 s, speed: 24 in/min, force: 2000 lbf, load: aiding}]
  drive: {peak_torque: 200 Nm, brake_torque: 60 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
overhung guide friction:
  open: motor_peak_torque
  needs: motion.guide_drag
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 3.9 Nm, brake_torque: 4 Nm, motor_inertia: 5 kgcm²}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  motion: {mass: 600 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 25 mm/s, ramp_time: 0.3 s,
    dwell: 10 s}, {distance: -700 mm, speed: 25 mm/s, ramp_time: 0.3 s, dwell: 10 s}], centre_of_mass: {z: 600 mm},
    guide_friction: 0.01}
  guides: {rails: 2, blocks_per_rail: 2, rail_spacing: 300 mm, block_spacing: 200 mm, dynamic_load_rating: 60 kN,
    rating_distance: 50 km, static_load_rating: 90 kN}
eichenberger outer diameter:
  open: speed_limit
  needs: screw.outer_diameter.source
  screw: {type: ball, method: eichenberger, nominal_diameter: 25 mm, root_diameter: 21.5 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, outer_diameter: 21.6 mm}
  mounting: {supports: fixed-supported, unsupported_length: 650 mm, stroke: 600 mm}
  duty: [{duration: 0.5 s, speed: 300 mm/s, force: 500 N}, {duration: 0.5 s, speed: -300 mm/s, force: -500 N}]
  requirements: {life: 10000 h}
  nut: {ball_return: tube}
root too thick:
  open: buckling
  needs: screw.root_diameter.source
  screw: {type: ball, method: generic, nominal_diameter: 25 mm, root_diameter: 24 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 3000 rpm}
  mounting: {supports: fixed-free, unsupported_length: 750 mm, stroke: 600 mm}
  duty: [{duration: 60 s, speed: 10 mm/s, force: 7000 N}, {duration: 60 s, speed: -10 mm/s, force: -500 N}]
  requirements: {}
breakaway escapes four times guard:
  open: motor_peak_torque
  needs: drive.peak_torque
  screw: *screw13
  nut: {designation: EFM Tr 30x6, starting_friction: 0.35}
  mounting: *mounting19
  duty: *duty19
  drive: {ratio: 5, efficiency: 0.94, brake_torque: 4 Nm, rated_torque: 2.8 Nm, thermal_time_constant: 20 min}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
flank diameter too small acme:
  open: motor_peak_torque
  needs: screw.flank_diameter.source
  screw: {type: acme, designation: 1-5 Acme-2G, length: 24 in, yield_strength: 54 ksi, flank_diameter: 0.76 in}
  nut: {material: CuSn12, length: 2 in}
  mounting: *mounting21
  duty: *duty24
  drive: {peak_torque: 268 lbf·in, brake_torque: 120 lbf·in}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
flank diameter too small:
  open: sliding_speed
  needs: screw.flank_diameter.source
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, flank_diameter: 23 mm}
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: [{duration: 20 s, speed: 40 mm/s, force: 9 kN}]
  drive: *drive2
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
duty ignores moved mass:
  open: life
  needs: duty
  screw: {type: ball, method: generic, nominal_diameter: 25 mm, root_diameter: 21.5 mm, lead: 5 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 3000 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 750 mm, stroke: 600 mm, orientation: horizontal}
  duty: [{duration: 0.05 s, speed: 100 mm/s, force: 100 N}, {duration: 1 s, speed: 200 mm/s, force: 100 N},
    {duration: 0.05 s, speed: 100 mm/s, force: 100 N}, {duration: 0.05 s, speed: -100 mm/s, force: -100 N},
    {duration: 1 s, speed: -200 mm/s, force: -100 N}, {duration: 0.05 s, speed: -100 mm/s, force: -100 N}]
  requirements: {life: 50000 h}
  drive: {moved_mass: 800 kg}
idle torque implies preload:
  open: life
  needs: nut.preload
  screw: *screw1
  nut: {idle_torque: 1.5 Nm}
  mounting: *mounting1
  duty: *duty1
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 20000 h, reliability: 95 %, operating_share: 0.8}
planetary fretting warning:
  open: life
  needs: confirmed.lubrication
  screw: {type: planetary, designation: 'PWG15×2,11', length: 380 mm}
  mounting: {supports: fixed-supported, unsupported_length: 280 mm, stroke: 8 mm, bearing_kits: true,
    operating_temperature: 55 °C, min_temperature: 10 °C}
  duty: [{duration: 0.8 s, speed: 10 mm/s, force: 3 kN}, {duration: 0.8 s, speed: -10 mm/s, force: 3 kN}]
  drive: {bearing_friction_torque: 0.1 Nm}
  lubrication: *lubrication2
  requirements: {life: 20000 h}
roller stiffness ignores root:
  fails: stiffness
  screw: {type: roller, nominal_diameter: 30 mm, root_diameter: 28.3 mm, dynamic_load_rating: 70 kN,
    static_load_rating: 150 kN, speed_limit: 4000 rpm, efficiency: 0.85, lead: 20 mm}
  nut: {stiffness_factor: 45, design: double}
  mounting: {supports: fixed-supported, unsupported_length: 1000 mm, stroke: 800 mm, bearing_stiffness: 1200 N/µm,
    operating_temperature: 45 °C}
  duty: *duty18
  requirements: {life: 30000 h, stiffness: 95 N/µm}
no orientation:
  open: brake_torque
  needs: motion.orientation
  screw: &screw15 {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 13.5 kN, static_load_rating: 27 kN, speed_limit: 4000 rpm}
  mounting: &mounting22 {supports: fixed-supported, unsupported_length: 780 mm, stroke: 650 mm}
  motion: {mass: 85 kg, moves: [{name: Lift, distance: 600 mm, speed: 0.4 m/s, ramp_time: 0.15 s, dwell: 1 s},
    {name: Lower, distance: -600 mm, speed: 0.4 m/s, ramp_time: 0.15 s, dwell: 3 s}]}
rolled class C0:
  open: positioning_accuracy
  needs: screw.accuracy_class.source
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 1450 mm, dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    speed_limit: 3500 rpm, thread: rolled, accuracy_class: C0}
  nut: *nut3
  mounting: *mounting1
  duty: *duty1
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: {life: 12000 h, reliability: 95 %, operating_share: 0.8, stiffness: 60 N/µm,
    positioning_accuracy: 180 µm}
stop force solid bar inertia:
  open: pressure
  needs: screw.inertia
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting20
  lubrication: {lubricant: grease}
  motion: {mass: 400 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 20 mm/s, ramp_time: 0.5 s,
    dwell: 5 s}, {distance: -700 mm, speed: 20 mm/s, ramp_time: 0.5 s, dwell: 5 s}]}
  drive: {motor_inertia: 1.5 kgcm², peak_torque: 30 Nm, brake_torque: 10 Nm, emergency_stop: {torque: 10 Nm,
    delay: 10 ms, distance: 10 mm}}
guides zero load:
  open: guide_life
  needs: motion.centre_of_mass
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.8 mm, lead: 10 mm, length: 950 mm,
    dynamic_load_rating: 16 kN, static_load_rating: 44 kN, speed_limit: 3600 rpm}
  mounting: *mounting3
  motion: {mass: 90 kg, orientation: vertical, moves: [{distance: 600 mm, speed: 0.4 m/s, ramp_time: 0.2 s, dwell: 1 s},
    {distance: -600 mm, speed: 0.4 m/s, ramp_time: 0.2 s, dwell: 1 s}]}
  drive: {motor_inertia: 2.5 kgcm², rated_torque: 3.2 Nm, peak_torque: 9 Nm, max_speed: 6000 rpm, brake_torque: 4.5 Nm}
  guides: {rails: 2, blocks_per_rail: 2, rail_spacing: 200 mm, block_spacing: 220 mm, dynamic_load_rating: 0.5 kN,
    rating_distance: 50 km, static_load_rating: 0.6 kN}
  requirements: {life: 5000 h}
helix wrong key:
  open: sliding_speed
  needs: nut.max_sliding_speed
  screw: {type: trapezoidal, designation: Tr 20x16 P4, length: 400 mm}
  nut: {material: CuSn12, length: 40 mm, max_sliding_speed: 20 m/min, permissible_pressure: 5 N/mm²}
  mounting: *mounting15
  duty: [{duration: 0.4 s, speed: 350 rpm, force: 3000 N}, {duration: 0.4 s, speed: 350 rpm, force: 3000 N}]
  lubrication: {lubricant: grease}
rating excludes room temperature:
  open: operating_temperature
  needs: mounting.operating_temperature
  screw: {type: ball, method: eichenberger, nominal_diameter: 16 mm, outer_diameter: 15.7 mm, root_diameter: 13 mm,
    lead: 5 mm, length: 620 mm, dynamic_load_rating: 9.7 kN, static_load_rating: 22 kN, thread: rolled,
    max_temperature: 10 °C}
  nut: {ball_return: tube}
  mounting: {supports: fixed-supported, unsupported_length: 520 mm, stroke: 400 mm}
  duty: [{name: {de: Zustellen, en: Approach}, duration: 1.9 s, speed: 200 mm/s, force: 250 N}, {name: {de: Einpressen,
    en: Press in}, duration: 1 s, speed: 20 mm/s, force: {from: 250 N, to: 3200 N}}, {name: {de: Rückhub, en: Return},
    duration: 1.6 s, speed: 250 mm/s, force: -200 N}, {name: {de: Warten, en: Wait}, duration: 2.5 s, speed: 0 mm/s,
    force: 0 N}]
  drive: {bearing_friction_torque: 0.05 Nm}
  requirements: {life: 20000 h, shocks: true}
rating min above room:
  open: min_temperature
  needs: mounting.min_temperature
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 27.1 mm, ball_diameter: 4.762 mm, lead: 10 mm,
    length: 1450 mm, dynamic_load_rating: {value: 31.5 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    static_load_rating: {value: 62 kN, source: {de: erfundenes Datenblatt, en: made-up data sheet}},
    speed_limit: 3500 rpm, min_temperature: 40 °C}
  nut: *nut3
  mounting: *mounting1
  duty: *duty1
  drive: {bearing_friction_torque: 0.25 Nm}
  requirements: *requirements1
roller diameter vs code:
  open: buckling
  needs: screw.nominal_diameter.source
  screw: {type: roller, designation: RV 310/30.5.R3, nominal_diameter: 33 mm, root_diameter: 32.5 mm,
    dynamic_load_rating: 70 kN, static_load_rating: 150 kN, speed_limit: 4000 rpm, efficiency: 0.85}
  nut: {stiffness_factor: 45}
  mounting: {supports: fixed-free, unsupported_length: 800 mm, stroke: 250 mm, bearing_stiffness: 1200 N/µm,
    operating_temperature: 45 °C}
  duty: *duty18
  lubrication: *lubrication3
  requirements: {}
roller rv20 as 23:
  open: buckling
  needs: screw.nominal_diameter.source
  screw: {type: roller, designation: RV 20x5, nominal_diameter: 23 mm, root_diameter: 22.5 mm, outer_diameter: 23.3 mm,
    lead: 5 mm, dynamic_load_rating: 23400 N, static_load_rating: 50.1 kN, speed_limit: 3000 rpm, efficiency: 0.87}
  nut: {design: split, preload: 1484 N, preload_friction: 0.43, stiffness_factor: 42.5}
  mounting: {supports: fixed-supported, unsupported_length: 1000 mm, bearing_stiffness: 850 N/µm}
  duty: [{name: {de: Spitzenlast, en: Peak load}, share: 5 %, speed: 15 rpm, force: 8300 N}, {name: {de: Schruppen,
    en: Roughing}, share: 40 %, speed: 110 rpm, force: 4500 N}, {name: {de: Schlichten, en: Finishing}, share: 50 %,
    speed: 70 rpm, force: 4200 N}, {name: {de: Eilgang, en: Rapid traverse}, share: 5 %, speed: 3000 rpm,
    force: -1150 N}]
  drive: {bearing_friction_torque: 0.2 Nm}
  requirements: {}
duty omits weight:
  open: life
  needs: duty.1.force.source
  screw: &screw16 {type: ball, method: generic, nominal_diameter: 25 mm, root_diameter: 21.9 mm,
    outer_diameter: 24.6 mm, lead: 10 mm, length: 900 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN,
    speed_limit: 4000 rpm}
  mounting: &mounting23 {supports: fixed-supported, unsupported_length: 780 mm, stroke: 650 mm, orientation: vertical}
  duty: [{duration: 1.7 s, speed: 600 rpm, force: 30 N}, {duration: 0.3 s, speed: 600 rpm, force: 3200 N},
    {duration: 2 s, speed: -600 rpm, force: 30 N}, {duration: 2 s, speed: 0 rpm, force: 30 N}]
  requirements: {life: 10000 h}
  drive: {moved_mass: 300 kg, brake_torque: 12 Nm}
duty reversal peak torque:
  open: motor_peak_torque
  needs: motion
  screw: *screw16
  mounting: *mounting22
  duty: [{duration: 0.1 s, speed: 3000 rpm, force: 1000 N}, {duration: 0.1 s, speed: -3000 rpm, force: -1000 N}]
  requirements: {life: 10000 h}
  drive: {rated_torque: 2 Nm, peak_torque: 3.6 Nm, motor_inertia: 10 kgcm², moved_mass: 200 kg}
vertical sign follows travel:
  open: life
  needs: duty.2.force.source
  screw: {type: ball, method: steinmeyer, nominal_diameter: 25 mm, root_diameter: 21.9 mm, outer_diameter: 24.6 mm,
    lead: 10 mm, length: 900 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN, thread: ground}
  mounting: *mounting23
  duty: [{duration: 2 s, speed: 600 rpm, force: 3000 N}, {duration: 2 s, speed: -600 rpm, force: -2900 N}]
  requirements: {life: 12000 h}
  nut: {ball_return: internal, design: double, preload: 1.1 kN}
  drive: {moved_mass: 300 kg, brake_torque: 12 Nm}
acme nut does not fit:
  fails: consistency
  screw: &screw17 {type: acme, designation: 1-5 Acme-2G, length: 24 in, yield_strength: 54 ksi}
  nut: {material: CuSn12, length: 2 in, designation: 3/4-6 Acme LH}
  mounting: *mounting21
  duty: *duty24
  drive: *drive3
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
friction angle ignored:
  open: motor_peak_torque
  needs: nut.friction
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, friction_angle: 15 deg}
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty19
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 7 Nm, brake_torque: 4 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
tr nut other name does not fit:
  fails: consistency
  screw: *screw13
  nut: {designation: Flanschmutter Tr 24x5, material: CuSn12, length: 60 mm}
  mounting: *mounting19
  duty: *duty19
  drive: *drive2
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
aiding both ways:
  open: motor_rated_torque
  needs: duty.1.load.source
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.2 mm, outer_diameter: 25.4 mm, lead: 10 mm,
    length: 900 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 780 mm, stroke: 600 mm, orientation: vertical}
  duty: [{name: Lift, duration: 3 s, speed: 100 mm/s, force: 2 kN, load: aiding}, {name: Lower, duration: 3 s,
    speed: -100 mm/s, force: 2 kN, load: aiding}]
  requirements: {life: 5000 h}
  drive: {moved_mass: 200 kg, motor_inertia: 2 kgcm², rated_torque: 3 Nm, peak_torque: 9 Nm, brake_torque: 6 Nm}
lowering only:
  open: motor_rated_torque
  needs: duty.1.load.source
  screw: *screw13
  nut: {designation: EFM}
  mounting: *mounting19
  duty: [{duration: 30 s, speed: 25 mm/s, force: 9 kN, load: aiding}]
  drive: {rated_torque: 6 Nm, peak_torque: 30 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
nut shorter than pitch:
  open: pressure
  needs: nut.length.source
  screw: *screw13
  nut: {material: CuSn12, length: 5 mm}
  mounting: *mounting19
  duty: [{duration: 10 s, speed: 10 mm/s, force: 1 kN}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
nylon nut as bronze:
  open: sliding_speed
  needs: nut.material.source
  screw: *screw13
  nut: {designation: Nylon nut Tr 30x6, material: CuSn12, length: 60 mm}
  mounting: *mounting19
  duty: &duty25 [{duration: 30 s, speed: 25 mm/s, force: 9 kN}, {duration: 120 s, speed: 0 mm/s, force: 9 kN,
    load: aiding}, {duration: 30 s, speed: -25 mm/s, force: 9 kN, load: aiding}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
planetary double no preload:
  open: life
  needs: nut.preload
  screw: {type: planetary, nominal_diameter: 25 mm, root_diameter: 24 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm, efficiency: 0.8}
  mounting: *mounting17
  duty: [{duration: 3 s, speed: 200 mm/s, force: 1500 N}, {duration: 3 s, speed: -200 mm/s, force: -500 N},
    {duration: 2 s, speed: 0, force: 0}]
  requirements: {life: 60000 h}
  nut: {design: double}
self weight sag:
  open: sag
  needs: requirements.sag
  screw: {type: trapezoidal, designation: Tr 30x6, length: 6000 mm}
  nut: {designation: EFM}
  mounting: {supports: supported-supported, unsupported_length: 5800 mm, stroke: 5600 mm, orientation: horizontal,
    compressed_by: none}
  duty: [{duration: 10 s, speed: 5 mm/s, force: 500 N}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
unsourced starting friction:
  open: self_locking
  needs: nut.min_starting_friction.source
  screw: *screw14
  nut: {material: CuSn12, length: 60 mm, min_starting_friction: 0.15}
  mounting: *mounting19
  duty: *duty25
  drive: {peak_torque: 100 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
aiding default friction:
  open: motor_rated_torque
  needs: screw.back_efficiency
  screw: &screw18 {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, outer_diameter: 24.5 mm, lead: 5 mm,
    length: 600 mm, dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm}
  mounting: *mounting9
  requirements: {life: 5000 h}
  duty: [{duration: 3 s, speed: 100 mm/s, force: 2000 N, load: aiding}, {duration: 3 s, speed: -100 mm/s,
    force: 200 N}]
  drive: {peak_torque: 1.37 Nm, rated_torque: 1 Nm}
back efficiency ignores stated efficiency:
  open: motor_peak_torque
  needs: screw.back_efficiency
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, outer_diameter: 24.5 mm, lead: 5 mm,
    length: 600 mm, dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm, efficiency: 0.95}
  mounting: *mounting9
  requirements: {life: 5000 h}
  duty: [{duration: 3 s, speed: 100 mm/s, force: 2000 N, load: aiding}, {duration: 3 s, speed: 100 mm/s, force: 200 N}]
  drive: {peak_torque: 1.37 Nm}
idle torque vs preload:
  open: life
  needs: nut.preload.source
  screw: *screw18
  mounting: *mounting9
  requirements: {life: 5000 h}
  duty: [{duration: 3 s, speed: 100 mm/s, force: 2000 N}, {duration: 3 s, speed: 100 mm/s, force: -2000 N}]
  nut: {design: double, preload: 200 N, idle_torque: 3 Nm}
nut name cast iron:
  open: sliding_speed
  needs: nut.material.source
  screw: *screw13
  nut: {material: CuSn12, length: 60 mm, designation: cast iron nut Tr 30x6}
  mounting: *mounting19
  duty: &duty26 [{duration: 15 s, speed: 44 mm/s, force: 9 kN}, {duration: 15 s, speed: 44 mm/s, force: 9 kN,
    load: aiding}]
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
nut name gunmetal:
  open: sliding_speed
  needs: nut.material.source
  screw: *screw13
  nut: {material: CuSn12, length: 60 mm, designation: CuSn7ZnPb nut Tr 30x6}
  mounting: *mounting19
  duty: *duty26
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
nut name steel:
  open: sliding_speed
  needs: nut.material.source
  screw: *screw13
  nut: {material: CuSn12, length: 60 mm, designation: steel nut Tr 30x6}
  mounting: *mounting19
  duty: *duty26
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
designation length:
  open: untried
  needs: screw.length.source
  screw: {type: trapezoidal, designation: Tr 30x6x700, length: 1100 mm}
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty19
  drive: *drive2
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
lift without orientation:
  open: brake_torque
  needs: mounting.orientation
  screw: *screw14
  nut: {material: CuSn12, length: 60 mm}
  mounting: *mounting20
  duty: [{name: Lifting, duration: 30 s, speed: 25 mm/s, force: 9 kN}, {name: Lowering, duration: 30 s, speed: 25 mm/s,
    force: 9 kN, load: aiding}]
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm}
  lubrication: {lubricant: grease}
nut designation ignored:
  open: life
  needs: nut.designation.source
  screw: {type: ball, method: steinmeyer, nominal_diameter: 25 mm, root_diameter: 21.9 mm, outer_diameter: 24.6 mm,
    lead: 5 mm, length: 700 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: *mounting8
  duty: [{duration: 2 s, speed: 100 mm/s, force: 1500 N}, {duration: 2 s, speed: -100 mm/s, force: -500 N},
    {duration: 2 s, speed: 0 mm/s, force: 0 N}]
  requirements: {life: 10000 h}
  nut: {ball_return: internal, designation: '1516/10.16.3,5.3'}
ball efficiency one:
  open: motor_rated_torque
  needs: screw.efficiency.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm, efficiency: 1}
  mounting: *mounting17
  duty: [{duration: 2 s, speed: 200 mm/s, force: 1500 N}, {duration: 2 s, speed: -200 mm/s, force: -1500 N},
    {duration: 2 s, speed: 0, force: 0}]
  requirements: {life: 5000 h}
  drive: {rated_torque: 2.0 Nm, peak_torque: 7 Nm}
belt moment in core:
  open: journal_stress
  needs: mounting.supports
  screw: *screw13
  nut: {designation: EFM}
  mounting: &mounting24 {supports: supported-supported, unsupported_length: 950 mm, stroke: 750 mm,
    orientation: vertical}
  duty: &duty27 [{duration: 30 s, speed: 25 mm/s, force: 9 kN}, {duration: 30 s, speed: 25 mm/s, force: 9 kN,
    load: aiding}]
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  journal: {diameter: 30 mm, belt_force: 1.9 kN, overhang: 100 mm}
nut wall:
  fails: consistency
  screw: *screw13
  nut: {material: CuSn12, length: 60 mm, outer_diameter: 31 mm}
  mounting: *mounting19
  duty: [{duration: 30 s, speed: 10 mm/s, force: 17 kN}, {duration: 30 s, speed: 10 mm/s, force: 17 kN, load: aiding}]
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
collar friction slip:
  open: motor_peak_torque
  needs: mounting.collar_friction.source
  screw: *screw17
  nut: {material: CuSn12, length: 2 in}
  mounting: {supports: fixed-supported, unsupported_length: 20 in, stroke: 16 in, orientation: vertical,
    collar_diameter: 1.5 in, collar_friction: 0.08 %}
  duty: *duty24
  drive: {peak_torque: 200 lbf·in, brake_torque: 120 lbf·in}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
dry with oil supply:
  open: self_locking
  needs: lubrication.lubricant.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty19
  lubrication: &lubrication4 {lubricant: dry, supply: automatic, viscosity: 100 mm²/s}
  requirements: {self_locking: dynamic}
  confirmed: {lubrication: TR-17}
lowering stop high friction only:
  open: motor_peak_torque
  needs: nut.min_friction
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  drive: &drive4 {ratio: 5, efficiency: 0.94, peak_torque: 9 Nm, brake_torque: 4 Nm, motor_inertia: 20 kgcm²}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  motion: &motion3 {mass: 900 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 25 mm/s, ramp_time: 1 s,
    dwell: 100 s}, {distance: -700 mm, speed: 30 mm/s, acceleration: 30 mm/s², deceleration: 850 mm/s², dwell: 100 s}]}
lowering stop stated min friction:
  open: motor_peak_torque
  needs: drive.peak_torque
  screw: *screw13
  nut: {min_friction: 0.04, designation: EFM Tr 30x6}
  mounting: *mounting19
  drive: *drive4
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  motion: *motion3
stainless modulus:
  open: buckling
  needs: screw.youngs_modulus
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, material: '1.4301'}
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting24
  duty: [{duration: 30 s, speed: 25 mm/s, force: 12.8 kN}]
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
weightless vertical duty:
  open: life
  needs: duty.3.force.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, outer_diameter: 24.5 mm, lead: 10 mm,
    length: 700 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: &mounting25 {supports: fixed-supported, unsupported_length: 600 mm, stroke: 400 mm, orientation: vertical}
  duty: [{duration: 2 s, speed: 100 mm/s, force: 2000 N}, {duration: 2 s, speed: -100 mm/s, force: -2000 N},
    {duration: 2 s, speed: 0 mm/s, force: 0 N}]
  requirements: {life: 30000 h}
  drive: {motor_inertia: 2 kgcm², rated_torque: 5 Nm, peak_torque: 15 Nm, max_speed: 3000 rpm, moved_mass: 150 kg,
    brake_torque: 8 Nm}
play eats tooth:
  fails: consistency
  screw: *screw13
  nut: {designation: EFM, axial_play: 5 mm}
  mounting: &mounting26 {supports: fixed-supported, unsupported_length: 950 mm, stroke: 750 mm,
    orientation: horizontal}
  duty: *duty27
  lubrication: {lubricant: grease}
vibration static lock:
  open: brake_torque
  needs: drive.brake_torque
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty27
  drive: {peak_torque: 60 Nm}
  lubrication: {lubricant: grease, environment: medium}
  requirements: {self_locking: static}
double nut zero preload zero play:
  open: life
  needs: nut.preload.source
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.2 mm, outer_diameter: 25.4 mm, lead: 10 mm,
    length: 800 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: &mounting27 {supports: fixed-supported, unsupported_length: 700 mm, stroke: 500 mm}
  duty: &duty28 [{duration: 2 s, speed: 200 mm/s, force: 2 kN}, {duration: 2 s, speed: -200 mm/s, force: -1 kN},
    {duration: 2 s, speed: 0 rpm, force: 0 N}]
  requirements: {life: 36000 h}
  nut: {design: double, preload: 0, axial_play: 0 µm}
journal thicker than screw:
  open: journal_stress
  needs: journal.diameter.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: &duty29 [{duration: 30 s, speed: 25 mm/s, force: 9 kN}, {duration: 120 s, speed: 0 mm/s, force: 9 kN,
    load: aiding}, {duration: 30 s, speed: 25 mm/s, force: 9 kN, load: aiding}]
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  journal: {diameter: 40 mm, belt_force: 2 kN, overhang: 60 mm}
operating load omits preload:
  fails: operating_load
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, dynamic_load_rating: 9.5 kN}
  nut: {designation: EFM Tr 30x6, preload: 4 kN}
  mounting: *mounting19
  duty: *duty29
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
operating load omits stop:
  fails: operating_load
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, dynamic_load_rating: 9.2 kN}
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
  motion: {mass: 900 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 25 mm/s, ramp_time: 0.2 s,
    dwell: 5 s}, {distance: -700 mm, speed: 25 mm/s, ramp_time: 0.2 s, dwell: 5 s}]}
  drive: {motor_inertia: 5 kgcm², ratio: 5, efficiency: 0.9, peak_torque: 9 Nm, brake_torque: 4 Nm,
    emergency_stop: {torque: 3 Nm, delay: 50 ms, distance: 10 mm}}
roller zero play:
  open: life
  needs: nut.design
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.2 mm, outer_diameter: 25.4 mm, lead: 10 mm,
    length: 800 mm, dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm,
    designation: RV 25x10 ES}
  mounting: *mounting27
  duty: *duty28
  requirements: {life: 36000 h}
  nut: {axial_play: 0 µm}
rollvis double nut zero preload:
  open: life
  needs: nut.preload.source
  screw: *screw12
  nut: {stiffness_factor: 45, preload: 0 N}
  mounting: *mounting18
  duty: *duty18
  lubrication: *lubrication3
  requirements: {life: 55000 h}
nut area between bearings:
  fails: consistency
  screw: *screw13
  nut: {material: CuSn12, bearing_area: 3800 mm²}
  mounting: {supports: fixed-supported, unsupported_length: 950 mm, stroke: 920 mm, orientation: vertical,
    bearing_distance: 950 mm}
  duty: *duty19
  drive: *drive2
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
fixed fixed friction heat:
  open: buckling
  needs: mounting.temperature_rise
  screw: {type: trapezoidal, designation: Tr 30x6, length: 2200 mm}
  nut: {designation: EFM}
  mounting: {supports: fixed-fixed, unsupported_length: 2000 mm, stroke: 1800 mm, orientation: horizontal}
  duty: [{duration: 60 s, speed: 30 mm/s, force: 4 kN}, {duration: 60 s, speed: -30 mm/s, force: -4 kN}]
  lubrication: {lubricant: grease}
breakaway rated only:
  open: motor_peak_torque
  needs: drive.peak_torque
  screw: *screw13
  nut: {designation: EFM, starting_friction: 0.3}
  mounting: *mounting19
  duty: [{duration: 30 s, speed: 20 mm/s, force: 9 kN}, {duration: 30 s, speed: 20 mm/s, force: 9 kN, load: aiding}]
  drive: {brake_torque: 15 Nm, rated_torque: 26 Nm}
  lubrication: {lubricant: grease}
nut designation rollvis:
  open: life
  needs: nut.design
  duty: [{duration: 2 s, force: 2 kN, speed: 50 mm/s}, {duration: 2 s, force: -2 kN, speed: -50 mm/s}]
  mounting: {stroke: 400 mm, supports: fixed-supported, unsupported_length: 550 mm}
  nut: {designation: RV 310/25.5.R3}
  requirements: {life: 25000 h}
  screw: {dynamic_load_rating: 20 kN, lead: 5 mm, length: 700 mm, nominal_diameter: 25 mm, root_diameter: 24.4 mm,
    speed_limit: 4000 rpm, static_load_rating: 45 kN, type: roller}
preloaded nut with much play:
  fails: consistency
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21 mm, lead: 10 mm, dynamic_load_rating: 22 kN,
    static_load_rating: 46 kN, speed_factor: 100000}
  mounting: {supports: fixed-supported, unsupported_length: 900 mm, stroke: 700 mm}
  duty: [{share: 100 %, speed: 10 m/min, force: 2 kN}]
  requirements: {life: 5000 h}
  nut: {preload: 8 %, axial_play: 0.1 mm}
fixed free overhang:
  open: critical_speed
  needs: mounting.bearing_distance
  screw: {type: trapezoidal, designation: Tr 16x4, length: 780 mm, thread_length: 720 mm}
  nut: {material: CuSn12, length: 50 mm}
  mounting: {supports: fixed-free, unsupported_length: 500 mm, stroke: 400 mm, orientation: vertical}
  duty: [{duration: 30 s, speed: 55 mm/s, force: 100 N}, {duration: 30 s, speed: 55 mm/s, force: 100 N, load: aiding}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
nut of other pwg:
  open: life
  needs: nut.designation.source
  screw: {type: planetary, designation: PWG15, length: 380 mm}
  mounting: *mounting10
  duty: [{duration: 2 s, speed: 50 mm/s, force: 3 kN}, {duration: 2 s, speed: -50 mm/s, force: -3 kN}]
  requirements: {life: 10000 h}
  nut: {designation: PWG09}
collar thermal load dropped:
  open: motor_peak_torque
  needs: drive.bearing_friction_torque.source
  screw: *screw17
  nut: {material: CuSn12, length: 2 in}
  mounting: {supports: fixed-fixed, unsupported_length: 20 in, stroke: 16 in, orientation: vertical,
    collar_diameter: 1.5 in, collar_friction: 0.08, temperature_rise: 25 K}
  duty: *duty24
  drive: {peak_torque: 400 lbf·in, brake_torque: 120 lbf·in, bearing_friction_torque: 0.1 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
friction heat capped bearing:
  open: bearing_static
  needs: mounting.temperature_rise
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: &mounting28 {supports: fixed-fixed, unsupported_length: 950 mm, stroke: 750 mm, orientation: vertical}
  duty: *duty29
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
  bearing: {static_load_rating: 80 kN, speed_limit: 3000 rpm}
friction heat capped:
  open: pressure
  needs: mounting.temperature_rise
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting28
  duty: *duty27
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
static lock low friction:
  open: self_locking
  needs: nut.min_starting_friction
  screw: *screw13
  nut: {designation: EFM Tr 30x6, min_friction: 0.02, starting_friction: 0.15}
  mounting: *mounting19
  duty: *duty29
  drive: {peak_torque: 60 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
dry three start no brake:
  open: brake_torque
  needs: drive.brake_torque
  screw: {type: trapezoidal, designation: Tr 30x18 P6, length: 1100 mm}
  nut: {material: CuSn12, length: 60 mm}
  mounting: *mounting19
  duty: *duty19
  lubrication: {lubricant: dry}
  requirements: {self_locking: static}
  confirmed: {lubrication: Maker letter 12}
planetary efficiency:
  open: motor_rated_torque
  needs: screw.efficiency.source
  screw: {type: planetary, nominal_diameter: 25 mm, root_diameter: 24.4 mm, lead: 5 mm, length: 800 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm, efficiency: 0.99}
  mounting: *mounting4
  duty: [{duration: 4 s, speed: 100 mm/s, force: 2 kN}, {duration: 4 s, speed: -100 mm/s, force: -2 kN}, {duration: 4 s,
    speed: 0 rpm, force: 0 N}]
  drive: {rated_torque: 1.35 Nm, peak_torque: 5 Nm}
  requirements: {life: 10000 h}
model length design:
  fails: consistency
  screw: {type: ball, designation: BNF3210-5RRG2+1200LC3, root_diameter: 26.4 mm, dynamic_load_rating: 47 kN,
    static_load_rating: 112 kN, speed_factor: 70000}
  mounting: {supports: fixed-supported, unsupported_length: 1600 mm, stroke: 1400 mm}
  duty: [{share: 100 %, speed: 5 m/min, force: 3 kN}]
vertical vs 5 degrees:
  open: motor_peak_torque
  needs: motion.orientation.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  drive: {peak_torque: 10 Nm, brake_torque: 2 Nm, motor_inertia: 10 kgcm²}
  lubrication: {lubricant: grease}
  motion: {mass: 900 kg, orientation: 5°, moves: [{distance: 700 mm, speed: 25 mm/s, ramp_time: 0.2 s, dwell: 2 s},
    {distance: -700 mm, speed: 25 mm/s, ramp_time: 0.2 s, dwell: 2 s}]}
unsourced min friction drops brake:
  open: brake_torque
  needs: nut.min_friction.source
  screw: *screw14
  nut: {material: CuSn12, length: 60 mm, min_friction: 0.15}
  mounting: *mounting19
  duty: *duty29
  lubrication: {lubricant: grease}
duty aids both ways:
  open: motor_rated_torque
  needs: duty.1.load.source
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.2 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 780 mm, stroke: 600 mm, orientation: horizontal}
  duty: [{duration: 0.9 s, speed: 200 mm/s, force: 5 kN, load: aiding}, {duration: 1.1 s, speed: 200 mm/s, force: 300 N,
    load: aiding}, {duration: 2 s, speed: -200 mm/s, force: -300 N, load: aiding}, {duration: 2 s, speed: 0, force: 0}]
  requirements: {life: 3000 h}
  drive: {rated_torque: 3 Nm, peak_torque: 8.2 Nm}
duty reversal inertia:
  open: motor_peak_torque
  needs: motion
  screw: &screw19 {type: ball, nominal_diameter: 25 mm, root_diameter: 21.5 mm, lead: 5 mm, length: 700 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: *mounting9
  duty: [{duration: 0.2 s, speed: 300 mm/s, force: 2000 N}, {duration: 0.2 s, speed: -300 mm/s, force: -2000 N}]
  requirements: {life: 1000 h}
  drive: {motor_inertia: 10 kgcm², peak_torque: 3.2 Nm, rated_torque: 2.5 Nm}
fixed free with bearing distance:
  open: buckling
  needs: mounting.buckling_length.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: {supports: fixed-free, unsupported_length: 300 mm, stroke: 750 mm, orientation: vertical,
    bearing_distance: 950 mm}
  duty: &duty30 [{duration: 30 s, speed: 25 mm/s, force: 9 kN}, {duration: 120 s, speed: 0 mm/s, force: 9 kN,
    load: aiding}, {duration: 25 s, speed: 30 mm/s, force: 2.5 kN, load: aiding}]
  drive: *drive2
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
signed move force:
  open: motor_peak_torque
  needs: motion.moves.2.force.source
  screw: *screw19
  mounting: *mounting9
  requirements: {life: 5000 h}
  drive: {motor_inertia: 1 kgcm², peak_torque: 3.2 Nm, rated_torque: 2.5 Nm}
  motion: {mass: 100 kg, orientation: horizontal, moves: [{distance: 200 mm, speed: 100 mm/s, force: 500 N,
    ramp_time: 0.1 s}, {distance: -200 mm, speed: 100 mm/s, force: -3.6 kN, dwell: 8 s, ramp_time: 0.1 s}]}
breakaway safety dropped:
  open: motor_peak_torque
  needs: drive.peak_torque
  drive: {rated_torque: 32 Nm, thermal_time_constant: 20 min, torque_safety: 1.5}
  duty: [{duration: 30 s, force: 9 kN, speed: 25 mm/s}, {duration: 30 s, force: 9 kN, load: aiding, speed: 25 mm/s}]
  lubrication: {lubricant: grease}
  mounting: {orientation: vertical, stroke: 750 mm, supports: fixed-supported, unsupported_length: 950 mm}
  nut: {designation: EFM, starting_friction: 0.3}
  requirements: {self_locking: static}
  screw: {designation: Tr 30x6, length: 1100 mm, type: trapezoidal}
lowering sign vertical:
  open: life
  needs: duty.2.force.source
  screw: &screw20 {type: ball, method: steinmeyer, nominal_diameter: 25 mm, root_diameter: 21.5 mm,
    outer_diameter: 24.5 mm, lead: 5 mm, length: 700 mm, dynamic_load_rating: 20 kN, static_load_rating: 45 kN,
    speed_limit: 3500 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 400 mm, stroke: 300 mm, orientation: vertical}
  duty: &duty31 [{duration: 3 s, speed: 1000 rpm, force: 4 kN, load: opposing, name: Lift}, {duration: 3 s,
    speed: -1000 rpm, force: -4 kN, load: aiding, name: Lower}]
  requirements: {life: 3000 h}
  nut: {design: double, preload: 1.5 kN}
  drive: {brake_torque: 6 Nm}
lowering sign:
  open: life
  needs: duty.2.force.source
  screw: *screw20
  mounting: {supports: fixed-supported, unsupported_length: 400 mm, stroke: 300 mm}
  duty: *duty31
  requirements: {life: 3000 h}
  nut: {design: double, preload: 1.5 kN}
continuous sliding overheats:
  open: friction_heat
  needs: mounting.temperature_rise
  screw: {type: trapezoidal, designation: Tr 30x6, length: 400 mm}
  nut: {designation: EFM}
  mounting: {supports: fixed-supported, unsupported_length: 300 mm}
  duty: [{share: 100 %, speed: 340 rpm, force: 5 kN}]
planetary 5500rpm:
  open: speed_limit
  needs: screw.speed_limit.source
  screw: {type: planetary, nominal_diameter: 25 mm, root_diameter: 24 mm, lead: 5 mm, length: 750 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 6000 rpm, efficiency: 0.8}
  mounting: &mounting29 {supports: fixed-supported, unsupported_length: 600 mm, stroke: 450 mm}
  duty: [{share: 50 %, speed: 5500 rpm, force: 100 N}, {share: 50 %, speed: 5500 rpm, force: -100 N}]
  requirements: {life: 5000 h}
preload 80 percent:
  open: static
  needs: nut.preload.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 5 mm, length: 750 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: *mounting29
  duty: [{share: 50 %, speed: 600 rpm, force: 2000 N}, {share: 50 %, speed: 600 rpm, force: -500 N}]
  requirements: {}
  nut: {design: double, preload: 80 %}
pwg09 span equals max length:
  open: length
  needs: screw.length
  screw: {type: planetary, designation: 'PWG09x0,75'}
  mounting: {supports: fixed-supported, unsupported_length: 900 mm, stroke: 150 mm}
  duty: [{share: 50 %, speed: 200 rpm, force: 100 N}, {share: 50 %, speed: 200 rpm, force: -100 N}]
  requirements: {life: 500 h}
worm 60 no efficiency:
  open: motor_peak_torque
  needs: drive.efficiency
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty27
  drive: {ratio: 60, peak_torque: 0.86 Nm, brake_torque: 1 Nm}
  lubrication: {lubricant: grease}
bronze nut heat:
  open: friction_heat
  needs: mounting.temperature_rise
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, max_temperature: 80 °C}
  nut: {designation: EFM}
  mounting: {supports: fixed-supported, unsupported_length: 950 mm, stroke: 750 mm, orientation: vertical,
    operating_temperature: 60 °C}
  duty: [{duration: 25 s, speed: 30 mm/s, force: 13 kN}, {duration: 25 s, speed: 30 mm/s, force: 13 kN, load: aiding}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
eichenberger speed factor:
  open: speed_limit
  needs: screw.speed_factor.source
  screw: {type: ball, method: eichenberger, lead: 5 mm, root_diameter: 21.9 mm, outer_diameter: 23.8 mm,
    speed_factor: 50000 mm/min, nominal_diameter: 25 mm, length: 700 mm, dynamic_load_rating: 20 kN,
    static_load_rating: 45 kN}
  mounting: &mounting30 {supports: fixed-supported, unsupported_length: 550 mm, stroke: 400 mm}
  duty: [{duration: 2 s, speed: 2090 rpm, force: 1 kN}, {duration: 2 s, speed: 2090 rpm, force: -1 kN}, {duration: 2 s,
    speed: 0 rpm, force: 0 N}]
  requirements: {life: 5000 h}
life no load:
  open: life
  needs: duty
  screw: {type: ball, nominal_diameter: 32 mm, lead: 10 mm, thread_length: 1100 mm, accuracy_class: P3}
  acceptance: {serial: S1, runout: {t2: 5 µm}}
  requirements: {life: 30000 h}
plastic nut heat:
  open: friction_heat
  needs: mounting.temperature_rise
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, max_temperature: 50 °C}
  nut: {material: plastic, length: 60 mm}
  mounting: {supports: fixed-supported, unsupported_length: 950 mm, stroke: 750 mm, orientation: vertical,
    operating_temperature: 40 °C}
  duty: [{duration: 65 s, speed: 11.5 mm/s, force: 17 kN}, {duration: 65 s, speed: 11.5 mm/s, force: 17 kN,
    load: aiding}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
roller impossible lead:
  open: life
  needs: screw.lead.source
  screw: {type: roller, lead: 5 in, root_diameter: 24.4 mm, speed_limit: 4000 rpm, nominal_diameter: 25 mm,
    length: 700 mm, dynamic_load_rating: 20 kN, static_load_rating: 45 kN}
  mounting: *mounting30
  duty: [{duration: 2 s, speed: 500 mm/s, force: 2 kN}, {duration: 2 s, speed: 500 mm/s, force: -1 kN}, {duration: 2 s,
    speed: 0 rpm, force: 0 N}]
  requirements: {life: 20000 h}
inch basis on metric maker:
  open: life
  needs: screw.rating_basis.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm, method: eichenberger,
    outer_diameter: 24.6 mm, rating_basis: inches}
  mounting: *mounting17
  duty: [{duration: 2 s, speed: 1000 rpm, force: 2 kN}, {duration: 2 s, speed: -1000 rpm, force: -2 kN}, {duration: 4 s,
    speed: 0, force: 0}]
  requirements: {life: 30000 h, load_factor: 1.2}
millinewton slip:
  open: life
  needs: duty.1.force.source
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.4 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 50 kN, static_load_rating: 80 kN, speed_limit: 4000 rpm}
  mounting: *mounting17
  duty: [{duration: 1 s, speed: 60 rpm, force: 0.1 mN}, {duration: 1 s, speed: -60 rpm, force: -2 kN}]
  requirements: {life: 5000 h}
split nut stated area:
  open: pressure
  needs: nut.bearing_area.source
  screw: *screw13
  nut: {material: CuSn12, design: split, preload: 500 N, bearing_area: 1370 mm²}
  mounting: *mounting19
  duty: [{duration: 70 s, speed: 10 mm/s, force: 12 kN}, {duration: 120 s, speed: 0 mm/s, force: 12 kN},
    {duration: 70 s, speed: 10 mm/s, force: 12 kN, load: aiding}]
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
braking power diluted by dwell:
  fails: braking_power
  screw: {type: trapezoidal, designation: Tr 20x16 P4, length: 1100 mm}
  nut: {material: CuSn12, length: 60 mm}
  mounting: *mounting19
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm, motor_inertia: 10 kgcm², braking_power: 50 W}
  lubrication: {lubricant: grease}
  motion: {mass: 200 kg, orientation: vertical, moves: [{distance: 700 mm, speed: 100 mm/s, ramp_time: 0.2 s,
    dwell: 20 s}, {distance: -700 mm, speed: 100 mm/s, ramp_time: 0.2 s, dwell: 20 s}]}
zero rise silences friction heat:
  open: friction_heat
  needs: mounting.temperature_rise.source
  screw: *screw13
  nut: {designation: EFM}
  mounting: {supports: fixed-supported, unsupported_length: 950 mm, stroke: 750 mm, orientation: vertical,
    temperature_rise: 0 K}
  duty: [{duration: 20 s, speed: 35 mm/s, force: 13 kN}, {duration: 20 s, speed: 35 mm/s, force: 13 kN}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
dry but lubricated no brake:
  open: brake_torque
  needs: lubrication.lubricant.source
  screw: *screw13
  nut: {designation: LKM}
  mounting: *mounting19
  duty: [{duration: 30 s, speed: 4 mm/s, force: 5 kN}, {duration: 30 s, speed: 4 mm/s, force: 5 kN, load: aiding}]
  drive: {peak_torque: 60 Nm}
  lubrication: *lubrication4
play leaves no tooth:
  open: pressure
  needs: nut.axial_play.source
  screw: {type: acme, designation: 1-5 Acme, length: 1100 mm}
  nut: {material: CuSn12, length: 50 mm, axial_play: 0.1 in}
  mounting: *mounting19
  duty: *duty27
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
customer peak torque ball:
  fails: requirement.R1.at_most
  screw: {type: ball, nominal_diameter: 32 mm, root_diameter: 28 mm, lead: 10 mm, length: 1100 mm,
    static_load_rating: 60 kN, dynamic_load_rating: 30 kN, speed_limit: 3000 rpm, efficiency: 0.9}
  mounting: *mounting20
  drive: {motor_inertia: 10 kgcm², peak_torque: 60 Nm}
  motion: &motion4 {mass: 100 kg, orientation: horizontal, moves: [{distance: 600 mm, speed: 25 mm/s, ramp_time: 0.1 s,
    dwell: 5 s, dwell_force: 12 kN}, {distance: -600 mm, speed: 25 mm/s, ramp_time: 0.1 s, dwell: 100 s}]}
  customer_requirements: [{id: R1, value: drive.peak_torque, at_most: 20 Nm}]
customer peak torque starting friction:
  fails: requirement.R1.at_most
  screw: *screw13
  nut: &nut5 {designation: EFM Tr 30x6, starting_friction: 0.2}
  mounting: *mounting19
  duty: &duty32 [{duration: 30 s, speed: 20 mm/s, force: 9 kN}, {duration: 120 s, speed: 0 mm/s, force: 9 kN},
    {duration: 30 s, speed: 20 mm/s, force: 9 kN, load: aiding}]
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
  customer_requirements: [{id: R1, value: drive.peak_torque, at_most: 30 Nm}]
customer peak torque:
  fails: requirement.R1.at_most
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting20
  drive: {motor_inertia: 10 kgcm², peak_torque: 60 Nm}
  lubrication: {lubricant: grease}
  motion: *motion4
  customer_requirements: [{id: R1, value: drive.peak_torque, at_most: 15 Nm}]
customer screw torque:
  fails: requirement.R1.at_most
  screw: *screw13
  nut: *nut5
  mounting: *mounting19
  duty: *duty32
  drive: {peak_torque: 60 Nm, brake_torque: 20 Nm}
  lubrication: {lubricant: grease}
  customer_requirements: [{id: R1, value: drive.max_screw_torque, at_most: 30 Nm}]
dwell force over dynamic rating:
  fails: operating_load
  screw: {type: trapezoidal, designation: Tr 30x6, length: 1100 mm, dynamic_load_rating: 5 kN}
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting20
  drive: {motor_inertia: 10 kgcm², peak_torque: 60 Nm, rated_torque: 20 Nm}
  lubrication: {lubricant: grease}
  motion: *motion4
eichenberger bold efficiency:
  open: motor_peak_torque
  needs: screw.efficiency.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.5 mm, lead: 5 mm, length: 700 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 3000 rpm, method: eichenberger,
    outer_diameter: 24.6 mm, efficiency: 0.97}
  mounting: *mounting29
  duty: [{duration: 1 s, speed: 20 mm/s, force: 4 kN}, {duration: 1 s, speed: -20 mm/s, force: -300 N}, {duration: 3 s,
    speed: 0, force: 0}]
  requirements: {life: 10000 h}
  nut: {ball_return: tube}
  drive: {rated_torque: 2.5 Nm, peak_torque: 3.35 Nm}
rollvis stiffness factor slip:
  open: stiffness
  needs: nut.stiffness_factor.source
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.2 mm, lead: 5 mm, length: 700 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 3000 rpm}
  mounting: {supports: fixed-supported, unsupported_length: 600 mm, stroke: 450 mm, bearing_stiffness: 1500 N/µm}
  duty: [{duration: 4 s, speed: 100 mm/s, force: 1500 N}, {duration: 4 s, speed: -100 mm/s, force: -500 N},
    {duration: 2 s, speed: 0 mm/s, force: 0 N}]
  requirements: {life: 10000 h, stiffness: 140 N/µm}
  nut: {design: double, stiffness_factor: 425}
heat diluted by idle:
  open: friction_heat
  needs: mounting.temperature_rise
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  lubrication: {lubricant: grease}
  mounting: *mounting26
  duty: [{duration: 30 min, speed: 33 mm/s, force: 13 kN}, {duration: 30 min, speed: -33 mm/s, force: -13 kN},
    {duration: 23 h, speed: 0 mm/s, force: 0 N}]
heat short stroke:
  open: friction_heat
  needs: mounting.temperature_rise
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  lubrication: {lubricant: grease}
  mounting: {supports: fixed-supported, unsupported_length: 950 mm, stroke: 50 mm, orientation: horizontal}
  duty: [{duration: 2 s, speed: 25 mm/s, force: 9 kN}, {duration: 2 s, speed: -25 mm/s, force: -9 kN}]
motor 75000 rpm:
  open: motor_speed
  needs: drive.max_speed
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  lubrication: {lubricant: grease}
  mounting: *mounting19
  duty: *duty29
  drive: {ratio: 300, efficiency: 0.5, rated_torque: 0.5 Nm, peak_torque: 1 Nm, brake_torque: 1 Nm}
collar ignored:
  open: motor_rated_torque
  needs: drive.bearing_friction_torque.source
  screw: *screw15
  mounting: {supports: fixed-supported, unsupported_length: 780 mm, stroke: 650 mm, collar_diameter: 40 mm,
    collar_friction: 0.15}
  motion: {mass: 140 kg, orientation: vertical, guide_drag: 45 N, moves: [{distance: 600 mm, speed: 0.03 m/s,
    ramp_time: 0.2 s, dwell: 1 s}, {distance: -600 mm, speed: 0.03 m/s, ramp_time: 0.2 s, dwell: 1 s}]}
  drive: {bearing_friction_torque: 0.05 Nm, motor_inertia: 2.9 kgcm², rated_torque: 3.5 Nm, peak_torque: 5 Nm,
    max_speed: 3000 rpm, brake_torque: 5 Nm}
guide friction omitted:
  open: motor_peak_torque
  needs: motion.guide_friction
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting20
  drive: {peak_torque: 0.33 Nm, motor_inertia: 1 kgcm²}
  lubrication: {lubricant: grease}
  motion: {mass: 500 kg, orientation: horizontal, moves: [{distance: 600 mm, speed: 25 mm/s, ramp_time: 0.2 s,
    dwell: 60 s}, {distance: -600 mm, speed: 25 mm/s, ramp_time: 0.2 s, dwell: 60 s}]}
inch rating preload:
  open: life
  needs: nut.preload
  screw: {type: ball, nominal_diameter: 40 mm, root_diameter: 34 mm, lead: 50.8 mm, length: 1200 mm,
    dynamic_load_rating: 20 kN, rating_basis: inches, static_load_rating: 80 kN, speed_limit: 2500 rpm}
  nut: {design: double, preload: 10 %}
  mounting: {supports: fixed-supported, unsupported_length: 1000 mm, stroke: 800 mm}
  duty: [{share: 50 %, speed: 300 rpm, force: 500 N}, {share: 50 %, speed: 300 rpm, force: -500 N}]
  requirements: {life: 20000 h}
roller ratings daN:
  open: life
  needs: screw.static_load_rating.source
  screw: {type: roller, nominal_diameter: 25 mm, root_diameter: 24.4 mm, outer_diameter: 25.4 mm, lead: 5 mm,
    length: 700 mm, dynamic_load_rating: 20000 daN, static_load_rating: 45000 daN, speed_limit: 4000 rpm}
  mounting: *mounting8
  duty: [{duration: 4 s, speed: 100 mm/s, force: 4500 N}, {duration: 4 s, speed: -100 mm/s, force: -4500 N}]
  requirements: {life: 5000 h}
short nut by area:
  open: pressure
  needs: nut.bearing_area.source
  screw: *screw17
  nut: {material: CuSn12, bearing_area: 150 mm²}
  mounting: *mounting21
  duty: [{duration: 30 s, speed: 5 mm/s, force: 1 kN}, {duration: 30 s, speed: 5 mm/s, force: 1 kN, load: aiding}]
  drive: *drive3
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
vertical rest zero:
  open: motor_rated_torque
  needs: duty.3.force.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.5 mm, outer_diameter: 24.5 mm, lead: 5 mm,
    length: 700 mm, dynamic_load_rating: 20 kN, static_load_rating: 45 kN, speed_limit: 4000 rpm}
  mounting: *mounting25
  duty: [{duration: 4 s, speed: 100 mm/s, force: 3000 N}, {duration: 4 s, speed: -100 mm/s, force: 2900 N,
    load: aiding}, {duration: 20 s, speed: 0 rpm, force: 0 N}]
  requirements: {life: 5000 h}
  drive: {brake_torque: 5 Nm, rated_torque: 1.6 Nm}
acceleration slip:
  open: life
  needs: motion.moves.1.acceleration.source
  screw: {type: ball, nominal_diameter: 25 mm, root_diameter: 21.9 mm, lead: 10 mm, length: 900 mm,
    dynamic_load_rating: 20 kN, static_load_rating: 40 kN, speed_limit: 4000 rpm}
  mounting: *mounting17
  requirements: {life: 11000 h}
  motion: {mass: 800 kg, orientation: horizontal, guide_friction: 0.01, moves: [{distance: 500 mm, speed: 0.6 m/s,
    acceleration: 10 mm/s²}, {distance: -500 mm, speed: 0.6 m/s, acceleration: 10 mm/s²}]}
acme basic root passes:
  open: buckling
  needs: screw.root_diameter.source
  screw: {type: acme, designation: 1/2-10 Acme-2G, length: 30 in, yield_strength: 54 ksi, root_diameter: 0.4 in}
  nut: {material: CuSn12, length: 1 in}
  mounting: {supports: fixed-supported, unsupported_length: 27 in, stroke: 23 in, orientation: vertical,
    collar_diameter: 1.5 in, collar_friction: 0.08}
  duty: [{duration: 30 s, speed: 12 in/min, force: 490 lbf}]
  drive: *drive3
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
driven nut collar inside screw:
  fails: consistency
  screw: *screw17
  nut: {material: CuSn12, length: 2 in}
  mounting: {supports: fixed-supported, unsupported_length: 20 in, stroke: 16 in, orientation: vertical,
    collar_diameter: 0.75 in, collar_friction: 0.08, rotating: nut}
  duty: *duty24
  drive: {peak_torque: 230 lbf·in, brake_torque: 120 lbf·in, output_inertia: 1 kgcm²}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
bearing friction zero:
  open: motor_peak_torque
  needs: drive.bearing_friction_torque.source
  screw: *screw13
  nut: {designation: EFM Tr 30x6}
  mounting: *mounting19
  duty: *duty30
  drive: {ratio: 5, efficiency: 0.94, peak_torque: 4.7 Nm, brake_torque: 4 Nm, bearing_friction_torque: 0 Nm}
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
preload without design:
  open: pressure
  needs: nut.design
  screw: *screw17
  nut: {material: CuSn12, length: 2 in, preload: 500 lbf}
  mounting: *mounting21
  duty: [{duration: 40 s, speed: 24 in/min, force: 2000 lbf}, {duration: 40 s, speed: 24 in/min, force: 2000 lbf,
    load: aiding}]
  drive: *drive3
  lubrication: {lubricant: grease}
  requirements: {self_locking: static}
