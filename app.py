from pathlib import Path

from bearinglife_core.ui.shell import run_app

run_app(Path(__file__).resolve().parent)
