"""The outline of a bent strip."""

from steamwright.parts.solids import Arc, Outline
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints.strips import Station, Strip


def strip_outline(strip: Strip) -> Outline:
    def side(offset: float) -> list[Point2 | Arc]:
        def beside(station: Station) -> Point2:
            point = station.point + 1j * offset * station.heading
            return round(point.real, 9), round(point.imag, 9)

        stations = list(strip.stations())
        found: list[Point2 | Arc] = [beside(strip.start)]
        for start, end, (length, bend) in zip(stations, stations[1:], strip.stretches, strict=False):
            found += (
                [Arc(beside(start.after(float(length) / 2, bend / 2))), beside(end)]
                if bend
                else [beside(end)]
            )
        return found

    half = float(strip.thickness) / 2
    return [*side(half), *reversed(side(-half))]
