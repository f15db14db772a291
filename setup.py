"""Builds every Cython kernel. All other packaging is in pyproject.toml."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

SOURCE = Path("src")
HEADERS = [str(header) for header in SOURCE.rglob("*.hpp")]
DIRECTIVES = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "initializedcheck": False,
}
# Fused multiply-adds would make features differ between processors.
FLAGS = ["-std=c++17", "-O3", "-g0", "-ffp-contract=off"]

kernels = [
    Extension(
        ".".join(path.relative_to(SOURCE).with_suffix("").parts),
        [str(path)],
        include_dirs=[str(SOURCE / "cliqueprune")],
        depends=HEADERS,
        extra_compile_args=FLAGS,
        language="c++",
    )
    for path in sorted(SOURCE.rglob("*.pyx"))
]

setup(
    ext_modules=cythonize(
        kernels, build_dir="build/cython", include_path=["src"], compiler_directives=DIRECTIVES
    ),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
