"""Invented records, in the layouts of the networks. Each writer takes accelerations in cm/s² and a time step."""

import numpy as np


def motion(seed, count=403):
    """Smooth, like any record that is sampled finely enough."""
    noise = np.convolve(np.random.RandomState(seed).standard_normal(count + 8), np.hanning(9), "valid")
    values = noise - noise.mean()
    return np.round(150 * values / np.abs(values).max(), 2)


def block(values, form, across):
    return ["".join(format(value, form) for value in values[n : n + across]) for n in range(0, len(values), across)]


def peak(values):
    return values[np.abs(values).argmax()]


def esm(values, step, kind="ACCELERATION", unit="cm/s^2", stream="HNE"):
    header = {"EVENT_NAME": "INVENTED", "VS30_M/S": "", "SAMPLING_INTERVAL_S": f"{step:f}", "NDATA": len(values)}
    header |= {"STREAM": stream, "UNITS": unit, "PGA_CM/S^2": peak(values), "DATA_TYPE": kind, "USER5": ""}
    return [*(f"{key}: {value}" for key, value in header.items()), *block(values, ".6f", 1)]


def geonet(values, step):
    lines = []
    for name, series in (("N10E", -values / 2), ("S80E", values), ("Up", values / 3)):
        lines += ["Corrected accelerogram 20000101_000000_TEST_20 GNS Science", *["text"] * 8]
        lines += [f"Number of points {len(values):5d}    Duration {step * len(values):.2f} sec"]
        lines += [f"Instrument corrected data at {step:.3f} sec intervals", "Band-pass filter"]
        lines += [
            f"Component {name}  Accelerometer Axis",
            f"Acceleration:  peak {10 * peak(series):8.1f} mm/s/s at 1 sec",
        ]
        lines += ["Velocity:      peak     1.65 mm/s", "Displacement:  peak    0.131 mm"]
        lines += block([7] * 40, "8d", 10) + block([0.5] * 60, "8.2f", 10)
        lines += [line for scale in (10, 1, 0.1) for line in block(scale * series, "8.1f", 10)]
    return lines


def csmip(values, step, is_old=False):
    lines = []
    for number, (name, series) in enumerate((("360 Deg", -values / 2), ("Up", values / 3), ("90 Deg", values)), 1):
        lines += [f"Corrected accelerogram   00000-X0000-00000.00     Chan  {number}: {name}", "An invented station"]
        lines += [f"Peak acceleration = {peak(series):9.3f}    cm/sec/sec  at    1.000   sec."]
        lines += block([7] * 32, "5d", 16) + block([0.5] * 16, "10.3f", 8)
        for kind, old, new in (("accel", "cm/sec/sec", "cm/sec2"), ("veloc", "cm/sec", "cm/sec")):
            unit = f" SEC.  (UNITS: {old})" if is_old else f" sec, in {new}. (8f10.6)"
            lines += [
                f"{len(values):6d} points of {kind} data equally spaced at {step:.3f}".replace(" 0.", "  .") + unit
            ]
            lines += block(series if kind == "accel" else series / 9, "10.3f" if is_old else "10.5f", 8)
        lines += [f"/&  ----------  End of data for channel  {number}  ----------"]
    return [line.upper() for line in lines] if is_old else lines


def cosmos(values, step):
    reals = [-999.0] * 100
    reals[33], reals[61] = step / 2, 1000 * step
    lines = ["Corrected acceleration    (Format v01.20 with 13 text lines)", *["text"] * 7, "Sta Chan   1:270 deg", ""]
    lines += [f"Processed:          Max = {peak(values):9.3f} cm/sec2  at   1.000 sec", "text", "text"]
    lines += [" 100 Integer-header values follow on  10 lines, Format= (10I8)", *block([-999] * 100, "8d", 10)]
    lines += [" 100 Real-header values follow on  20 lines, Format= (5F15.6)", *block(reals, "15.6f", 5)]
    lines += ['   1 Comment line(s) follow, each starting with a "|":', "| invented"]
    lines += [
        f"{len(values):8d} acceleration pts, approx {step * len(values):4.0f} secs, units=cm/sec2(04),Format=(1E15.6)"
    ]
    return [*lines, *block(values, "15.6E", 1), "End-of-data for Chan  1 acceleration"]


def knet(values, step, direction="E-W"):
    header = {"Origin Time": "2000/01/01 00:00:00", **{f"Line {n}": "0" for n in range(9)}}
    header |= {"Sampling Freq(Hz)": f"{1 / step:.0f}Hz", "Duration Time(s)": f"{step * len(values):.0f}"}
    header |= {"Dir.": direction, "Scale Factor": "2000(gal)/8388608", "Max. Acc. (gal)": abs(peak(values))}
    header |= {"Last Correction": "2000/01/01 00:00:00", "Memo.": ""}
    counts = np.round(values * 8388608 / 2000).astype(int) - 18205
    return [*(f"{key:18}{value}" for key, value in header.items()), *block(counts, "9d", 8)]


def taiwan(values, step):
    header = ["#StationCode: TST", f"#SampleRate(Hz): {1 / step:.0f}", "#AmplitudeUnit:  gal. DCoffset(corr)"]
    header += ["#DataSequence: Time U(+); N(+); E(+)", "#Data: 4F10.3"]
    rows = np.column_stack([step * np.arange(len(values)), values / 3, -values / 2, values])
    return [*header, *block(rows.ravel(), "10.3f", 4)]


def turkey(values, step):
    header = ["STRONG GROUND MOTION RECORDS OF TURKIYE", f"SAMPLING INTERVAL (sec) : {step:f}"]
    header += [f"NUMBER OF DATA          : {len(values)}", "RAW PGA VALUES (gal)    : (N-S) 75 (E-W) 150 (U-D) 50"]
    rows = np.column_stack([-values / 2, values, values / 3])
    return [*header, "       N-S          E-W          U-D", *block(rows.ravel(), "13.6f", 3)]


def peer(values, step):
    header = ["An invented event", "Peak velocity 30 cm/s", "Units are (g)", f"NPTS= {len(values)}, DT= {step} SEC"]
    return [*header, *block(values / 980.665, "10.6f", 8)]


def eqsig(values, step):
    return ["invented", f"{len(values)} {step:.4f}", *block(values, ".4f", 1)]


def headed(values, step):
    rows = (f"{n * step:.3f},{value / 9},{value / 100},0.001" for n, value in enumerate(values))
    return ["Time [s],Velocity [m/s],Acceleration [m/s2],Displacement [m]", *rows]


# Each with the keys that its case needs.
LAYOUTS = {
    "ESM": (esm, {}),
    "GeoNet": (geonet, {"component": "S80E"}),
    "CSMIP": (csmip, {"component": "090"}),
    "old CSMIP": (lambda values, step: csmip(values, step, is_old=True), {"component": "90 deg"}),
    "COSMOS": (cosmos, {}),
    "K-NET": (knet, {}),
    "Taiwan": (taiwan, {"component": "E"}),
    "Turkey": (turkey, {"component": "EW"}),
    "PEER": (peer, {}),
    "eqsig": (eqsig, {"unit": "gal"}),
    "headed": (headed, {}),
}
