"""Collecting a machine."""

from steamwright.assemblies.machine import Erector
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.materials import MILD_STEEL


def test_parts_that_differ_never_share_a_name():
    erector = Erector()
    for diameter in (40, 45, 40, 45, 50, 55):
        erector.body("shaft").sleeve("Set collar", Sleeve(25, diameter, 20, MILD_STEEL))
    machine = erector.machine()
    assert [machine.orders[each.part].record.diameter for each in machine.instances] == [
        40,
        45,
        40,
        45,
        50,
        55,
    ]
    assert list(machine.orders) == ["set-collar", "second-set-collar", "third-set-collar", "no-4-set-collar"]
    assert machine.orders["second-set-collar"].name == "Second set collar"
