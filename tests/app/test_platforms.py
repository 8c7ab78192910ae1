"""What other systems do differently, names that look like code, and Jupyter."""

import html
import io
import json
import os
import subprocess
import sys

import ezdxf
import pytest
from PIL import Image
from pypdf import PdfReader

import steamwright as sw
from support.processes import BOX

NAME = "=1+1 <script>alert(1)</script> ../x \"a\" 'b' Чайка"
# As on Windows: workers are spawned, and the locale's encoding is not UTF-8.
SPAWNING = """
import multiprocessing, loky.backend.context
from steamwright import cli

if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    loky.backend.context.set_start_method("spawn")
    cli.main()
"""
LEGACY = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0", "LOKY_MAX_CPU_COUNT": "1"}
WARNING = {"PYTHONWARNDEFAULTENCODING": "1", "PYTHONWARNINGS": "ignore,default::EncodingWarning"}


def command(folder, *arguments, **environment):
    (folder / "main.py").write_text(SPAWNING, "utf-8")
    usual = {name: value for name, value in os.environ.items() if name != "PYTHONIOENCODING"}
    line = [sys.executable, "main.py", *arguments]
    return subprocess.run(line, cwd=folder, env=usual | environment, capture_output=True, encoding="utf-8")


def test_spawned_workers_in_a_legacy_locale_keep_a_name_as_text(tmp_path):
    (tmp_path / "my box.toml").write_text(f"{BOX}name = {json.dumps(NAME)}", "utf-16", newline="\r\n")
    done = command(tmp_path, "build", "my box.toml", "-o", "My builds/one", **LEGACY, **WARNING)
    assert done.returncode == 0, done.stderr
    assert [line for line in done.stderr.splitlines() if "/steamwright/" in line] == []
    assert {path.name for path in tmp_path.iterdir()} == {"main.py", "my box.toml", "My builds"}
    folder = tmp_path / "My builds/one"
    assert json.loads((folder / "manifest.json").read_text("utf-8"))["name"] == NAME
    for page in ("report.html", "preview.html"):
        text = (folder / page).read_text("utf-8")
        assert "<script>alert" not in text and f"<h1>{NAME}</h1>" in html.unescape(text)
    glb = (folder / "assembly.glb").read_bytes()
    assert json.loads(glb[20 : 20 + int.from_bytes(glb[12:16], "little")])["scenes"][0]["name"] == NAME
    step = (folder / "assembly.step").read_text("ascii").replace("\n", "")
    assert "=1+1 <script>alert(1)</script> ../x \"a\" ''b'' \\X2\\0427" in step
    sheet = ezdxf.readfile(folder / "drawings/gland.dxf").modelspace()
    assert NAME in [text.plain_text() for text in sheet.query("TEXT")]
    pdf = PdfReader(folder / "drawings.pdf")
    assert pdf.metadata.title == NAME and NAME in pdf.pages[0].extract_text()


def test_output_to_a_file_is_utf_8_in_any_locale(tmp_path):
    (tmp_path / "box.toml").write_text(BOX, "utf-8")
    assert "Bodenmüller" in command(tmp_path, "size", "box.toml", **LEGACY).stdout


def test_a_missing_libgl_gets_the_remedy(tmp_path):
    (tmp_path / "box.toml").write_text(BOX, "utf-8")
    (tmp_path / "OCP.py").write_text(
        'raise ImportError("libGL.so.1: cannot open shared object file")', "utf-8"
    )
    done = command(tmp_path, "build", "box.toml", STEAMWRIGHT_CACHE=str(tmp_path / "cache"))
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and "apt-get install libgl1" in done.stderr
    assert not (tmp_path / "out").exists()


@pytest.fixture(scope="module")
def box():
    return sw.build(sw.design("stuffing-box", name=NAME, rod="45 mm", pressure="7 at"), check=False)


def test_a_path_in_any_letters(box, tmp_path):
    sw.export(box, folder := tmp_path / "Мои чертежи" / "Möwe [1]", only="step")
    assert (folder / "assembly.step").read_bytes().startswith(b"ISO-10303-21")


def test_a_model_shows_in_jupyter(box):
    from IPython.core.formatters import DisplayFormatter

    shown, _ = DisplayFormatter().format(box)
    frame = shown["text/html"]
    assert frame.startswith("<iframe srcdoc=") and frame.count("<") == 2 and "&lt;canvas" in frame
    with Image.open(io.BytesIO(shown["image/png"])) as picture:
        assert len(picture.getcolors(10**6)) > 50


def test_a_script_and_its_workers_end_without_a_word(tmp_path):
    (tmp_path / "box.toml").write_text(BOX, "utf-8")
    script = "import steamwright as sw; sw.export(sw.build(sw.load('box.toml'), cache=False), 'out')"
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
