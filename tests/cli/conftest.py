import pytest

from zerogui.cli import main


@pytest.fixture
def call(capsys):
    def call(command, *more):
        status = main([*command.split(), *map(str, more)])
        return status, *capsys.readouterr()

    return call
