"""Pipes with their joints, flues, and cylinders with their covers."""

from steamwright.assemblies.cylinders import pack_gland
from steamwright.assemblies.joints.screwing import screwing
from steamwright.assemblies.joints.seams import drive_round, erect_course
from steamwright.assemblies.machine import Erector, Machine, Site, general_arrangement
from steamwright.parts.drawing import Drawing
from steamwright.parts.joints.rivets import rivet
from steamwright.parts.piping import barrels, plate_pipes, runs
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.materials import COPPER
from steamwright.sizing.piping.barrels import Barrel
from steamwright.sizing.piping.pipework import Pipework
from steamwright.sizing.piping.plate_pipes import Flue, RivetedPipe
from steamwright.sizing.piping.runs import Piece, PipeLine, SocketPipe

_NAMES = {"straight": "Pipe", "bend": "Bend", "tee": "Tee"}


def lay(site: Site, piece: Piece) -> None:
    site.add(_NAMES[piece.run], runs.pipe, piece)
    for end in piece.ends if piece.material == COPPER else ():
        site.add("Flange", runs.brazed_flange, piece.flange, end)


def _line(site: Site, line: PipeLine) -> tuple[float, ...]:
    """Like the three that follow, it returns the levels of its joints along X."""
    lay(site, line.piece)
    lay(site.on(at(-line.pipe.length)), line.pipe)
    site.fasten(line.piece.flange.joint, line.piece.ends[0])
    return -line.pipe.length, 0, line.piece.length


def _sockets(site: Site, pipe: SocketPipe) -> tuple[float, ...]:
    site, (yarn, lead) = site.on(ALONG_SHAFT), pipe.caulking
    for level in (-pipe.length, 0):
        site.add("Socket pipe", runs.socket_pipe, pipe, at(z=level))
    site.add("Yarn", runs.caulking, yarn)
    site.add("Lead", runs.caulking, lead, at(z=yarn.length))
    return -pipe.length, 0, pipe.length


def _riveted(site: Site, pipe: RivetedPipe) -> tuple[float, ...]:
    site, course, joint = site.on(ALONG_SHAFT.turned(150)), pipe.course, pipe.flange.joint
    for level, turn in ((-pipe.length, 0), (0, 180)):
        own = site.on(at(z=level + joint.grip).turned(turn))
        erect_course(own, "Pipe", course)
        for frame, start in ((at(), 0), (at(z=course.height).facing("-z"), course.length)):
            own.add("Angle flange", plate_pipes.angle_ring, pipe, frame)
            drive_round(own, "Flange", course, *pipe.rivet, course.ring_places(start))
    site.fasten(joint)
    return -pipe.length, 0, pipe.length


def _flue(site: Site, flue: Flue) -> tuple[float, ...]:
    site = site.on(ALONG_SHAFT)
    for level in (-flue.length, flue.caulking_ring):
        site.add("Flue ring", plate_pipes.flue_ring, flue, at(z=level))
    site.add("Caulking ring", plate_pipes.caulking_ring, flue)
    for x, y in flue.holes:
        site.add("Rivet", rivet, flue.rivet, at(x, y, -flue.plate))
    return -flue.length, 0, flue.caulking_ring + flue.length


def _cylinder(erector: Erector, barrel: Barrel) -> Machine:
    site, motions = erector.body("cylinder"), []
    site.add("Cylinder", barrels.cylinder, barrel)
    for name, cover, end in zip(("Bottom", "Top"), (barrel.bottom, barrel.top), barrel.ends, strict=True):
        site.add(f"{name} cover", barrels.cover, cover, end.facing("-z"))
        site.fasten(barrel.flange.joint, end)
    if barrel.top.box:
        pack_gland(site.on(at(z=barrel.length + barrel.top.mouth)), "Rod", barrel.top.box)
    else:
        site.add("Leather collar", barrels.leather, barrel, at(z=barrel.length - barrel.recess))
        erector.body("ram").add("Ram", barrels.ram, barrel, at(z=barrel.recess))
        motions.append(screwing("over the stroke", barrel.stroke, rising="ram"))
    drawing = Drawing()
    section = drawing.section("-y")
    section.centre_line("x")
    section.length("z", 0, barrel.length)
    drawing.view("+x", hidden=False).centre_line("y")
    drawing.note("The stroke is {}", barrel.stroke)
    return erector.machine(*motions, arrangements=[general_arrangement(drawing)])


def assemble(record: Pipework) -> Machine:
    erector = Erector()
    site = erector.body("pipe")
    match record:
        case Barrel():
            return _cylinder(erector, record)
        case PipeLine():
            levels = _line(site, record)
        case SocketPipe():
            levels = _sockets(site, record)
        case RivetedPipe():
            levels = _riveted(site, record)
        case Flue():
            levels = _flue(site, record)
    drawing = Drawing()
    section = drawing.section("-y")
    section.centre_line("z")
    section.centre((levels[-1], 0, 0))
    section.chain("x", *levels)
    drawing.view("+x", hidden=False).centre_line("y")
    return erector.machine(arrangements=[general_arrangement(drawing)])
