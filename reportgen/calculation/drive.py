"""Torque and power at the motor."""

from reportgen.library.loading import Loading, labels
from reportgen.library.mechanics import motor, torque
from reportgen.library.method import Method
from reportgen.sheet import Sheet
from reportgen.text import Text


def drive(sheet: Sheet, method: Method, loading: Loading) -> None:
    phases, rows = loading.phases, labels(loading.phases)
    screw = method.transmission(sheet, loading)
    by_load = {"opposing": screw.driving, "aiding": screw.back_driving, "holding": torque.holding}
    load_torques = sheet.each(
        "drive.load_torque",
        [by_load[phase.load] for phase in phases],
        rows,
        symbol="M_L",
        name=Text("Lastmoment", "Load torque"),
        F=[phase.peak_force for phase in phases],
        **screw.arguments,
    )
    sums = [
        motor.standing_torque if sheet.holds("n == 0", n=phase.top_speed) else motor.turning_torque for phase in phases
    ]
    torques = sheet.each("drive.screw_torque", sums, rows, M_L=load_torques, M_0=screw.idle_torque)
    sheet.apply("drive.max_screw_torque", motor.max_screw_torque, M_S_i=torques)
    speeds = [phase.top_speed for phase in phases]
    if sheet.given("drive.ratio") or sheet.given("drive.efficiency"):
        ratio, efficiency = sheet.factor(motor.ratio), sheet.factor(motor.gear_efficiency)
        torques = sheet.each("drive.motor_torque", motor.motor_torque, rows, M_S=torques, i=ratio, eta_G=efficiency)
        speeds = sheet.each("drive.motor_speed", motor.motor_speed, rows, i=ratio, n=speeds)
    peak = sheet.apply("drive.peak_torque", motor.peak_torque, M_M_i=torques)
    rms = sheet.apply("drive.rms_torque", motor.rms_torque, q_i=[phase.share for phase in phases], M_M_i=torques)
    powers = sheet.each("drive.power", method.power, rows, M_M=torques, n_M=speeds)
    sheet.highlight(peak, rms, sheet.apply("drive.peak_power", motor.peak_power, P_M_i=powers))
    sheet.account_for(peak, Text("Motormoment", "Motor torque"))
