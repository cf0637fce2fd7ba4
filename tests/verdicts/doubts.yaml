# On the sound `axis`, the changes `with` leave `check` open, and it `needs` these keys.
# With the changes under `passes` the whole axis passes, and with those under `fails` that check fails.
# The ball screw's life is (42/5)³ · 10⁶ / (60 · 400) = 24,696 h.
shocks:
  axis: ball
  with: {requirements.shocks: true, requirements.life: 20000 h}
  check: life
  needs: [requirements.load_factor]
  passes: {requirements.load_factor: 1.05}
  fails: {requirements.load_factor: 1.2}
shocks on a sliding nut:
  axis: trapezoidal
  with: {requirements.shocks: true, duty.1.force: 8 kN}
  check: pressure
  needs: [nut.permissible_pressure]
  passes: {nut.permissible_pressure: 10 N/mm2}
  fails: {nut.permissible_pressure: 5 N/mm2}
load factor on a sliding nut:
  axis: trapezoidal
  with: {requirements.load_factor: 3}
  check: pressure
  needs: [nut.permissible_pressure]
  passes: {nut.permissible_pressure: 5 N/mm2}
short stroke:
  axis: roller
  with: {mounting.stroke: 29 mm, requirements.life: 10000 h}
  check: life
  needs: [screw.short_stroke_factor]
  passes: {screw.short_stroke_factor: 1.3}
  fails: {screw.short_stroke_factor: 1.4}
heat:
  axis: eichenberger
  with: {mounting.operating_temperature: 120 °C, requirements.life: 1000 h}
  check: life
  needs: [screw.max_temperature]
  passes: {screw.max_temperature: 120 °C}
cold:
  axis: roller
  with: {mounting.min_temperature: -40 °C}
  check: min_temperature
  needs: [screw.min_temperature]
  passes: {screw.min_temperature: -40 °C}
  fails: {screw.min_temperature: -30 °C}
warm plastic nut:
  axis: trapezoidal
  with: {nut.designation: LKM, duty.1.force: 500 N, duty.1.speed: 100 rpm, mounting.operating_temperature: 50 °C}
  check: pressure
  needs: [screw.max_temperature]
  passes: {screw.max_temperature: 60 °C}
heat from the rise alone:
  axis: ball
  with: {mounting.temperature_rise: 55 K}
  check: operating_temperature
  needs: [mounting.operating_temperature]
  passes: {mounting.operating_temperature: 65 °C}
own warmth between fixed bearings: # 5 K add 6.9 kN to 3 kN, and 6.8 kN are permitted.
  axis: ball
  with: {mounting.supports: fixed-fixed, mounting.unsupported_length: 4 m, duty.1.force: 3 kN, duty.1.speed: 50 rpm}
  check: buckling
  needs: [mounting.temperature_rise]
  passes: {mounting.temperature_rise: 1 K}
  fails: {mounting.temperature_rise: 5 K}
growth to a stated temperature:
  axis: positioner
  with: {mounting.operating_temperature: 40 °C}
  check: positioning_accuracy
  needs: [mounting.temperature_rise]
  passes: {mounting.temperature_rise: 2 K}
  fails: {mounting.temperature_rise: 20 K}
shrinking to a stated temperature:
  axis: positioner
  with: {mounting.min_temperature: 0 °C}
  check: positioning_accuracy
  needs: [mounting.temperature_rise]
  passes: {mounting.temperature_rise: -2 K}
  fails: {mounting.temperature_rise: -20 K}
dry ball screw:
  axis: ball
  with: {lubrication.lubricant: dry}
  check: lubrication
  needs: [confirmed.lubrication]
  passes: &confirmed {confirmed.lubrication: letter 17}
dry bronze nut:
  axis: trapezoidal
  with: {lubrication.lubricant: dry}
  check: sliding_speed
  needs: [confirmed.lubrication]
  passes: *confirmed
coolant in the nut:
  axis: ball
  with: {lubrication.environment: wet, requirements.life: 1000 h}
  check: life
  needs: [confirmed.lubrication]
  passes: *confirmed
  fails: {<<: *confirmed, requirements.life: 30000 h}
no film:
  axis: ball
  with: {lubrication.lubricant: oil, lubrication.viscosity: 2 mm²/s}
  check: lubrication
  needs: [confirmed.lubrication]
  passes: *confirmed
thin oil:
  axis: roller
  with:
    lubrication: {lubricant: oil, viscosity: 30 mm²/s, required_viscosity: 33 mm²/s}
    requirements.life: 1000 h
  check: life
  needs: [confirmed.lubrication]
  passes: *confirmed
oil in place of grease:
  axis: planetary
  with: {lubrication.lubricant: oil, requirements.life: 1000 h}
  check: life
  needs: [confirmed.lubrication]
  passes: *confirmed
no grease fits:
  axis: steinmeyer
  with: {lubrication.use: food, mounting.min_temperature: -70 °C}
  check: lubrication
  needs: [confirmed.lubrication]
  passes: *confirmed
hanging load:
  axis: lift
  with: {drive.brake_torque: null}
  check: brake_torque
  needs: [drive.brake_torque]
  passes: {confirmed.holding: clamp on the guide}
  fails: {drive.brake_torque: 3 Nm}
unknown rotor:
  axis: lift
  with: {drive.motor_inertia: null, drive.peak_torque: 5 Nm}
  check: motor_peak_torque
  needs: [drive.motor_inertia]
  passes: {drive.motor_inertia: 5 kgcm²}
  fails: {drive.motor_inertia: 50 kgcm²}
moves that do not return: # A way back about doubles the revolutions in each hour.
  axis: lift
  with:
    motion.moves: [&up {distance: 600 mm, speed: 200 mm/s, ramp_time: 0.2 s, dwell: 30 s}]
    requirements: {life: 1000000 h, load_factor: 1}
  check: life
  needs: [motion.moves]
  passes: {motion.moves: [*up, {<<: *up, distance: -600 mm}]}
  fails: {motion.moves: [*up, {<<: *up, distance: -600 mm, dwell: null}]}
unknown time constant:
  axis: ball
  with:
    duty: [{duration: 60 s, speed: 400 rpm, force: 5 kN}, {duration: 240 s, speed: 0 rpm, force: 0 N}]
    drive.rated_torque: 5 Nm
  check: motor_temperature
  needs: [drive.thermal_time_constant]
  passes: {drive.thermal_time_constant: 30 min}
  fails: {drive.thermal_time_constant: 1 min}
overload of unknown duration:
  axis: ball
  with:
    duty: [{share: 20 %, speed: 400 rpm, force: 5 kN}, {share: 80 %, speed: 0 rpm, force: 0 N}]
    drive: {rated_torque: 5 Nm, thermal_time_constant: 10 min}
  check: motor_temperature
  needs: [duty.1.duration]
  passes: {duty.1.share: null, duty.2.share: null, duty.1.duration: 2 s, duty.2.duration: 8 s}
  fails: {duty.1.share: null, duty.2.share: null, duty.1.duration: 2 h, duty.2.duration: 8 h}
unknown root:
  axis: steinmeyer
  with: {screw.root_diameter: null, mounting.unsupported_length: 2 m, duty.1.speed: 1000 rpm, duty.1.force: 1 kN}
  check: loaded_critical_speed
  needs: [screw.root_diameter]
  passes: {screw.root_diameter: 28 mm}
rolled root:
  axis: trapezoidal
  with:
    screw.designation: Tr 24x3
    nut: {material: CuSn12, bearing_area: 2000 mm²}
    mounting.unsupported_length: 2 m
    duty.1.speed: 10 rpm
    duty.1.force: 4.3 kN
  check: buckling
  needs: [screw.root_diameter]
  passes: {screw.root_diameter: 20.5 mm}
not steel:
  axis: ball
  with: {screw.material: EN AW-7075}
  check: buckling
  needs: [screw.youngs_modulus, screw.yield_strength]
  passes: {screw.youngs_modulus: 71 GPa, screw.yield_strength: 400 MPa}
soft steel:
  axis: trapezoidal
  with: {nut: {material: CuSn12, bearing_area: 3000 mm²}, mounting.unsupported_length: 150 mm, duty.1.force: 25 kN,
    mounting.temperature_rise: {value: 20 K, source: test 4}}
  check: shaft_stress
  needs: [screw.yield_strength]
  passes: {screw.yield_strength: 400 MPa}
  fails: {screw.yield_strength: 200 MPa}
buckling length below the stroke:
  axis: ball
  with:
    mounting: {supports: fixed-supported, unsupported_length: 3.6 m, stroke: 3.5 m, buckling_length: 500 mm}
    duty.1.speed: 10 rpm
  check: buckling
  needs: [mounting.buckling_length.source]
  passes: {mounting.buckling_length.source: it pushes only near the bearing}
screw far longer than its span:
  axis: ball
  with: {screw.length: 4 m}
  check: critical_speed
  needs: [mounting.bearing_distance]
  passes: {mounting.bearing_distance: 3.8 m}
speed limit above the catalogue's:
  axis: steinmeyer
  with: {nut: null, screw.speed_limit: 9000 rpm, mounting.unsupported_length: 400 mm, duty.1.speed: 8000 rpm}
  check: speed_limit
  needs: [screw.speed_limit.source]
  passes: {screw.speed_limit.source: data sheet}
speed factor above the catalogue's:
  axis: eichenberger
  with: {screw.speed_factor: 150000, duty.1.speed: 3500 rpm, mounting.unsupported_length: 600 mm}
  check: speed_limit
  needs: [screw.speed_factor.source]
  passes: {screw.speed_factor.source: data sheet}
bold permissible pressure:
  axis: trapezoidal
  with: {nut.permissible_pressure: 15 N/mm2, duty.1.force: 12 kN}
  check: pressure
  needs: [nut.permissible_pressure.source]
  passes: {nut.permissible_pressure.source: data sheet}
optimistic friction:
  axis: trapezoidal
  with: {nut.friction: 0.04, drive.rated_torque: 7 Nm}
  check: motor_rated_torque
  needs: [nut.friction.source]
  passes: {nut.friction.source: test report}
rating against the designation:
  axis: planetary
  with: {screw.static_load_rating: 30 kN, requirements.static_safety: 12}
  check: static
  needs: [screw.static_load_rating.source]
  passes: {screw.static_load_rating.source: data sheet}
slip of a unit:
  axis: ball
  with: {screw.static_load_rating: 7500 kN}
  check: static
  needs: [screw.static_load_rating.source]
  passes: {screw.static_load_rating.source: data sheet}
  fails: {screw.static_load_rating: 7500 N}
ceramic balls:
  axis: steinmeyer
  with: {screw.designation: 1416/10.32.1000.1200 KP3, nut: null, screw.thread: null}
  check: static
  needs: [screw.dynamic_load_rating.source, screw.static_load_rating.source]
  passes: {screw.dynamic_load_rating.source: offer, screw.static_load_rating.source: offer}
order code under another method:
  axis: ball
  with: {screw.designation: 1416/10.32.1000.1200 P3P, requirements.life: 1000 h}
  check: life
  needs: [nut.design]
  passes: {nut.design: single}
unreadable roller code:
  axis: roller
  with: {screw.designation: RV special, requirements.life: 1000 h}
  check: life
  needs: [nut.design]
  passes: {nut.design: single}
bearing kits:
  axis: planetary
  with: {duty.1.force: 5.5 kN, requirements.static_safety: 2, mounting.unsupported_length: 120 mm}
  check: load_limit
  needs: [mounting.bearing_kits]
  passes: {mounting.bearing_kits: false}
  fails: {mounting.bearing_kits: true}
collar that the method does not know:
  axis: ball
  with: {mounting.collar_diameter: 40 mm, mounting.collar_friction: 0.1, drive.rated_torque: 30 Nm}
  check: motor_rated_torque
  needs: [drive.bearing_friction_torque]
  passes: &no_collar {drive.bearing_friction_torque: 10 Nm, mounting.collar_diameter: null, mounting.collar_friction: null}
  fails: {<<: *no_collar, drive.bearing_friction_torque: 25 Nm}
second sliding nut:
  axis: trapezoidal
  with: {nut.design: double, duty.1.force: 8 kN}
  check: pressure
  needs: [nut.preload]
  passes: {nut.preload: 1 kN}
  fails: {nut.preload: 4 kN}
steep thread:
  axis: trapezoidal
  with: {duty.1.speed: 444 rpm}
  check: sliding_speed
  needs: [nut.permissible_pressure]
  passes: {nut.permissible_pressure: 8 N/mm2}
unknown stiffness:
  axis: positioner
  with: {nut.stiffness: null, requirements.positioning_accuracy: 60 µm}
  check: positioning_accuracy
  needs: [nut.stiffness]
  passes: {nut.stiffness: 800 N/µm}
  fails: {nut.stiffness: 130 N/µm}
unknown play:
  axis: positioner
  with: {nut.design: single, nut.preload: null, requirements.positioning_accuracy: 70 µm}
  check: positioning_accuracy
  needs: [nut.axial_play]
  passes: {nut.axial_play: 10 µm}
  fails: {nut.axial_play: 20 µm}
two unknowns together:
  axis: ball
  with: {requirements.shocks: true, mounting.stroke: 20 mm, requirements.life: 150 h}
  check: life
  needs: [requirements.load_factor, screw.short_stroke_factor]
  passes: {requirements.load_factor: 1.2, screw.short_stroke_factor: 3}
  fails: {requirements.load_factor: 1.2, screw.short_stroke_factor: 5}
nothing measured:
  axis: ball
  with: {screw.accuracy_class: P3, acceptance: {serial: "21", useful_travel: 900 mm}}
  check: acceptance
  needs: [acceptance.travel]
  passes: {acceptance.travel: accept-cold.travel.csv, screw.lead: 20 mm}
unknown start of the useful travel:
  axis: part
  with: {acceptance.travel: accept-useful-travel-short.travel.csv, acceptance.useful_travel: 300 mm}
  check: e_p
  needs: [acceptance.travel_start]
  passes: {acceptance.travel_start: 0 mm}
  fails: {acceptance.travel_start: 600 mm}
runout too good to be true:
  axis: part
  with: {acceptance.runout.t2: 0.01 µm, acceptance.agreed: {reference: order 17, t2: 20 µm}}
  check: t2
  needs: [confirmed.readings]
  passes: {confirmed.readings: measured again}
idle torque without a target:
  axis: part
  with: {acceptance.torque: accept-torque-tight.ok.torque.csv}
  check: torque_variation
  needs: [acceptance.nominal_torque]
  passes: {acceptance.nominal_torque: 1 Nm}
  fails: {acceptance.nominal_torque: 0.5 Nm}
# 8.84 N·m at the screw; 4.42 at the motor, and 4.91 with the losses of a gear.
losses of a gear:
  axis: ball
  with: {drive.ratio: 2, drive.rated_torque: 4.6 Nm}
  check: motor_rated_torque
  needs: [drive.efficiency]
  passes: {drive.efficiency: 0.98}
  fails: {drive.efficiency: 0.95}
thread far longer than the span:
  axis: ball
  with: {screw.thread_length: 3000 mm, duty.1.speed: 1000 rpm, duty.1.force: 1 kN}
  check: critical_speed
  needs: [mounting.bearing_distance]
  passes: {mounting.bearing_distance: 3100 mm}
short column without a stroke:
  axis: ball
  with: {mounting.unsupported_length: 3500 mm, mounting.buckling_length: 300 mm, duty.1.speed: 50 rpm}
  check: buckling
  needs: [mounting.stroke]
  passes: {mounting.stroke: 200 mm}
# 32 · 1200 · 30 / (π · 16³) = 90 N/mm², above a quarter of 300.
rotating bending of the journal:
  axis: whole
  with: {journal.belt_force: 1200 N, requirements.life: 1000 h}
  check: journal_stress
  needs: [confirmed.fatigue]
  passes: {confirmed.fatigue: calculation 17}
an own bound that only the sign meets:
  axis: ball
  with: {duty.1.force: -5 kN, checks: [{id: house.load, name: Load, value: duty.1.force, at_most: 4 kN}]}
  check: house.load
  needs: [checks.1.at_least]
  passes: {checks.1.at_least: -6 kN}
reading within the uncertainty of its limit: # P3 permits 11 µm.
  axis: part
  with: {acceptance.runout.t2: 10 µm, acceptance.uncertainty.runout: 2 µm}
  check: t2
  needs: [acceptance.uncertainty.runout]
  passes: {acceptance.uncertainty.runout: 1 µm}
  fails: {acceptance.runout.t2: 11.5 µm}
guarded rule without an uncertainty:
  axis: part
  with: {acceptance.decision_rule: guarded}
  check: e_p
  needs: [acceptance.uncertainty.travel]
  passes: {acceptance.uncertainty.travel: 0.5 µm}
useful travel anywhere in a long file:
  axis: part
  with: {acceptance.useful_travel: 200 mm}
  check: v_up
  needs: [acceptance.travel_start]
  passes: {acceptance.travel_start: 100 mm}
play that is stated and not measured:
  axis: part
  with: {nut: {axial_play: 20 µm}, acceptance.travel: accept-cold.travel.csv}
  check: reversal
  needs: [acceptance.waived.reversal]
  passes: {acceptance.waived.reversal: waiver 17}
# 600 kg at 0.5 m/s have 75 J, twice in 1.2 s.
braking out of a duty table:
  axis: ball
  with:
    duty: [{duration: 0.6 s, speed: 0.5 m/s, force: 200 N}, {duration: 0.6 s, speed: 0.5 m/s, force: -200 N}]
    screw.inertia: 6 kgcm²
    drive: {motor_inertia: 3 kgcm², moved_mass: 600 kg, braking_power: 120 W}
  check: braking_power
  needs: [motion]
  passes: {drive.braking_power: 210 W}
a vertical axis that never sinks:
  axis: ball
  with: {mounting.orientation: vertical, drive: {brake_torque: 20 Nm, braking_power: 10 W}}
  check: braking_power
  needs: [duty.N.load]
  passes: {duty.1.load: {value: aiding, source: lifted by a crane}, drive.braking_power: 400 W}
  fails: {duty.1.load: aiding}
nominal motor data in a qualification:
  axis: qualified
  with: {qualification.available_torque: null, drive.peak_torque: 20 Nm}
  check: motorization
  needs: [qualification.available_torque, qualification.derating]
  passes: {qualification.derating: 80 %}
  fails: {qualification.derating: 70 %}
unknown bearing friction in a qualification:
  axis: qualified
  with: {drive.bearing_friction_torque: null, qualification.available_torque: 14.5 Nm}
  check: motorization
  needs: [drive.bearing_friction_torque]
  passes: {drive.bearing_friction_torque: 0.2 Nm}
  fails: {drive.bearing_friction_torque: 0.3 Nm}
unknown gearhead in a qualification:
  axis: qualified
  with: {drive.ratio: 20, qualification.available_torque: 1.5 Nm}
  check: motorization
  needs: [drive.efficiency]
  passes: {drive.efficiency: 0.8}
  fails: {drive.efficiency: 0.7}
measured friction without the measured figures:
  axis: qualified
  with: {qualification.friction_measured: true, screw.efficiency: null}
  check: motorization
  needs: [screw.efficiency]
  passes: {screw.efficiency: 0.9}
a crewed mission of unknown hazard:
  axis: qualified
  with: {qualification.vehicle: crewed}
  check: holding
  needs: [qualification.hazard]
  passes: {qualification.hazard: none}
  fails: {qualification.hazard: critical, qualification.holding.torque: 40 Nm}
a launcher by analysis only:
  axis: qualified
  with: {qualification.vehicle: launcher}
  check: yield_margin
  needs: [qualification.factors.yield]
  passes: {qualification.factors: {yield: 1.25, source: agreed}}
a load cycle shorter than a stroke out and back:
  axis: qualified
  with: {mounting.stroke: 800 mm, qualification.cycles.orbit: 2000000}
  check: life_cycles
  needs: [qualification.cycles.revolutions]
  passes: {qualification.cycles.revolutions: 7 rev}
  fails: {qualification.cycles.revolutions: 160 rev}
fast sliding at a low pressure: # 1500 rpm are 101 m/min.
  axis: trapezoidal
  with: {nut.permissible_pressure: 1 N/mm2, duty.1.force: 500 N, duty.1.speed: 1500 rpm}
  check: sliding_speed
  needs: [nut.max_sliding_speed]
  passes: {nut.max_sliding_speed: 120 m/min}
  fails: {nut.max_sliding_speed: 90 m/min}
load that hangs on a thread which locks only at rest:
  axis: trapezoidal
  with: {mounting.orientation: vertical}
  check: brake_torque
  needs: [drive.brake_torque]
  passes: {drive.brake_torque: 10 Nm}
  fails: {drive.brake_torque: 1 Nm}
area of a very long nut: # Four diameters give 3242 mm².
  axis: trapezoidal
  with:
    nut: {material: CuSn12, bearing_area: 9000 mm², permissible_pressure: 1 N/mm2}
  check: pressure
  needs: [nut.bearing_area.source]
  passes: {nut.bearing_area.source: drawing 17}
root of a square thread:
  axis: trapezoidal
  with:
    screw.designation: Sq 24x4
    nut: {material: CuSn12, length: 50 mm}
    mounting.unsupported_length: 2 m
    duty.1.speed: 10 rpm
    duty.1.force: 3.8 kN
  check: buckling
  needs: [screw.root_diameter]
  passes: {screw.root_diameter: 19.9 mm}
a rise beyond the maker's limit:
  axis: ball
  with: {screw.max_temperature: 50 °C, mounting.temperature_rise: 35 K}
  check: operating_temperature
  needs: [mounting.operating_temperature]
  passes: {mounting.operating_temperature: 45 °C}
  fails: {mounting.operating_temperature: 55 °C}
a rise in a warm room:
  axis: ball
  with: {mounting.min_temperature: 60 °C, mounting.temperature_rise: 15 K}
  check: operating_temperature
  needs: [mounting.operating_temperature]
  passes: {mounting.operating_temperature: 75 °C, screw.max_temperature: 80 °C}
# With 31.2 mm the screw may turn 1467 rpm, and with 27.2 mm 1279.
the outer diameter as the root:
  axis: ball
  with: {screw.root_diameter: 31.2 mm, mounting.unsupported_length: 1800 mm, duty.1.speed: 1400 rpm, duty.1.force: 10 N}
  check: critical_speed
  needs: [screw.root_diameter.source]
  passes: {screw.root_diameter.source: data sheet}
a designation with another lead:
  axis: ball
  with: {screw.designation: KGT 32x20}
  check: static
  needs: [screw.lead.source]
  passes: {screw.designation: KGT 32x10}
a code with another diameter:
  axis: ball
  with: {screw.designation: SFU1610-4}
  check: static
  needs: [screw.nominal_diameter.source]
  passes: {screw.designation: SFU3210-4}
very thin oil in a roller screw:
  axis: roller
  with: {lubrication: {lubricant: oil, viscosity: 2 mm²/s}, requirements.life: 1000 h}
  check: life
  needs: [confirmed.lubrication]
  passes: {lubrication.required_viscosity: 2 mm²/s}
fewer revolutions in a cycle than the load cycle has:
  axis: qualified
  with: {qualification.cycles: {ground: 0, orbit: 30000000, revolutions: 1 rev}}
  check: life_cycles
  needs: [qualification.cycles.revolutions.source]
  passes: {qualification.cycles.revolutions.source: cycle agreed in MN-4}
a counterbalance that may age:
  axis: lift
  with:
    screw.yield_strength: 600 MPa
    screw.tensile_strength: 800 MPa
    mounting.counterbalance: 1900 N
    drive.bearing_friction_torque: 0 Nm
    qualification: {vehicle: satellite, cycles: {ground: 1, orbit: 1}, available_torque: 2.3 Nm}
  check: motorization
  needs: [mounting.counterbalance.source]
  passes: {mounting.counterbalance.source: measured after ageing}
a stop with more torque than the brake has:
  axis: whole
  with: {drive.brake_torque: 5.3 Nm, drive.emergency_stop.distance: 15 mm}
  check: emergency_stop
  needs: [drive.emergency_stop.torque.source]
  passes: {drive.emergency_stop.torque.source: the motor brakes too}
a cold bearing:
  axis: whole
  with: {mounting.min_temperature: -60 °C, screw.min_temperature: -60 °C, guides.min_temperature: -60 °C}
  check: bearing_life
  needs: [bearing.min_temperature]
  passes: {bearing.min_temperature: -60 °C}
a short oscillation within a long stroke:
  axis: ball
  with:
    mounting.stroke: 800 mm
    duty: [{duration: 0.1 s, speed: 20 mm/s, force: 5 kN}, {duration: 0.1 s, speed: 20 mm/s, force: -5 kN}]
    requirements.life: 20000 h
  check: life
  needs: [screw.short_stroke_factor]
  passes: {screw.short_stroke_factor: 1.3}
# 900 mm permit 5078 rpm, and 1030 mm 3877.
a nut that leaves no room for the stroke:
  axis: ball
  with: {mounting.stroke: 880 mm, nut.length: 150 mm, screw.speed_limit: 5000 rpm, duty.1.speed: 4400 rpm, duty.1.force: 10 N}
  check: critical_speed
  needs: [mounting.bearing_distance]
  passes: {mounting.stroke: 700 mm}
both signs, and yet no compression:
  axis: ball
  with:
    mounting: {supports: fixed-free, unsupported_length: 1800 mm, compressed_by: none}
    requirements.sag: 30 mm
    duty: [{duration: 1 s, speed: 200 rpm, force: 5 kN}, {duration: 1 s, speed: 200 rpm, force: -5 kN}]
  check: buckling
  needs: [mounting.compressed_by.source]
  passes: {duty.2.force: 1 kN}
swapped ratings:
  axis: ball
  with: {screw.dynamic_load_rating: 75 kN, screw.static_load_rating: 42 kN, requirements.life: 30000 h}
  check: life
  needs: [screw.dynamic_load_rating.source]
  passes: {screw.dynamic_load_rating.source: data sheet}
a load that drives and stays:
  axis: ball
  with:
    duty: [{duration: 1 s, speed: 400 rpm, force: 900 N, load: aiding}, {duration: 1 s, speed: 0 rpm, force: 900 N}]
  check: brake_torque
  needs: [mounting.orientation]
  passes: {mounting.orientation: horizontal}
a brake far stronger than its stop:
  axis: whole
  with: {drive.brake_torque: 32 Nm, drive.coupling_torque: 12 Nm}
  check: coupling_torque
  needs: [drive.emergency_stop.torque.source]
  passes: {drive.brake_torque: 9 Nm}
# 0.29 N·m at the motor without losses, and 0.59 behind a worm.
losses of a worm gear:
  axis: ball
  with: {drive.ratio: 30, drive.rated_torque: 0.4 Nm}
  check: motor_rated_torque
  needs: [drive.efficiency]
  passes: {drive.efficiency: 0.9}
  fails: {drive.efficiency: 0.6}
a low back efficiency in braking:
  axis: lift
  with: {screw.back_efficiency: 0.3, drive.braking_power: 100 W}
  check: braking_power
  needs: [screw.back_efficiency.source]
  passes: {drive.braking_power: 200 W}
a motor without inertia:
  axis: lift
  with: {drive.motor_inertia: 0 kgcm², drive.peak_torque: 20 Nm}
  check: motor_peak_torque
  needs: [drive.motor_inertia]
  passes: {drive.motor_inertia: 5 kgcm²}
# Steel permits 5078 rpm.
a modulus far above steel's:
  axis: ball
  with: {screw.youngs_modulus: 400 GPa, screw.speed_limit: 6000 rpm, duty.1.speed: 5500 rpm, duty.1.force: 10 N}
  check: critical_speed
  needs: [screw.youngs_modulus.source]
  passes: {screw.youngs_modulus.source: data sheet}
a load that drives a steep sliding screw and stays:
  axis: trapezoidal
  with:
    screw.designation: Tr 30x12 P6
    nut.designation: LRM
    duty: [{duration: 1 s, speed: 100 rpm, force: 2 kN, load: aiding}, {duration: 1 s, speed: 0 rpm, force: 2 kN}]
  check: brake_torque
  needs: [mounting.orientation]
  passes: {mounting.orientation: horizontal}
a dashed designation with another diameter:
  axis: ball
  with: {screw.designation: R25-10T3}
  check: static
  needs: [screw.nominal_diameter.source]
  passes: {screw.designation: R32-10T3}
pretension on a collar:
  axis: trapezoidal
  with:
    mounting.supports: fixed-fixed
    mounting.pretension: 5 kN
    mounting.collar_diameter: 30 mm
    mounting.collar_friction: 0.08
    drive.peak_torque: 30 Nm
  check: motor_peak_torque
  needs: [drive.bearing_friction_torque]
  passes: {drive.bearing_friction_torque: 12 Nm}
  fails: {drive.bearing_friction_torque: 25 Nm}
# A collar of 24 mm adds 4 kN · 0.1 · 12 mm = 4.8 N·m to the thread's 9.5 N·m.
tiny collar:
  axis: trapezoidal
  with: {mounting.collar_diameter: 1.5 mm, mounting.collar_friction: 0.1, drive.peak_torque: 12 Nm}
  check: motor_peak_torque
  needs: [mounting.collar_diameter.source]
  passes: {mounting.collar_diameter.source: drawing 17}
  fails: {mounting.collar_diameter: 38 mm}
shallow thread:
  axis: trapezoidal
  with: {screw.outer_diameter: 22 mm}
  check: pressure
  needs: [nut.bearing_area]
  passes: {nut.bearing_area: {value: 500 mm², source: drawing 17}}
  fails: {nut.bearing_area: 300 mm²}
efficiency of a slick nut:
  axis: trapezoidal
  with: {screw.efficiency: 0.6, drive.rated_torque: 7 Nm}
  check: motor_rated_torque
  needs: [screw.efficiency.source]
  passes: {screw.efficiency.source: test 17}
shocks on a load that only static friction holds:
  axis: trapezoidal
  with: {mounting.orientation: vertical, requirements: {self_locking: static, shocks: true}}
  check: brake_torque
  needs: [drive.brake_torque]
  passes: {confirmed.holding: safety nut}
# 3 kN · 80 mm bend 50 mm with 20 N/mm², and 32 mm with 75 N/mm².
journal thicker than its screw:
  axis: ball
  with: {journal: {diameter: 50 mm, belt_force: 3 kN, overhang: 80 mm, yield_strength: 100 MPa}}
  check: journal_stress
  needs: [journal.diameter.source]
  passes: {journal.diameter.source: drawing 17}
# Euler gives 16.7 kN at a free end, and half of that is permitted.
column held by its nut alone:
  axis: ball
  with: {mounting.supports: fixed-free, mounting.buckling_supports: fixed-fixed, duty.1.force: 12 kN}
  check: buckling
  needs: [mounting.buckling_supports.source]
  passes: {mounting.buckling_supports.source: guide calculation 17}
designation of quite another size:
  axis: ball
  with: {screw.designation: R25-5T3}
  check: static
  needs: [screw.nominal_diameter.source]
  passes: {screw.designation: R32-10T3}
