import sys

import pytest

from steamwright import cli


@pytest.fixture
def run(monkeypatch, capsys, tmp_path):
    """Runs a command in the test's own folder. Returns exit code, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["steamwright", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return stop.value.code, *capsys.readouterr()

    return command
