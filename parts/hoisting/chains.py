"""Links of round iron and of Gall's chain, and the toothed wheels that drive them."""

import cmath
import math

import cadquery as cq

from steamwright.parts.annotations import Circle, note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.holes import key_slot
from steamwright.parts.part import Shape, Template
from steamwright.parts.solids import Arc, cut, face_of, placed, prism, rod, stepped, two_circles, union
from steamwright.parts.transmission.bands import band_solid
from steamwright.parts.transmission.turning import turned_body, turned_drawing
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Point2, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.hoisting.lines import GallLink, Link
from steamwright.sizing.hoisting.wheels import ChainWheel
from steamwright.sizing.materials import FORGED_STEEL, MILD_STEEL
from steamwright.sizing.transmission.bands import Band, Sheave, endless


def link(piece: Link) -> Shape:
    ends = [Sheave(at(z=side * piece.half_straight).facing("-y"), piece.bend) for side in (1, -1)]
    solid = band_solid(Band(piece.diameter, 0, endless(ends, piece.diameter), MILD_STEEL, ""))
    drawing = Drawing("+x")
    face, across = drawing.view("+y", hidden=False), drawing.slice("+z", 0)
    face.across("z", piece.length / 2, 0, "inside")
    face.across("x", piece.width / 2)
    across.diameter(piece.diameter, frame=at(piece.bend))
    drawing.note(
        "The ends are half circles. Weld each link into the last, and prove the chain with twice its load"
    )
    if piece.is_calibrated:
        drawing.note("Stretch or upset every link to its inside length, and try the chain on its wheel")
    return Shape(
        solid,
        MILD_STEEL,
        Making.FORGED,
        drawing,
        stock=note(
            "round bar Ø{} × {}",
            piece.diameter,
            round(4 * piece.half_straight + 2 * math.pi * piece.bend + piece.diameter),
        ),
    )


def gall_link(piece: GallLink) -> Shape:
    half, far, radius = piece.pin_length / 2, piece.half_width, piece.width / 2
    head = far + piece.neck / 4
    steps = [
        (piece.pin, -head, -far),
        (piece.neck, -far, -half),
        (piece.pin, -half, half),
        (piece.neck, half, far),
        (piece.pin, far, head),
    ]
    plate = cut(
        prism(two_circles((0, 0), radius, (0, piece.pitch), radius), piece.thickness / 2),
        rod(piece.neck, piece.thickness, at(y=piece.pitch)),
    )
    levels = [half + (slot + 0.5) * piece.thickness for slot in range(piece.is_outer, piece.plates, 2)]
    plates = [placed(plate, at(z=side * level)) for level in levels for side in (1, -1)]
    words = f"Gall chain for {piece.load:g} kgf, pitch {piece.pitch:g} mm, {'outer' if piece.is_outer else 'inner'} link"
    return Shape(placed(union(stepped(steps), *plates), ALONG_SHAFT), FORGED_STEEL, standard=words)


def pocket_wheel(wheel: ChainWheel) -> Shape:
    chain, body = wheel.link, wheel.body
    assert isinstance(chain, Link)
    # The walls just clear the round iron.
    radius = round(
        chain.bend + chain.diameter * (math.tan(math.radians(45 - wheel.flare / 2)) / 2 + 0.03) + 0.05, 1
    )
    floor = face_of(two_circles((-chain.half_straight, 0), radius, (chain.half_straight, 0), radius))
    pocket = cq.Solid.extrudeLinear(floor, cq.Vector(0, 0, body.diameter / 2 - wheel.floor + 1), -wheel.flare)
    frames = (
        ORIGIN.turned(360 * index / wheel.count).moved(y=wheel.floor) @ UPRIGHT
        for index in range(wheel.count)
    )
    solid = turned_body(body, *(placed(pocket, frame) for frame in frames))
    drawing = turned_drawing(body)
    drawing.machined_all_over = False
    drawing.views[0].stand_in = turned_body(body)
    middle = drawing.section("+z", 0, "through the groove")
    middle.add(Circle(2 * wheel.radius, (0, 0), is_pitch_circle=True))
    drawing.note("The floors lie {} from the axis", wheel.floor)
    words = (
        f"{wheel.count} pockets, equally spaced.\nFloors "
        + "{} × {}, with round ends;\n"
        + f"walls flared by {wheel.flare:g}°"
    )
    middle.callout(note(words, 2 * (chain.half_straight + radius), 2 * radius), (0, wheel.floor, 0))
    drawing.note("Dress the pockets until a length of the chain beds in all of them")
    return Shape(solid, body.material, Making.CAST, drawing)


def _teeth(wheel: ChainWheel, chain: GallLink, seat: float) -> list[Point2 | Arc]:
    """A flank is an arc about the pin before it, as that is the way in which the next pin leaves."""
    step, tip, flank = (
        cmath.exp(2j * math.pi / wheel.count),
        wheel.body.diameter / 2,
        chain.pitch - seat,
    )
    pin = complex(0, wheel.radius)
    ahead = pin * step
    foot = pin + (ahead - pin) * seat / chain.pitch
    spread = math.acos((tip**2 + wheel.radius**2 - flank**2) / (2 * tip * wheel.radius))
    top = ahead / wheel.radius * tip * cmath.exp(-1j * max(spread, 1.06 * math.pi / wheel.count))
    middle = ahead + flank * ((foot + top) / 2 - ahead) / abs((foot + top) / 2 - ahead)
    one = [
        -top.conjugate(),
        -middle.conjugate(),
        -foot.conjugate(),
        pin - 1j * seat,
        foot,
        middle,
        top,
        1j * tip * cmath.sqrt(step),
    ]
    outline: list[Point2 | Arc] = []
    for index in range(wheel.count):
        points = [each * step**index for each in one]
        outline += [
            Arc((each.real, each.imag)) if at % 2 else (each.real, each.imag)
            for at, each in enumerate(points)
        ]
    return outline


def sprocket(wheel: ChainWheel) -> Shape:
    chain, body = wheel.link, wheel.body
    assert isinstance(chain, GallLink)
    assert body.key
    seat, ((bore, _), (hub, end), (_, side), *_) = chain.pin / 2 + 0.05, body.profile
    outline = _teeth(wheel, chain, seat)
    solid = cut(
        union(prism(outline, -side), rod(2 * hub, -end)),
        rod(2 * bore, 1 - end),
        key_slot(body.key, length=2 - 2 * end),
    )
    drawing = turned_drawing(body)
    drawing.views[0].stand_in, face = turned_body(body), drawing.views[1]
    face.add(Circle(2 * wheel.radius, (0, 0), is_pitch_circle=True))
    words = note(
        f"{wheel.count} seats " + "R{}, {} apart;\nflanks R{}, about the next seat",
        seat,
        chain.pitch,
        chain.pitch - seat,
    )
    face.callout(words, (0, wheel.radius - seat, 0))
    drawing.note("Drill the seats on the pitch circle, and cut the flanks to the template")
    hole = cq.Wire.makeCircle(float(bore), (0, 0, 0), (0, 0, 1))
    template = Template("", cq.Face.makeFromWires(face_of(outline).outerWire(), [hole]))
    return Shape(solid, body.material, Making.FORGED, drawing, templates=(template,))
