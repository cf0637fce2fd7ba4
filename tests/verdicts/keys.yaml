# For each key that bears on results: an axis of axes.yaml, and a value `to` that changes some value or check on it.
# `with` changes the axis beforehand, and `base` changes a file that it extends.
# The whole axis.
mounting.angular_error: {axis: positioner, to: 0.005°, with: {mounting.error_offset: 150 mm}}
mounting.error_offset: {axis: positioner, to: 150 mm, with: {mounting.angular_error: 0.005°}}
motion.centre_of_mass.x: {axis: whole, to: 90 mm, with: {motion.orientation: horizontal}}
motion.centre_of_mass.y: {axis: whole, to: 90 mm}
motion.centre_of_mass.z: {axis: whole, to: 90 mm}
motion.moves.1.deceleration: {axis: whole, to: 0.5 m/s²}
motion.moves.1.centre_of_mass.x: {axis: whole, to: 90 mm, with: {motion.orientation: horizontal, motion.centre_of_mass: null}}
motion.moves.1.centre_of_mass.y: {axis: whole, to: 90 mm, with: {motion.centre_of_mass: null}}
motion.moves.1.centre_of_mass.z: {axis: whole, to: 90 mm, with: {motion.centre_of_mass: null}}
drive.motor: {axis: whole, to: stepper}
drive.curve.2.speed: {axis: whole, to: 2000 rpm}
drive.curve.2.continuous: {axis: whole, to: 2 Nm}
drive.curve.2.peak: {axis: whole, to: 6 Nm}
drive.torque_safety: {axis: whole, to: 1.2}
drive.brake_safety: {axis: whole, to: 2}
drive.coupling_torque: {axis: whole, to: 20 Nm}
drive.braking_power: {axis: whole, to: 500 W}
drive.emergency_stop.torque: {axis: whole, to: 7 Nm}
drive.emergency_stop.delay: {axis: whole, to: 40 ms}
drive.emergency_stop.distance: {axis: whole, to: 40 mm}
bearing.dynamic_load_rating: {axis: whole, to: 40 kN}
bearing.static_load_rating: {axis: whole, to: 40 kN}
bearing.permissible_load: {axis: whole, to: 5 kN}
bearing.preload: {axis: whole, to: 1 kN}
bearing.arrangement: {axis: whole, to: two-against-two}
bearing.speed_limit: {axis: whole, to: 2000 rpm}
bearing.static_safety: {axis: whole, to: 4}
bearing.max_temperature: {axis: whole, to: 40 °C, with: {mounting.operating_temperature: 50 °C}}
guides.rails: {axis: one block, to: 2, with: {guides.rail_spacing: 200 mm}}
guides.blocks_per_rail: {axis: whole, to: 3}
guides.rail_spacing: {axis: whole, to: 100 mm, with: {motion.orientation: horizontal}}
guides.block_spacing: {axis: whole, to: 100 mm}
guides.dynamic_load_rating: {axis: whole, to: 20 kN}
guides.rating_distance: {axis: whole, to: 100 km}
guides.static_load_rating: {axis: whole, to: 30 kN}
guides.rolling_element: {axis: whole, to: roller}
guides.preload: {axis: whole, to: 8 %}
guides.load_factor: {axis: whole, to: 2.5}
guides.combination_factor: {axis: whole, to: 0.6}
guides.static_safety: {axis: whole, to: 6}
guides.roll_rating: {axis: one block, to: 900 Nm, with: {motion.orientation: horizontal}}
guides.pitch_rating: {axis: one block, to: 900 Nm}
guides.yaw_rating: {axis: one block, to: 900 Nm}
guides.mounting: {axis: whole, to: wall, with: {motion.orientation: horizontal}}
guides.drive_point.y: {axis: whole, to: 60 mm}
guides.drive_point.z: {axis: whole, to: 60 mm}
guides.force_point.y: {axis: whole, to: 60 mm}
guides.force_point.z: {axis: whole, to: 60 mm}
guides.max_temperature: {axis: whole, to: 40 °C, with: {mounting.operating_temperature: 50 °C}}
journal.diameter: {axis: whole, to: 14 mm}
journal.yield_strength: {axis: whole, to: 600 MPa}
journal.belt_force: {axis: whole, to: 600 N}
journal.overhang: {axis: whole, to: 50 mm}
requirements.natural_frequency: {axis: whole, to: 50 Hz}
requirements.sag: {axis: ball, to: 0.2 mm}
requirements.withdrawn.natural_frequency:
  axis: whole
  to: letter 17
  base: {requirements.natural_frequency: 500 Hz}
  with: {requirements.natural_frequency: null}
requirements.withdrawn.sag: {axis: ball, to: letter 17, base: {requirements.sag: 0.01 mm}, with: {requirements.sag: null}}
confirmed.wear_life: {axis: trapezoidal, to: letter 17, with: {requirements.life: 1000 h}}
confirmed.fatigue: {axis: whole, to: calculation 17, with: {journal.belt_force: 1200 N}}
bearing.min_temperature: {axis: whole, to: 0 °C, with: {mounting.min_temperature: -5 °C}}
guides.min_temperature: {axis: whole, to: 0 °C, with: {mounting.min_temperature: -5 °C}}
# The screw.
screw.type: {axis: ball, to: roller}
screw.method: {axis: ball, to: steinmeyer}
screw.designation: {axis: planetary, to: PWG12x2.16}
screw.nominal_diameter: {axis: steinmeyer, to: 30 mm}
screw.root_diameter: {axis: ball, to: 26 mm}
screw.outer_diameter: {axis: eichenberger, to: 30 mm, with: {screw.root_diameter: null}}
screw.lead: {axis: ball, to: 5 mm}
screw.length: {axis: lift, to: 1 m, with: {screw.inertia: null}}
screw.inertia: {axis: lift, to: 9 kgcm²}
screw.dynamic_load_rating: {axis: ball, to: 30 kN}
screw.rating_basis: {axis: ball, to: inches}
screw.static_load_rating: {axis: ball, to: 60 kN}
screw.efficiency: {axis: ball, to: 0.8}
screw.back_efficiency: {axis: lift, to: 0.5}
screw.speed_limit: {axis: ball, to: 2000 rpm}
screw.speed_factor: {axis: ball, to: 50000}
screw.accuracy_class: {axis: positioner, to: P5}
screw.thread: {axis: steinmeyer, to: rolled}
screw.youngs_modulus: {axis: ball, to: 200 GPa}
screw.yield_strength: {axis: ball, to: 500 MPa}
screw.max_temperature: {axis: ball, to: 40 °C, with: {mounting.operating_temperature: 50 °C}}
screw.min_temperature: {axis: ball, to: 0 °C, with: {mounting.min_temperature: -5 °C}}
screw.short_stroke_factor: {axis: ball, to: 2}
screw.ball_diameter: {axis: steinmeyer, to: 6 mm, with: {screw.root_diameter: null}}
screw.material: {axis: ball, to: titanium}
screw.series: {axis: steinmeyer, to: heavy-duty, with: {nut.ball_return: external}}
screw.thread_length: {axis: lift, to: 500 mm}
screw.friction_angle: {axis: steinmeyer, to: 0.5°}
screw.pitch:
  axis: trapezoidal
  to: 2.5 mm
  with: {screw: {type: trapezoidal, nominal_diameter: 24 mm, lead: 5 mm, pitch: 5 mm}, nut: {material: CuSn12}}
screw.starts:
  axis: trapezoidal
  to: 2
  with: {screw: {type: trapezoidal, nominal_diameter: 24 mm, lead: 10 mm}, nut: {material: CuSn12}}
screw.flank_diameter: {axis: trapezoidal, to: 21 mm}
nut.length: {axis: lift, to: 200 mm, with: {screw.thread_length: 700 mm}}
nut.axial_play: {axis: positioner, to: 10 µm}
nut.idle_torque: {axis: ball, to: 2 Nm}
nut.outer_diameter: {axis: part, to: 50 mm, with: {screw.accuracy_class: C3, acceptance.runout.t5: 5 µm}}
nut.flange_load: {axis: ball, to: 10 kN}
nut.design: {axis: positioner, to: single}
nut.preload: {axis: positioner, to: 2 kN}
nut.preload_friction: {axis: roller, to: 0.3, with: {nut.design: split}}
nut.stiffness: {axis: positioner, to: 500 N/µm}
nut.stiffness_preload: {axis: positioner, to: 4 kN}
nut.stiffness_factor: {axis: roller, to: 50}
nut.ball_return: {axis: steinmeyer, to: tube}
nut.flange: {axis: ball, to: standard}
nut.flange_width:
  axis: ball
  to: 30 mm
  with: {nut.flange: standard, screw.nominal_diameter: 125 mm, screw.root_diameter: 110 mm}
nut.flange_bolts:
  axis: ball
  to: M16
  with: {nut.flange: standard, screw.nominal_diameter: 100 mm, screw.root_diameter: 90 mm}
nut.wipers: {axis: steinmeyer, to: felt}
nut.designation: {axis: trapezoidal, to: LKM}
nut.material: {axis: trapezoidal, to: cast-iron}
nut.bearing_area: {axis: trapezoidal, to: 900 mm²}
screw.thread_form:
  axis: trapezoidal
  to: acme
  with: {screw: {type: trapezoidal, nominal_diameter: 24 mm, lead: 5 mm, starts: 1}, nut: {material: CuSn12, length: 40 mm}}
nut.max_sliding_speed: {axis: trapezoidal, to: 20 m/min}
nut.friction: {axis: trapezoidal, to: 0.15}
nut.starting_friction: {axis: trapezoidal, to: 0.2, with: {drive.peak_torque: 50 Nm}}
nut.min_friction: {axis: trapezoidal, to: 0.08}
nut.min_starting_friction: {axis: trapezoidal, to: 0.08}
nut.permissible_pressure: {axis: trapezoidal, to: 8 N/mm2}
mounting.supports: {axis: ball, to: fixed-free}
mounting.unsupported_length: {axis: ball, to: 1 m}
mounting.bearing_distance: {axis: ball, to: 1 m}
mounting.buckling_supports: {axis: ball, to: fixed-free}
mounting.buckling_length: {axis: ball, to: 700 mm}
mounting.compressed_by: {axis: ball, to: none}
mounting.bearing_stiffness: {axis: positioner, to: 500 N/µm}
mounting.stroke: {axis: positioner, to: 500 mm}
mounting.temperature_rise: {axis: ball, to: 5 K}
mounting.pretension: {axis: ball, to: 2 kN}
mounting.operating_temperature: {axis: ball, to: 90 °C}
mounting.min_temperature: {axis: ball, to: -40 °C}
mounting.orientation: {axis: ball, to: vertical}
mounting.counterbalance: {axis: lift, to: 1 kN}
mounting.rotating: {axis: positioner, to: nut, with: {mounting.supports: fixed-fixed}}
mounting.collar_diameter:
  axis: trapezoidal
  to: 50 mm
  with: {mounting.collar_diameter: 40 mm, mounting.collar_friction: 0.1}
mounting.collar_friction:
  axis: trapezoidal
  to: 0.2
  with: {mounting.collar_diameter: 40 mm, mounting.collar_friction: 0.1}
mounting.bearing_kits: {axis: planetary, to: true}
duty.1.share:
  axis: ball
  to: 60.05 %
  with: {duty: [{share: 60 %, speed: 9 rpm, force: 1 kN}, {share: 40 %, speed: 90 rpm, force: 2 kN}]}
duty.1.duration: {axis: positioner, to: 2 s}
duty.1.speed: {axis: ball, to: 500 rpm}
duty.1.force: {axis: ball, to: 4 kN}
duty.1.load: {axis: ball, to: aiding}
motion.mass: {axis: lift, to: 100 kg}
motion.orientation: {axis: lift, to: horizontal}
motion.guide_friction: {axis: lift, to: 0.1, with: {motion.orientation: horizontal}}
motion.guide_drag: {axis: lift, to: 50 N}
motion.moves.1.distance: {axis: lift, to: 500 mm}
motion.moves.1.speed: {axis: lift, to: 300 mm/s}
motion.moves.1.ramp_time: {axis: lift, to: 0.1 s}
motion.moves.1.acceleration:
  axis: lift
  to: 2 m/s²
  with: {motion.moves.1.ramp_time: null, motion.moves.1.acceleration: 1 m/s²}
motion.moves.1.force: {axis: lift, to: 500 N}
motion.moves.1.mass: {axis: lift, to: 250 kg}
motion.moves.1.dwell: {axis: lift, to: 2 s}
motion.moves.2.dwell_force: {axis: lift, to: 500 N}
trace.positive_force: {axis: trace, to: backward}
trace.acceleration_window: {axis: trace, to: 20 ms, with: {trace.file: trace-short-ramp.jump.csv}}
trace.sample_period: {axis: trace, to: 0.2 s, with: {trace.file: untimed.csv, trace.sample_period: 0.1 s}}
trace.speed: {axis: trace, to: 20 mm/s, with: {trace.file: untimed.csv, trace.speed: 10 mm/s}}
trace.speed_of: {axis: trace, to: motor, with: {drive.ratio: 2}}
drive.ratio: {axis: lift, to: 2}
drive.efficiency: {axis: lift, to: 0.8, with: {drive.ratio: 2}}
drive.motor_inertia: {axis: lift, to: 8 kgcm²}
drive.input_inertia: {axis: lift, to: 1 kgcm², with: {drive.ratio: 2}}
drive.output_inertia: {axis: lift, to: 1 kgcm², with: {drive.ratio: 2}}
drive.bearing_friction_torque: {axis: ball, to: 1 Nm}
drive.rated_torque: {axis: ball, to: 5 Nm}
drive.torque_constant:
  axis: trace
  to: 2 Nm/A
  with: {trace.file: torque.csv, trace.columns.torque: "current [A]", drive.torque_constant: 1 Nm/A}
drive.thermal_time_constant: {axis: ball, to: 10 min, with: {drive.rated_torque: 5 Nm}}
drive.peak_torque: {axis: ball, to: 5 Nm}
drive.max_speed: {axis: ball, to: 300 rpm}
drive.brake_torque: {axis: lift, to: 1 Nm}
drive.max_inertia_ratio: {axis: lift, to: 1}
drive.moved_mass: {axis: trace, to: 50 kg}
drive.feedback: {axis: positioner, to: linear}
drive.scale_accuracy: {axis: positioner, to: 5 µm, with: {drive.feedback: linear}}
requirements.life: {axis: ball, to: 1000 h}
requirements.reliability: {axis: ball, to: 99 %}
requirements.operating_share: {axis: ball, to: 0.5}
requirements.load_factor: {axis: ball, to: 1.5}
requirements.static_safety: {axis: ball, to: 5}
requirements.buckling_safety: {axis: ball, to: 5}
requirements.speed_margin: {axis: ball, to: 0.5}
requirements.stiffness: {axis: positioner, to: 500 N/µm}
requirements.positioning_accuracy: {axis: positioner, to: 20 µm}
requirements.shocks: {axis: ball, to: true}
requirements.self_locking: {axis: trapezoidal, to: dynamic}
lubrication.lubricant: {axis: ball, to: dry}
lubrication.supply: {axis: steinmeyer, to: automatic}
lubrication.cooling: {axis: steinmeyer, to: true, with: {lubrication.lubricant: oil, lubrication.supply: circulating}}
lubrication.use: {axis: steinmeyer, to: food, with: {mounting.min_temperature: -70 °C}}
lubrication.viscosity: {axis: ball, to: 68 mm²/s, with: {lubrication.lubricant: oil}}
lubrication.covered: {axis: steinmeyer, to: true, with: {nut.wipers: felt}}
lubrication.base_interval:
  axis: planetary
  to: 4000 h
  with: {lubrication.load_correction: 0.6, mounting.stroke: 190 mm, lubrication.stroke_correction: 0.5}
lubrication.load_correction:
  axis: planetary
  to: 0.6
  with: {lubrication.base_interval: 4000 h, lubrication.stroke_correction: 0.5}
lubrication.stroke_correction:
  axis: planetary
  to: 0.5
  with: {lubrication.base_interval: 4000 h, lubrication.load_correction: 0.6}
lubrication.environment: {axis: planetary, to: low}
lubrication.required_viscosity:
  axis: roller
  to: 33 mm²/s
  with: {lubrication.lubricant: oil, lubrication.viscosity: 68 mm²/s}
acceptance.temperature: {axis: part, to: 22 °C}
acceptance.corrected: {axis: part, to: true, with: {acceptance.temperature: 16 °C}}
acceptance.useful_travel: {axis: part, to: 600 mm}
acceptance.travel_start: {axis: part, to: 100 mm, with: {acceptance.useful_travel: 600 mm}}
acceptance.mean_line: {axis: part, to: end-points}
acceptance.decision_rule: {axis: part, to: simple, with: {acceptance.uncertainty.travel: 20 µm}}
acceptance.uncertainty.travel: {axis: part, to: 20 µm}
acceptance.uncertainty.runout: {axis: part, to: 8 µm, with: {acceptance.runout.t2: 5 µm}}
acceptance.uncertainty.torque:
  axis: part
  to: 0.3 Nm
  with: {acceptance.torque: accept-torque-tight.ok.torque.csv, acceptance.nominal_torque: 1 Nm}
acceptance.waived.e_p: {axis: part, to: waiver 17}
acceptance.waived.v_up: {axis: part, to: waiver 17}
acceptance.waived.v_300p: {axis: part, to: waiver 17}
acceptance.waived.v_2pip: {axis: part, to: waiver 17}
acceptance.waived.reversal: {axis: part, to: waiver 17}
acceptance.waived.torque_variation: {axis: part, to: waiver 17}
acceptance.waived.t2: {axis: part, to: waiver 17}
acceptance.waived.t3: {axis: part, to: waiver 17}
acceptance.waived.t4: {axis: part, to: waiver 17}
acceptance.waived.t5: {axis: part, to: waiver 17}
acceptance.waived.t6: {axis: part, to: waiver 17}
acceptance.waived.straightness: {axis: part, to: waiver 17}
acceptance.waived.total_straightness: {axis: part, to: waiver 17}
acceptance.compensation: {axis: part, to: -10 µm}
acceptance.nominal_torque: {axis: part, to: 1.1 Nm, with: {acceptance.torque: accept-torque-tight.ok.torque.csv}}
acceptance.agreed.reference:
  axis: part
  to: order 17
  with: {acceptance.travel: accept-class-downgrade.travel.csv, acceptance.classes.e_p: P5}
customer_requirements.1.checks.1:
  axis: ball
  to: speed_limit
  with: {customer_requirements: [{id: R, text: Load, checks: [life]}]}
customer_requirements.1.value:
  axis: ball
  to: life.service_hours
  with: {customer_requirements: [{id: R, text: Life, value: life.hours, at_least: 1 h}], requirements.operating_share: 0.5}
customer_requirements.1.at_most:
  axis: ball
  to: 2 h
  with: {customer_requirements: [{id: R, text: Life, value: life.hours, at_least: 1 h}]}
customer_requirements.1.at_least:
  axis: ball
  to: 2 h
  with: {customer_requirements: [{id: R, text: Life, value: life.hours, at_least: 1 h}]}
customer_requirements.1.withdrawn:
  axis: ball
  to: letter 17
  with: {customer_requirements: [{id: R, text: Life, value: life.hours, at_least: 1 h}]}
formulas.1.expression:
  axis: ball
  to: F = C / 4
  with: &own
    formulas: [{id: house.limit, name: Limit, expression: F = C / 5, inputs: {C: 30 kN}, unit: N, source: Rule 1}]
    checks: [{id: house.load, name: Load, value: duty.max_force, at_most: house.limit}]
formulas.1.inputs.C: {axis: ball, to: screw.dynamic_load_rating, with: *own}
formulas.1.unit: {axis: ball, to: kN, with: *own}
formulas.1.withdrawn: {axis: ball, to: letter 17, base: *own, with: {formulas: [{id: house.limit, name: Limit, expression: F = C, inputs: {C: 30 kN}, unit: N, source: Rule 2}], duty: [{duration: 1 s, speed: 400 rpm, force: 7 kN}]}}
checks.1.value: {axis: ball, to: static.permissible_force, with: *own}
checks.1.at_most: {axis: ball, to: 1 kN, with: *own}
checks.1.at_least: {axis: ball, to: 1 kN, with: *own}
checks.1.withdrawn: {axis: ball, to: letter 17, base: *own, with: {checks: [{id: house.load, name: Load, value: duty.max_force, at_most: 9 kN}], duty: [{duration: 1 s, speed: 400 rpm, force: 7 kN}]}}
confirmed.lubrication: {axis: ball, to: letter 17, with: {lubrication.lubricant: dry}}
confirmed.holding: {axis: lift, to: clamp, with: {drive.brake_torque: null}}
confirmed.removal: {axis: whole, to: letter 17, base: {drive.coupling_torque: 2 Nm}, with: {drive.coupling_torque: null}}
screw.thermal_expansion: {axis: ball, to: 17 µm/(m·K), with: {mounting.temperature_rise: 5 K}}
confirmed.readings:
  axis: part
  to: measured again
  with: {acceptance.runout.t2: 0.01 µm, acceptance.agreed: {reference: order 17, t2: 20 µm}}
acceptance.runout.t2:
  axis: part
  to: 9 µm
  with: {acceptance.runout.t2: 5 µm, acceptance.agreed: {reference: order 17, t2: 7 µm}}
acceptance.runout.t3:
  axis: part
  to: 9 µm
  with: {acceptance.runout.t3: 5 µm, acceptance.agreed: {reference: order 17, t3: 7 µm}}
acceptance.runout.t4:
  axis: part
  to: 9 µm
  with: {acceptance.runout.t4: 5 µm, acceptance.agreed: {reference: order 17, t4: 7 µm}}
acceptance.runout.t5:
  axis: part
  to: 9 µm
  with: {acceptance.runout.t5: 5 µm, acceptance.agreed: {reference: order 17, t5: 7 µm}}
acceptance.runout.t6:
  axis: part
  to: 9 µm
  with: {acceptance.runout.t6: 5 µm, acceptance.agreed: {reference: order 17, t6: 7 µm}}
acceptance.runout.straightness:
  axis: part
  to: 9 µm
  with: {acceptance.runout.straightness: 5 µm, acceptance.agreed: {reference: order 17, straightness: 7 µm}}
acceptance.runout.total_straightness:
  axis: part
  to: 9 µm
  with: {acceptance.runout.total_straightness: 5 µm, acceptance.agreed: {reference: order 17, total_straightness: 7 µm}}
acceptance.classes.e_p: {axis: part, to: P1}
acceptance.classes.v_up: {axis: part, to: P1}
acceptance.classes.v_300p: {axis: part, to: P1}
acceptance.classes.v_2pip: {axis: part, to: P1}
acceptance.classes.torque_variation:
  axis: part
  to: P1
  with: {acceptance.torque: accept-torque-tight.ok.torque.csv, acceptance.nominal_torque: 1 Nm}
acceptance.classes.t2: {axis: part, to: P1, with: {acceptance.runout.t2: 5 µm}}
acceptance.classes.t3: {axis: part, to: P1, with: {acceptance.runout.t3: 5 µm}}
acceptance.classes.t4: {axis: part, to: P1, with: {acceptance.runout.t4: 5 µm}}
acceptance.classes.t5: {axis: part, to: P1, with: {acceptance.runout.t5: 5 µm}}
acceptance.classes.t6: {axis: part, to: P1, with: {acceptance.runout.t6: 5 µm}}
acceptance.classes.straightness: {axis: part, to: P1, with: {acceptance.runout.straightness: 5 µm}}
acceptance.classes.total_straightness:
  axis: part
  to: P1
  with: {acceptance.runout.total_straightness: 5 µm, screw.length: 2 m, screw.thread_length: 1.8 m}
acceptance.agreed.e_p: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17}}
acceptance.agreed.v_up: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17}}
acceptance.agreed.v_300p: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17}}
acceptance.agreed.v_2pip: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17}}
acceptance.agreed.t2: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17, acceptance.runout.t2: 5 µm}}
acceptance.agreed.t3: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17, acceptance.runout.t3: 5 µm}}
acceptance.agreed.t4: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17, acceptance.runout.t4: 5 µm}}
acceptance.agreed.t5: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17, acceptance.runout.t5: 5 µm}}
acceptance.agreed.t6: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17, acceptance.runout.t6: 5 µm}}
acceptance.agreed.straightness:
  axis: part
  to: 3 µm
  with: {acceptance.agreed.reference: order 17, acceptance.runout.straightness: 5 µm}
acceptance.agreed.total_straightness:
  axis: part
  to: 3 µm
  with: {acceptance.agreed.reference: order 17, acceptance.runout.total_straightness: 5 µm}
acceptance.agreed.reversal: {axis: part, to: 3 µm, with: {acceptance.agreed.reference: order 17}}
acceptance.agreed.torque_variation:
  axis: part
  to: 5 %
  with: {acceptance.agreed.reference: order 17, acceptance.torque: accept-torque-tight.ok.torque.csv, acceptance.nominal_torque: 1 Nm}
requirements.withdrawn.life:
  axis: ball
  to: letter 17
  base: {requirements.life: 90000 h}
  with: {requirements.life: null}
requirements.withdrawn.reliability:
  axis: ball
  to: letter 17
  base: {requirements.reliability: 99 %, requirements.life: 20000 h}
  with: {requirements.reliability: null}
requirements.withdrawn.operating_share:
  axis: ball
  to: letter 17
  base: {requirements.operating_share: 1, requirements.life: 30000 h}
  with: {requirements.operating_share: 0.5}
requirements.withdrawn.load_factor:
  axis: ball
  to: letter 17
  base: {requirements.load_factor: 2, requirements.life: 20000 h}
  with: {requirements.load_factor: null}
requirements.withdrawn.static_safety:
  axis: ball
  to: letter 17
  base: {requirements.static_safety: 16}
  with: {requirements.static_safety: null}
requirements.withdrawn.buckling_safety:
  axis: planetary
  to: letter 17
  base: {requirements.buckling_safety: 9}
  with: {requirements.buckling_safety: null}
requirements.withdrawn.speed_margin:
  axis: ball
  to: letter 17
  base: {requirements.speed_margin: 0.1, duty.1.speed: 1000 rpm}
  with: {requirements.speed_margin: null}
requirements.withdrawn.stiffness:
  axis: positioner
  to: letter 17
  base: {requirements.stiffness: 900 N/µm}
  with: {requirements.stiffness: null}
requirements.withdrawn.positioning_accuracy:
  axis: positioner
  to: letter 17
  base: {requirements.positioning_accuracy: 10 µm}
  with: {requirements.positioning_accuracy: null}
requirements.withdrawn.shocks:
  axis: ball
  to: letter 17
  base: {requirements.shocks: true, requirements.life: 20000 h}
  with: {requirements.shocks: null}
requirements.withdrawn.self_locking:
  axis: trapezoidal
  to: letter 17
  base: {requirements.self_locking: dynamic}
  with: {requirements.self_locking: null}
screw.tensile_strength: {axis: qualified, to: 900 MPa}
journal.tensile_strength: {axis: qualified, to: 500 MPa, with: {journal: {diameter: 20 mm, yield_strength: 400 MPa}}}
qualification.standard: {axis: qualified, to: WS 12, with: {qualification.factors: {source: WS, life: 2}}}
qualification.vehicle: {axis: qualified, to: crewed}
qualification.basis: {axis: qualified, to: test}
qualification.hazard: {axis: qualified, to: critical}
qualification.design_factor: {axis: qualified, to: 1.2}
qualification.local_factor: {axis: qualified, to: 1.2}
qualification.friction_measured: {axis: qualified, to: true}
qualification.available_torque: {axis: qualified, to: 20 Nm}
qualification.derating: {axis: qualified, to: 50 %, with: {drive.peak_torque: 40 Nm}}
qualification.cycles.ground: {axis: qualified, to: 30}
qualification.cycles.orbit: {axis: qualified, to: 300}
qualification.cycles.revolutions: {axis: qualified, to: 9 rev}
qualification.resistances.1.force: {axis: qualified, to: 9 N, with: {qualification.resistances: [{kind: spring, force: 5 N}]}}
qualification.resistances.1.kind: {axis: qualified, to: friction, with: {qualification.resistances: [{kind: spring, torque: 1 Nm}]}}
qualification.resistances.1.torque: {axis: qualified, to: 2 Nm, with: {qualification.resistances: [{kind: spring, torque: 1 Nm}]}}
qualification.resistances.1.at: {axis: qualified, to: screw, with: {qualification.resistances: [{kind: spring, torque: 1 Nm}], drive.ratio: 2}}
qualification.resistances.1.measured: {axis: qualified, to: true, with: {qualification.resistances: [{kind: spring, torque: 1 Nm}]}}
qualification.holding.torque: {axis: qualified, to: 60 Nm, with: {qualification.holding.torque: 50 Nm}}
qualification.holding.kind: {axis: qualified, to: spring, with: {qualification.holding.torque: 50 Nm}}
qualification.holding.measured: {axis: qualified, to: true, with: {qualification.holding.torque: 50 Nm}}
qualification.factors.motorization: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.holding: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.life: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.fatigue: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.yield: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.ultimate: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.buckling: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.contact: {axis: qualified, to: {value: 5, source: WS}}
qualification.factors.shoulder: {axis: qualified, to: {value: 5, source: WS}, with: {journal.diameter: 20 mm}}
qualification.factors.dynamic: {axis: lift, to: {value: 5, source: WS}, with: {qualification.vehicle: satellite}}
qualification.factors.inertia: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: inertia, torque: 1 Nm}]}}
qualification.factors.measured.inertia: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: inertia, torque: 1 Nm, measured: true}]}}
qualification.factors.spring: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: spring, torque: 1 Nm}]}}
qualification.factors.measured.spring: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: spring, torque: 1 Nm, measured: true}]}}
qualification.factors.magnetic: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: magnetic, torque: 1 Nm}]}}
qualification.factors.measured.magnetic: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: magnetic, torque: 1 Nm, measured: true}]}}
qualification.factors.friction: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: friction, torque: 1 Nm}]}}
qualification.factors.measured.friction: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: friction, torque: 1 Nm, measured: true}]}}
qualification.factors.hysteresis: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: hysteresis, torque: 1 Nm}]}}
qualification.factors.measured.hysteresis: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: hysteresis, torque: 1 Nm, measured: true}]}}
qualification.factors.other: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: other, torque: 1 Nm}]}}
qualification.factors.measured.other: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: other, torque: 1 Nm, measured: true}]}}
qualification.factors.adhesion: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: adhesion, torque: 1 Nm}]}}
qualification.factors.measured.adhesion: {axis: qualified, to: {value: 5, source: WS}, with: {qualification.resistances: [{kind: adhesion, torque: 1 Nm, measured: true}]}}
customer_requirements.1.compliance: {axis: ball, to: "no", with: {customer_requirements: [{id: R, text: Mass}]}}
requirements.withdrawn.qualification:
  {axis: qualified, to: CR-1, base: {qualification.available_torque: 10 Nm}, with: {qualification: null}}
