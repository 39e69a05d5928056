"""Ground motions: read from a file, simulated from a Fourier spectrum, or a single pulse."""

import math

import numpy as np
from numpy.typing import NDArray

from groundrules.casefile.records.reading import read_record
from groundrules.procedures import File, Outside, procedure

Floats = NDArray[np.float64]

_SIMULATED_STEP = 0.005
_PULSE_STEPS = 200
# The window of Saragoni and Hart: its length in durations, where in that it peaks, and its height at the end.
_WINDOW_LENGTH, _WINDOW_PEAK, _WINDOW_END = 2.0, 0.2, 0.05
_LEAST_QUIET = 5.0


def simulated(frequencies: Floats, amplitudes: Floats, duration: float, seed: int) -> Floats:
    """Windowed Gaussian noise, given the model's Fourier amplitudes on average."""
    along = np.linspace(0, 1, math.ceil(_WINDOW_LENGTH * duration / _SIMULATED_STEP) + 1) / _WINDOW_PEAK
    power = -_WINDOW_PEAK * math.log(_WINDOW_END) / (1 + _WINDOW_PEAK * (math.log(_WINDOW_PEAK) - 1))
    # Unlike numpy's newer generators, this one promises the same numbers in every release.
    noise = np.random.RandomState(seed).standard_normal(len(along)) * (along * np.exp(1 - along)) ** power
    # Filtering spreads the motion both ways in time.
    padded = np.pad(noise, math.ceil(max(_LEAST_QUIET, duration / 2) / _SIMULATED_STEP))
    transform = np.fft.rfft(padded)
    transform /= np.sqrt(np.mean(np.abs(transform) ** 2))
    logs = np.log(np.fft.rfftfreq(len(padded), _SIMULATED_STEP)[1:])
    shape = np.exp(np.interp(logs, np.log(frequencies), np.log(np.maximum(amplitudes, 1e-300)), left=-np.inf))
    return np.fft.irfft(transform * np.append(0.0, shape), len(padded)) / _SIMULATED_STEP


@procedure
def accelerogram(
    file: File | None,
    unit: float | None,
    time_step: float | None,
    frequencies: Floats,
    amplitudes: Floats,
    duration: float,
    seed: float | None,
    pulse_duration: float | None,
    pulse_amplitude: float | None,
) -> dict[str, Floats | float | str]:
    if file is not None:
        record = read_record(file)
        values, step, origin = record.accelerations(unit), record.time_step(time_step), record.contents.layout
    elif seed is not None:
        values, step, origin = simulated(frequencies, amplitudes, duration, int(seed)), _SIMULATED_STEP, "artificial"
    elif pulse_duration is not None and pulse_amplitude is not None:
        values = pulse_amplitude * np.sin(np.linspace(0, 2 * np.pi, _PULSE_STEPS + 1))
        step, origin = pulse_duration / _PULSE_STEPS, "pulse"
    else:
        raise Outside("The record is neither a file, an artificial motion nor a pulse.")
    energy = np.cumsum(values**2)
    start, end = np.searchsorted(energy, [0.05 * energy[-1], 0.95 * energy[-1]])
    return {
        "acceleration": values,
        "time_step": step,
        "origin": origin,
        "length": (len(values) - 1) * step,
        "peak": float(np.abs(values).max()),
        "peak_time": float(np.abs(values).argmax()) * step,
        "significant_duration": float(end - start) * step,
    }


@procedure
def distinct(accelerations: Floats, alike: float) -> dict[str, Floats]:
    """For each row, how many earlier ones it is a multiple of, to within a correlation of `alike`."""
    rows = np.nan_to_num(accelerations)
    rows /= np.linalg.norm(rows, axis=1, keepdims=True)
    return {"repeats": np.tril(np.abs(rows @ rows.T) >= alike, k=-1).sum(axis=1, dtype=float)}
