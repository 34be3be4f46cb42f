#!/usr/bin/python3
"""Writes core/uncertainty/ziggurat_tables.h.

A ziggurat (Marsaglia and Tsang 2000) covers a falling density with layers of equal area. The lowest layer holds the
tail, and the tail starts where the highest layer then ends at the density's peak. All is worked out to 60 digits and
rounded once.
"""
import textwrap
from collections.abc import Callable
from decimal import Decimal, getcontext
from pathlib import Path
from typing import NamedTuple

getcontext().prec = 60
Function = Callable[[Decimal], Decimal]


class Density(NamedTuple):
    name: str
    layers: int
    height: Function
    inverse: Function
    tail_over_height: Function


def mills_ratio(x: Decimal) -> Decimal:
    """Laplace's continued fraction."""
    rest = Decimal(0)
    for k in range(1000, 0, -1):
        rest = k / (x + rest)
    return 1 / (x + rest)


def corners(density: Density, tail: Decimal) -> list[tuple[Decimal, Decimal]]:
    """Width and floor of each layer, then the top of the last. It stops early at a layer that passes the peak."""
    base = tail + density.tail_over_height(tail)
    area = base * density.height(tail)
    found = [(base, Decimal(0)), (tail, density.height(tail))]
    while len(found) <= density.layers and found[-1][1] < 1:
        floor = found[-1][1] + area / found[-1][0]
        found.append((density.inverse(min(floor, Decimal(1))), floor))
    return found


def table(density: Density) -> str:
    low, high = Decimal(3), Decimal(8)
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (middle, high) if corners(density, middle)[-1][1] >= 1 else (low, middle)
    found = corners(density, high)[:-1] + [(Decimal(0), Decimal(1))]
    arrays = []
    for part, values in zip(("Widths", "Floors"), zip(*found)):
        numbers = textwrap.indent(textwrap.fill(", ".join(repr(float(value)) for value in values), 110), "    ")
        arrays.append(f"inline constexpr std::array<double, {len(found)}> {density.name}{part}{{\n{numbers}}};\n")
    return "\n".join(arrays)


NORMAL = Density("normal", 128, lambda x: (-x * x / 2).exp(), lambda y: (-2 * y.ln()).sqrt(), mills_ratio)
EXPONENTIAL = Density("exponential", 256, lambda x: (-x).exp(), lambda y: -y.ln(), lambda _: Decimal(1))

(Path(__file__).resolve().parents[2] / "core/uncertainty/ziggurat_tables.h").write_text(f"""#pragma once

#include <array>

// Written by tests/oracle/make_ziggurats.py. Layer i is widths[i] wide, and reaches from floors[i] to floors[i + 1].
namespace miara::uncertainty::ziggurat {{

// clang-format off
{table(NORMAL)}
{table(EXPONENTIAL)}// clang-format on

}} // namespace miara::uncertainty::ziggurat
""")
