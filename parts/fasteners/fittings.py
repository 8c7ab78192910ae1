"""Bushes, pins, keys and levers."""

from steamwright.parts.annotations import Note, across, along, diameter, note
from steamwright.parts.fasteners.holes import hub_keyway_note, key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, mirrored, prism, rod, stepped, union
from steamwright.sizing.fasteners.fittings import HeadedPin, Key, Lever, Sleeve
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import FORGED_STEEL, MILD_STEEL, PACKING


def _notes(text: str) -> list[Note]:
    return [note(text)] if text else []


def sleeve(piece: Sleeve) -> Shape:
    body = stepped([(piece.diameter, 0, piece.length)], piece.bore)
    if piece.material == PACKING:
        size = f"{piece.bore:g} × {piece.diameter:g} × {piece.length:g} mm"
        return Shape(body, piece.material, standard=f"Soft gland packing {size}")
    dimensions = [diameter("", piece.diameter), along("", "z", 0, piece.length, "y", piece.diameter / 2)]
    if piece.bore:
        dimensions.append(diameter("bore", piece.bore, piece.length))
    return Shape(body, piece.material, dimensions, _notes(piece.note))


def headed_pin(pin: HeadedPin) -> Shape:
    body = stepped([(pin.head_diameter, -pin.head_height, 0), (pin.diameter, 0, pin.length)])
    dimensions = [
        diameter("", pin.diameter, pin.length),
        diameter("head", pin.head_diameter, -pin.head_height),
        along("", "z", 0, pin.length, "y", pin.diameter / 2),
        along("head", "z", -pin.head_height, 0, "y", pin.head_diameter / 2),
    ]
    return Shape(body, MILD_STEEL, dimensions, _notes(pin.note))


def key(piece: Key) -> Shape:
    dimensions = [
        across("", "x", piece.width / 2, "z", piece.bottom),
        along("", "y", piece.bottom, piece.top, "z", piece.width / 2),
        across("", "z", piece.length / 2, "y", piece.width / 2),
    ]
    return Shape(key_slot(piece), MILD_STEEL, dimensions, [note("Fit on the flanks")])


def lever(piece: Lever) -> Shape:
    bosses = ((piece.hub, ORIGIN), (piece.tip, at(y=piece.length)))
    at_hub, at_tip = piece.arm_widths
    arm = prism(mirrored([(at_hub / 2, 0), (at_tip / 2, piece.length)]), piece.thickness / 2)
    body = union(arm, *(rod(boss.diameter, boss.width / 2, frame) for boss, frame in bosses))
    holes = [rod(boss.bore, boss.width, frame) for boss, frame in bosses]
    dimensions = [
        along("centres", "y", 0, piece.length, "z"),
        across("arm", "z", piece.thickness / 2, "x", piece.length / 2),
    ]
    for boss, frame in bosses:
        dimensions += [
            diameter("bore", boss.bore, 0, frame, "z"),
            diameter("", boss.diameter, 0, frame, "z"),
            across("", "z", boss.width / 2, "x", 0, frame),
        ]
    notes = [note("The arm is {} wide at one centre and {} at the other", at_hub, at_tip)]
    if piece.key:
        holes.append(key_slot(piece.key))
        notes.append(hub_keyway_note(piece.key))
    flat = ORIGIN if piece.hub.width == piece.tip.width == piece.thickness else None
    return Shape(cut(body, *holes), FORGED_STEEL, dimensions, notes, flat=flat)
