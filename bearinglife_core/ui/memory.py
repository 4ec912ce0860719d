"""Handing back the memory that visits and large files leave behind."""

import ctypes
import gc
import sys

import pyarrow as pa
from streamlit.runtime.memory_uploaded_file_manager import MemoryUploadedFileManager
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.uploaded_file_manager import UploadedFile


def forget_upload(file: UploadedFile) -> None:
    """Streamlit keeps an uploaded file until the visit ends, even when its widget is gone."""
    if (run := get_script_run_ctx()) and isinstance(run.uploaded_file_mgr, MemoryUploadedFileManager):
        run.uploaded_file_mgr.remove_file(run.session_id, file.file_id)


def collect_garbage() -> None:
    """Streamlit collects after every run. Freezing what survives here spares it a walk through the libraries.

    Visits under way are frozen too, so each call first thaws everything and frees those that have ended.
    """
    gc.unfreeze()
    gc.collect()
    gc.freeze()


def release_memory() -> None:
    """Each run has a thread of its own, and allocators keep what a thread has freed for that thread."""
    collect_garbage()
    pa.default_memory_pool().release_unused()
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
