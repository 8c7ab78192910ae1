"""STEP files, built here because the stock exporter names a shared part after its first instance."""

from pathlib import Path

from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.Quantity import Quantity_Color, Quantity_TOC_sRGB
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.XCAFDoc import XCAFDoc_ColorType, XCAFDoc_DocumentTool

from steamwright.assemblies.model import Model, location
from steamwright.parts.part import Part

_TITLE = "Title of the assembly"  # stands in for the user's text while the kernel writes


def group_name(body: str) -> str:
    """A rigid body's name as a sub-assembly, which no instance shares."""
    return f"{body}-group"


def _quoted(text: str) -> bytes:
    """As ISO 10303-21 has it. The kernel writes raw UTF-8, which most CAD programs misread."""

    def escaped(char: str) -> str:
        if char.isascii():
            return 2 * char if char in "'\\" else char
        return f"\\X2\\{ord(char):04X}\\X0\\" if ord(char) <= 0xFFFF else f"\\X4\\{ord(char):08X}\\X0\\"

    return f"'{''.join(map(escaped, text))}'".encode("ascii")


def _named(label: TDF_Label, name: str) -> TDF_Label:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
    return label


class _Document:
    def __init__(self) -> None:
        self.document = TDocStd_Document(TCollection_ExtendedString("XmlOcaf"))
        self.shapes = XCAFDoc_DocumentTool.ShapeTool_s(self.document.Main())
        self.colours = XCAFDoc_DocumentTool.ColorTool_s(self.document.Main())

    def add(self, part: Part) -> TDF_Label:
        label = _named(self.shapes.AddShape(part.solid.wrapped, False), part.id)
        self.colours.SetColor(
            label, Quantity_Color(*part.material.rgb, Quantity_TOC_sRGB), XCAFDoc_ColorType.XCAFDoc_ColorSurf
        )
        return label

    def write(self, path: Path) -> None:
        for printer in Message.DefaultMessenger_s().Printers():
            printer.SetTraceLevel(Message_Gravity.Message_Fail)  # its statistics would go to stdout
        self.shapes.UpdateAssemblies()
        writer = STEPCAFControl_Writer()
        Interface_Static.SetCVal_s("write.step.unit", "MM")
        Interface_Static.SetIVal_s("write.surfacecurve.mode", 0)
        if not writer.Transfer(self.document) or writer.Write(str(path)) != IFSelect_RetDone:
            raise OSError(0, "the STEP file could not be written", str(path))


def write_part_step(part: Part, path: Path) -> None:
    document = _Document()
    document.add(part)
    document.write(path)


def write_assembly_step(model: Model, path: Path) -> None:
    document, machine = _Document(), model.machine
    shapes = document.shapes
    root = _named(shapes.NewShape(), _TITLE)
    products = {key: document.add(part) for key, part in model.parts.items()}
    placements = dict(zip((each.name for each in machine.instances), machine.placements()[0], strict=True))
    for body, instances in machine.bodies().items():
        group = _named(shapes.NewShape(), group_name(body))
        for each in instances:
            _named(
                shapes.AddComponent(group, products[each.part], location(placements[each.name]).wrapped),
                each.name,
            )
        _named(shapes.AddComponent(root, group, TopLoc_Location()), group_name(body))
    document.write(path)
    path.write_bytes(path.read_bytes().replace(_quoted(_TITLE), _quoted(model.title.name)))
